"""A word's pronunciations with their probabilities."""

import math
import re
import sys
import unicodedata
from collections.abc import Sequence
from typing import TYPE_CHECKING

from tts_frontend.errors import FrontendError
from tts_frontend.kana import is_katakana, to_katakana
from tts_frontend.lexicon.makeup import sounded_out, words_of
from tts_frontend.lexicon.readings import read_word
from tts_frontend.pieces import Candidates, rank
from tts_frontend.pipeline.placing import places_of
from tts_frontend.progress import checkpoint
from tts_frontend.reading import Candidate
from tts_frontend.rewrite import LEXICON_SETS, STUDY_SET, THRESHOLD, Rewriter, load_rules

if TYPE_CHECKING:
    from tts_frontend.frontend import Frontend

MAX_VARIANTS = 8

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

    Given readings start equal, and stay whatever `threshold` and `max_variants` are. Without any,
    the front end's readings start at their scores. `rules=None` is the sets spoken, read and
    casual. `weight` is the power that probabilities are raised to.
    """
    expander = Expander(
        frontend, rules=rules, threshold=threshold, max_variants=max_variants, weight=weight
    )
    return expander.expand(word, [(reading, 1.0) for reading in readings])


class Expander:
    """Checked options and loaded rules, for expanding many words alike.

    With `prune`, the threshold and the most variants cut given readings too.
    """

    def __init__(
        self,
        frontend: "Frontend",
        *,
        rules: Sequence[str] | None = None,
        threshold: float = THRESHOLD,
        max_variants: int = MAX_VARIANTS,
        weight: float = 1.0,
        prune: bool = False,
    ) -> None:
        if not 0 <= threshold <= 1:
            raise FrontendError(f"the threshold must be from 0 to 1, not {threshold}")
        if max_variants < 1:
            raise FrontendError(f"the most variants a word must be 1 or more, not {max_variants}")
        check_weight(weight)
        self._frontend = frontend
        self._rewriter: Rewriter = load_rules(LEXICON_SETS if rules is None else rules)
        # The study's own method lets a variant take the place of its standard reading.
        self._replaces = self._rewriter.sets == load_rules([STUDY_SET]).sets
        self._prune = prune
        self._threshold = threshold
        self._max_variants = max_variants
        self._weight = weight

    def expand(
        self, word: str, readings: Sequence[tuple[str, float]] = (), *, are_phones: bool = False
    ) -> Candidates:
        """`readings` are kana with weights in proportion to their probabilities.

        With `are_phones` they are lines of a recogniser's lexicon, which no rule replaces.
        """
        if not word.strip():
            raise FrontendError("the word is empty")
        starts = _given(readings) if readings else read_word(self._frontend, word)
        scored: list[tuple[str, float]] = []
        supplied = set()
        for kana, score in starts:
            checkpoint()
            variants = self._variants(word, kana, is_given=bool(readings))
            is_replaced = self._replaces and not are_phones and variants[kana] <= self._threshold
            if readings and not (self._prune or is_replaced):
                supplied.add(kana)
            scored += [(variant, score * share) for variant, share in variants.items()]
        kept = self._cut(rank(scored, len(scored)), supplied)
        return tuple(Candidate(kana, max(p**self._weight, sys.float_info.min)) for kana, p in kept)

    def _variants(self, word: str, kana: str, is_given: bool) -> dict[str, float]:
        """The reading is always among them, if with no probability left."""
        rewriter = self._rewriter
        words = words_of(word, kana) if rewriter.by_word else []
        sounded = sounded_out(words) if is_given and rewriter.sounds_out else words
        sound = "".join(said.kana for said in sounded) or kana
        share = 1.0 if sound == kana else rewriter.sounds_out
        variants = {kana: 1 - share}
        for variant, p in rewriter.variants(sound, words=places_of(sounded)).items():
            variants[variant] = variants.get(variant, 0.0) + share * p
        return variants

    def _cut(self, ranked: Candidates, supplied: set[str]) -> list[Candidate]:
        # Those tied for best stay whatever the threshold, so that no word is left unsaid.
        least = min(self._threshold * (1 + 1e-9), ranked[0].score * (1 - 1e-9))
        likely = [kana for kana, score in ranked if score > least and kana not in supplied]
        kept = supplied.union(likely[: max(self._max_variants - len(supplied), 0)])
        return [candidate for candidate in ranked if candidate.kana in kept]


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
