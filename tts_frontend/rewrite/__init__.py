"""Probabilistic phoneme rules that turn a standard reading into its spoken variants."""

from tts_frontend.rewrite.rewriter import THRESHOLD, Rewriter
from tts_frontend.rewrite.sets import DEFAULT_SETS, SHIPPED_SETS, load_rules

__all__ = ["DEFAULT_SETS", "SHIPPED_SETS", "THRESHOLD", "Rewriter", "load_rules"]
