"""A word's pronunciations with their probabilities."""

import math
import re
import sys
import unicodedata
from collections.abc import Sequence
from typing import TYPE_CHECKING

from tts_frontend.errors import FrontendError
from tts_frontend.kana import PAUSES, is_katakana, to_katakana
from tts_frontend.pieces import Candidates, Source, rank
from tts_frontend.reading import Candidate
from tts_frontend.rewrite import SHIPPED_SETS, THRESHOLD, Rewriter, load_rules

if TYPE_CHECKING:
    from tts_frontend.frontend import Frontend

MAX_VARIANTS = 8

_NO_PAUSES = str.maketrans("", "", PAUSES)
_SEPARATORS = re.compile(r"[\s・=、。?!]+")
_SMALL_KE = str.maketrans("ヵヶ", "カケ")


def expand_word(
    frontend: "Frontend",
    word: str,
    readings: Sequence[str] = (),
    *,
    rules: Sequence[str] | None = None,
    threshold: float = THRESHOLD,
    max_variants: int = MAX_VARIANTS,
    weight: float = 1.0,
) -> Candidates:
    """At least one pronunciation, best first, or a `FrontendError` that says why there is none.

    Given readings start equal; without any, the front end's readings start at their scores.
    `rules=None` is all shipped sets. `weight` is the power that probabilities are raised to.
    """
    expander = Expander(
        frontend, rules=rules, threshold=threshold, max_variants=max_variants, weight=weight
    )
    return expander.expand(word, [(reading, 1.0) for reading in readings])


class Expander:
    """Checked options and loaded rules, for expanding many words alike."""

    def __init__(
        self,
        frontend: "Frontend",
        *,
        rules: Sequence[str] | None = None,
        threshold: float = THRESHOLD,
        max_variants: int = MAX_VARIANTS,
        weight: float = 1.0,
    ) -> None:
        if not 0 <= threshold <= 1:
            raise FrontendError(f"the threshold must be from 0 to 1, not {threshold}")
        if max_variants < 1:
            raise FrontendError(f"the most variants a word must be 1 or more, not {max_variants}")
        check_weight(weight)
        self._frontend = frontend
        self._rewriter: Rewriter = load_rules(SHIPPED_SETS if rules is None else rules)
        self._threshold = threshold
        self._max_variants = max_variants
        self._weight = weight

    def expand(self, word: str, readings: Sequence[tuple[str, float]] = ()) -> Candidates:
        """`readings` are kana with weights in proportion to their probabilities."""
        if not word.strip():
            raise FrontendError("the word is empty")
        starts = _given(readings) if readings else self._read(word)
        scored = [
            (variant, score * share)
            for kana, score in starts
            for variant, share in self._rewriter.variants(kana).items()
        ]
        ranked = rank(scored, len(scored)) if len(scored) > 1 else (Candidate(*scored[0]),)
        # Those tied for best stay whatever the threshold, so that no word is left unsaid.
        cut = min(self._threshold * (1 + 1e-9), ranked[0].score * (1 - 1e-9))
        kept = [candidate for candidate in ranked[: self._max_variants] if candidate.score > cut]
        if self._weight == 1:
            return tuple(kept)
        return tuple(Candidate(kana, max(p**self._weight, sys.float_info.min)) for kana, p in kept)

    def _read(self, word: str) -> list[tuple[str, float]]:
        reading = self._frontend.read(word, MAX_VARIANTS, rules=())
        for token in reading.tokens:
            if token.source == Source.UNKNOWN:
                raise FrontendError(f"cannot read {word!r} because of {token.text!r}")
        spoken = [(kana.translate(_NO_PAUSES), score) for kana, score in reading.candidates]
        if not spoken or not spoken[0][0]:
            raise FrontendError(f"cannot read {word!r}: it is silent")
        return [(kana, max(score, sys.float_info.min)) for kana, score in spoken if kana]


def check_weight(weight: float) -> None:
    if not 0 <= weight < math.inf:
        raise FrontendError(f"the weight must be 0 or more, not {weight}")


def as_katakana(reading: str) -> str:
    """A reading as a person typed it, in full-width katakana. It is not respelled."""
    if is_katakana(reading):
        return reading
    folded = _SEPARATORS.sub("", unicodedata.normalize("NFKC", reading))
    kana = to_katakana(folded).translate(_SMALL_KE)
    if not is_katakana(kana):
        raise FrontendError(f"the reading {reading!r} is not kana")
    return kana


def _given(readings: Sequence[tuple[str, float]]) -> list[tuple[str, float]]:
    # A reading that is listed twice is still one reading.
    weights = {as_katakana(reading): weight for reading, weight in readings}
    total = sum(weights.values())
    return [(kana, weight / total) for kana, weight in weights.items()]
