"""Ways to say a stretch of a number, and how they combine."""

from collections.abc import Iterable, Sequence
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.pieces import (
    SILENT,
    Candidates,
    Part,
    Piece,
    Role,
    Source,
    candidate,
    concatenate,
    rank,
)
from tts_frontend.tables import parse_readings


@mypyc_attr(acyclic=True)
class Speech:
    """Scored readings, with the parts of the best one."""

    def __init__(self, candidates: Candidates, parts: tuple[Part, ...]) -> None:
        self.candidates: Final = candidates
        self.parts: Final = parts

    @property
    def kana(self) -> str:
        return self.candidates[0].kana

    def piece(self, start: int, end: int) -> Piece:
        return Piece(start, end, self.candidates, Source.NUMBER, None, None, self.parts)


NOTHING: Final = Speech(SILENT, ())


def of_parts(parts: Sequence[Part]) -> Speech:
    return Speech((candidate("".join([part.kana for part in parts]), 1.0),), tuple(parts))


def word(text: str, readings: str | Candidates, role: Role = Role.WORD) -> Speech:
    """A word inside a number. `readings` may be in the tables' notation: カラ|ノ:0.2."""
    candidates = parse_readings(readings) if isinstance(readings, str) else readings
    best = candidates[0].kana
    return Speech(candidates, (Part(text, best, role),) if best else ())


def joined(*speeches: Speech) -> Speech:
    """One after another."""
    said = [speech for speech in speeches if speech is not NOTHING]
    if len(said) == 1:
        return said[0]
    choices = [speech.candidates for speech in said]
    return Speech(concatenate(choices), tuple([part for speech in said for part in speech.parts]))


def either(options: Iterable[tuple[Speech, float]]) -> Speech:
    """One of several, each with its probability."""
    listed = list(options)
    candidates = rank(
        (kana, score * p) for speech, p in listed for kana, score in speech.candidates
    )
    best = candidates[0].kana
    parts = (speech.parts for speech, _ in listed if speech.candidates[0].kana == best)
    return Speech(candidates, next(parts, (Part("", best, Role.WORD),)))


def likelier(first: Speech, second: Speech, probability: float) -> Speech:
    """The first with the given probability, or else the second."""
    return either([(first, probability), (second, 1 - probability)])
