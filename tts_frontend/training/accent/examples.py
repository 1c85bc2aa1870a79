"""Lines up a corpus's prosody marks with the units that the front end makes of its text."""

import re
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from tts_frontend.accent.combination import combine
from tts_frontend.accent.inputs import Place, moras_of_places, traits, verdict_of
from tts_frontend.accent.paths import MOVES, Move
from tts_frontend.accent.sentences import sentences
from tts_frontend.accent.unit import Unit
from tts_frontend.evaluation.accent import Span, marked_spans
from tts_frontend.kana import fold, split_moras
from tts_frontend.pipeline import read_pieces

#: The style that is served. The labellers of the corpora are numbered from 1.
STANDARD = 0


class Label(NamedTuple):
    """None is unknown, so that either choice is allowed. `fall` 0 is no fall."""

    begins: bool | None
    fall: int | None
    #: Whether the unit ends a flat phrase, where a fall after its last mora sounds the same.
    ends_flat: bool = False
    #: Whether a pause with no punctuation comes before it, if it begins a phrase.
    breath: bool | None = None


class Example(NamedTuple):
    """A sentence, with a row in each list for each unit."""

    style: int
    traits: list[list[str]]
    verdicts: list[int]
    #: Those that the marks allow.
    moves: list[list[bool]]
    places: list[list[bool]]
    #: Those that the rules allow.
    open_places: list[list[bool]]
    breaths: list[bool | None]


def examples_of(text: str, marks: str, style: int, breathes: bool = False) -> Iterator[Example]:
    """Words that we read differently from the speaker stay unlabelled; the rest still teach."""
    found = units_of(text)
    labels = iter(labels_of([unit for units in found for unit in units], marks, breathes))
    for units in found:
        yield example_of(units, [next(labels) for _ in units], style)


def units_of(text: str) -> list[list[Unit]]:
    return [one.units for one in sentences(text, read_pieces(text)) if one.units]


def breath_lengths(marks: str) -> list[int]:
    """The moras between one pause and the next."""
    return [sum(span.end - span.start for span in marked_spans(one)) for one in marks.split("_")]


def labels_of(units: list[Unit], marks: str, breathes: bool) -> Iterator[Label]:
    # Folded one by one, since ウ and ォ in two phrases would join into one mora.
    ours = _folded([mora for unit in units for mora in unit.moras])
    theirs = _folded([mora for run in re.findall("[ァ-ヴー]+", marks) for mora in split_moras(run)])
    matches = {
        block.a + step: block.b + step
        for block in Levenshtein.opcodes(ours, theirs).as_matching_blocks()
        for step in range(block.size)
    }
    spans = [span for span in marked_spans(marks) for _ in range(span.start, span.end)]
    pauses = set(accumulate(breath_lengths(marks)))
    start, follows_word = 0, False
    for unit in units:
        places = [matches.get(start + step, -1) for step in range(len(unit.moras))]
        start += len(places)
        is_same = places and places[0] >= 0 and places == list(range(places[0], places[-1] + 1))
        label = (
            _label(places, spans) if is_same and len(spans) == len(theirs) else Label(None, None)
        )
        if breathes and label.begins and follows_word:
            label = label._replace(breath=places[0] in pauses)
        follows_word = bool(unit.moras)
        yield label


def _folded(moras: list[str]) -> list[str]:
    return [
        fold(before + mora)[len(before) :]
        for before, mora in zip(["", *moras], moras, strict=False)
    ]


def _label(places: list[int], spans: list[Span]) -> Label:
    span = spans[places[0]]
    begins = span.start == places[0]
    if span.end <= places[-1]:
        return Label(begins, None)
    fall = span.start + span.nucleus - places[0]
    ends_flat = not span.nucleus and span.end == places[-1] + 1
    return Label(begins, fall if span.nucleus and 0 < fall <= len(places) else 0, ends_flat)


def example_of(units: list[Unit], labels: list[Label], style: int = STANDARD) -> Example:
    example = Example(style, [], [], [], [], [], [label.breath for label in labels])
    for unit, label, advice in zip(units, labels, combine(units), strict=True):
        moras = moras_of_places(unit, advice) if unit.moras else [1] * len(Place)
        wanted = len(unit.moras) if label.ends_flat else label.fall
        is_open = [mora > 0 for mora in moras]
        fits = [mora > 0 and (not wanted or mora == wanted) for mora in moras]
        possible = [not move.breaks(advice.boundary, advice.duty) for move in MOVES]
        marked = [can and _agrees(label, move) for can, move in zip(possible, MOVES, strict=True)]
        example.traits.append(traits(unit))
        example.verdicts.append(verdict_of(unit, advice))
        example.moves.append(marked if any(marked) else possible)
        example.places.append(fits if any(fits) else is_open)
        example.open_places.append(is_open)
    return example


def _agrees(label: Label, move: Move) -> bool:
    either = label.fall is None or label.ends_flat
    return label.begins in (None, move.begins) and (either or move.falls == bool(label.fall))
