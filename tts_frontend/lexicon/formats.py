"""Each tool's own line format and probability convention."""

import math
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from tts_frontend.lexicon.transcription import Pronunciation

NOT_IN_A_FIELD = re.compile(r"[\s\x00-\x1f\x7f]+")
_LEAST_MFA_PROBABILITY = 0.01


@dataclass(slots=True)
class Word:
    """What is written for one name. Kana that a phone set cannot tell apart share a line."""

    name: str
    output: str
    category: str
    #: Below 1 for a member of a Julius word class, whose share of the class must not change.
    mass: float = 1.0
    said: dict[str, Pronunciation] = field(default_factory=dict)
    #: The input's own lines, where nothing about them changes.
    unchanged: list[str] = field(default_factory=list)

    def add(self, pronunciations: list[Pronunciation]) -> None:
        for new in pronunciations:
            if old := self.said.get(new.phones):
                new = (old if old.line else new)._replace(
                    probability=old.probability + new.probability
                )
            self.said[new.phones] = new

    @property
    def probabilities(self) -> list[float]:
        return [pronunciation.probability for pronunciation in self.said.values()]

    def scaled(self, unit: float, weight: float) -> list[tuple[str, float]]:
        """Phones and probabilities, best first, in units of `unit` and raised to the weight."""
        ranked = sorted(self.said.values(), key=lambda one: -one.probability)
        return [(one.phones, min(one.probability / unit, 1.0) ** weight) for one in ranked]


def decimal(probability: float) -> str:
    """Never 0 or 5e-05, which some parsers take for a phone, and never rounded up past a sum."""
    millionths = max(math.floor(probability * 1e6 + 1e-3), 1)
    return "1.0" if millionths >= 1e6 else f"{millionths / 1e6:.6f}".rstrip("0")


def _kaldi(word: Word, weight: float) -> Iterator[str]:
    for phones, p in word.scaled(max(word.probabilities), weight):
        yield f"{word.name}\t{decimal(p)}\t{phones}"


def _mfa(word: Word, weight: float) -> Iterator[str]:
    for phones, p in word.scaled(max(word.probabilities), weight):
        yield f"{word.name}\t{decimal(max(p, _LEAST_MFA_PROBABILITY))}\t{phones}"


def _julius(word: Word, weight: float) -> Iterator[str]:
    if word.unchanged:
        yield from word.unchanged
        return
    output = word.output or f"[{word.name}]"
    alone = len(word.said) == 1 and word.mass == 1
    for phones, p in word.scaled(sum(word.probabilities) / word.mass, 1):
        _, kana, _, line = word.said[phones]
        logarithm = round(weight * math.log10(max(p, sys.float_info.min)), 6) + 0.0
        weighted = "" if alone else f"@{logarithm:.6f}\t{(line and line.name) or kana}\t"
        risk = next(
            (f"{one.line.risk}\t" for one in word.said.values() if one.line and one.line.risk), ""
        )
        yield f"{word.name}\t{weighted}{output}\t{risk}{phones}"


def _voca(word: Word, weight: float) -> Iterator[str]:
    for phones, _ in word.scaled(1, weight):
        yield f"{word.name}\t{phones}"


def _htk(word: Word, weight: float) -> Iterator[str]:
    name = re.sub(r"""\\|^["']""", r"\\\g<0>", word.name)
    output = f"[{NOT_IN_A_FIELD.sub('_', word.output[1:-1]) if word.output else name}]"
    for phones, p in word.scaled(sum(word.probabilities), weight):
        yield f"{name}\t{output}\t{decimal(p)}\t{phones}"


FORMATS: dict[str, Callable[[Word, float], Iterator[str]]] = {
    "kaldi": _kaldi, "julius": _julius, "htk": _htk, "mfa": _mfa, "voca": _voca,
}  # fmt: skip
