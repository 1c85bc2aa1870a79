"""Probabilistic phoneme rules that turn a standard reading into its spoken variants."""

from tts_frontend.rewrite.rewriter import THRESHOLD, Rewriter
from tts_frontend.rewrite.sets import (
    DEFAULT_SETS,
    LEXICON_SETS,
    SHIPPED_SETS,
    STUDY_SET,
    load_rules,
)

__all__ = [
    "DEFAULT_SETS",
    "LEXICON_SETS",
    "SHIPPED_SETS",
    "STUDY_SET",
    "THRESHOLD",
    "Rewriter",
    "load_rules",
]
