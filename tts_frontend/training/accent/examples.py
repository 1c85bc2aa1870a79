"""Lines up a corpus's prosody marks with the units that the front end makes of its text."""

from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from tts_frontend.accent.combination import combine
from tts_frontend.accent.inputs import PLACES, fall_at, traits
from tts_frontend.accent.network import FORBIDDEN, MOVES, move_penalties
from tts_frontend.accent.sentences import sentences
from tts_frontend.accent.unit import Unit
from tts_frontend.evaluation.accent import Span, marked_spans
from tts_frontend.kana import fold, split_moras
from tts_frontend.pipeline import read_pieces

_PENALTIES = move_penalties()


class Example(NamedTuple):
    """A sentence. For each unit, the moves and the places of a fall that the marks allow."""

    traits: list[tuple[str, ...]]
    codes: bytes
    moves: list[list[bool]]
    places: list[list[bool]]


class Label(NamedTuple):
    """None is unknown, so that either choice is allowed. `fall` 0 is no fall."""

    begins: bool | None
    fall: int | None
    #: Whether the unit ends a flat phrase, where a fall after its last mora sounds the same.
    ends_flat: bool = False


def examples_of(text: str, marks: str) -> Iterator[Example]:
    """Words that we read differently from the speaker stay unlabelled; the rest still teach."""
    found = units_of(text)
    labels = iter(_labels([unit for units in found for unit in units], marks))
    for units in found:
        yield example_of(units, [next(labels) for _ in units])


def units_of(text: str) -> list[list[Unit]]:
    return [one.units for one in sentences(text, read_pieces(text)) if one.units]


def _labels(units: list[Unit], marks: str) -> Iterator[Label]:
    ours = split_moras(fold("".join(unit.kana for unit in units)))
    theirs = split_moras(fold(marks))
    matches = {
        block.a + step: block.b + step
        for block in Levenshtein.opcodes(ours, theirs).as_matching_blocks()
        for step in range(block.size)
    }
    spans = [span for span in marked_spans(marks) for _ in range(span.start, span.end)]
    start = 0
    for unit in units:
        places = [matches.get(start + step, -1) for step in range(len(unit.moras))]
        start += len(places)
        same = places and places[0] >= 0 and places == list(range(places[0], places[-1] + 1))
        yield _label(places, spans) if same else Label(None, None)


def _label(places: list[int], spans: list[Span]) -> Label:
    span = spans[places[0]]
    begins = span.start == places[0]
    if span.end <= places[-1]:
        return Label(begins, None)
    fall = span.start + span.nucleus - places[0]
    ends_flat = not span.nucleus and span.end == places[-1] + 1
    return Label(begins, fall if span.nucleus and 0 < fall <= len(places) else 0, ends_flat)


def example_of(units: list[Unit], labels: list[Label]) -> Example:
    advice = combine(units)
    moves, places = [], []
    for unit, label, code, advised in zip(units, labels, *advice, strict=True):
        wanted = len(unit.moras) if label.ends_flat else label.fall
        fits = [not wanted or fall_at(unit, advised, one) == wanted for one in range(PLACES)]
        places.append(fits if any(fits) else [True] * PLACES)
        possible = [bool(penalty > FORBIDDEN) for penalty in _PENALTIES[code]]
        marked = [
            can and _agrees(label, *move[1:]) for can, move in zip(possible, MOVES, strict=True)
        ]
        moves.append(marked if any(marked) else possible)
    return Example([traits(unit) for unit in units], bytes(advice.codes), moves, places)


def _agrees(label: Label, begins: bool, falls: bool) -> bool:
    either = label.fall is None or label.ends_flat
    return label.begins in (None, begins) and (either or falls == bool(label.fall))
