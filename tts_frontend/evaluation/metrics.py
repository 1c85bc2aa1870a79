"""Character error rate and calibration error."""

import re
from collections.abc import Sequence
from itertools import islice, product
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from tts_frontend.kana import fold

_CHOICE = re.compile(r"\{([^{}]*)\}")
_MOST_EXPANSIONS = 4096
_BINS = 10


class Match(NamedTuple):
    """The edit distance to the closest reference, and that reference folded."""

    distance: int
    reference: str


class Bin(NamedTuple):
    size: int
    confidence: float
    accuracy: float


def expand(reference: str) -> list[str]:
    """Every reading that a reference with `{a|b}` choices allows."""
    parts = _CHOICE.split(reference)
    choices = [part.split("|") if index % 2 else [part] for index, part in enumerate(parts)]
    return ["".join(chosen) for chosen in islice(product(*choices), _MOST_EXPANSIONS)]


def compare(kana: str, reference: str, *, strict: bool = False) -> Match:
    said = fold(kana, strict=strict)
    allowed = (fold(choice, strict=strict) for choice in expand(reference))
    matches = (Match(Levenshtein.distance(said, choice), choice) for choice in allowed)
    return min(matches, key=lambda match: match.distance)


def error_rate(matches: Sequence[Match]) -> float:
    length = sum(len(match.reference) for match in matches)
    return sum(match.distance for match in matches) / max(length, 1)


def reliability(outcomes: Sequence[tuple[float, bool]]) -> list[Bin]:
    """The non-empty ones of ten equal-width bins of (confidence, was right)."""
    bins: list[list[tuple[float, bool]]] = [[] for _ in range(_BINS)]
    for outcome in outcomes:
        bins[min(int(outcome[0] * _BINS), _BINS - 1)].append(outcome)
    return [
        Bin(len(rows), *(sum(column) / len(rows) for column in zip(*rows, strict=True)))
        for rows in bins
        if rows
    ]


def calibration_error(outcomes: Sequence[tuple[float, bool]]) -> float:
    gaps = (row.size * abs(row.confidence - row.accuracy) for row in reliability(outcomes))
    return sum(gaps) / max(len(outcomes), 1)
