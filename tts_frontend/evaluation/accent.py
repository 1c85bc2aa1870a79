"""Accent F1 counts phrases with the right span and nucleus. Falls counts the falls alone."""

import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple

from tts_frontend.kana import fold, split_moras
from tts_frontend.reading import AccentPhrase, Reading
from tts_frontend.render.prosody import render_prosody

_CUT = re.compile("[#_]")
_NOT_KANA = re.compile("[^ァ-ヴー]")


class Span(NamedTuple):
    """A phrase by its moras' offsets in the sentence. `nucleus` counts from 1; 0 is flat."""

    start: int
    end: int
    nucleus: int


def marked_spans(marks: str) -> list[Span]:
    """The phrases of katakana with prosody marks. A fall on the last mora counts as flat."""
    spans = []
    start = 0
    for phrase in _CUT.split(marks):
        head, fall, _ = phrase.partition("]")
        length = _count_moras(phrase)
        if length:
            spans.append(Span(start, start + length, _count_moras(head) % length if fall else 0))
        start += length
    return spans


def marked_falls(marks: str) -> list[int]:
    """How many moras of the sentence come before each fall."""
    return [span.start + span.nucleus for span in marked_spans(marks) if span.nucleus]


def marks_f1(
    pairs: Iterable[tuple[str, str]], counted: Callable[[str], Sequence[Hashable]] = marked_spans
) -> float:
    """F1, from 0 to 1, of (marks, reference marks), over the pairs whose folded kana agree."""
    right = total = 0
    for marks, reference in pairs:
        if fold(marks) == fold(reference):
            found, wanted = counted(marks), counted(reference)
            right += len(set(found) & set(wanted))
            total += len(found) + len(wanted)
    return 2 * right / max(total, 1)


def accent_f1(pairs: Iterable[tuple[Reading, str]]) -> float:
    """F1, from 0 to 1, of readings made with `accent=True` against reference marks."""
    return marks_f1((render_prosody(reading.accent_phrases), marks) for reading, marks in pairs)


def falls_f1(pairs: Iterable[tuple[Reading, str]]) -> float:
    """The same over the places of the falls, which depend less on a labeller's habits."""
    said = ((render_prosody(reading.accent_phrases), marks) for reading, marks in pairs)
    return marks_f1(said, marked_falls)


def phrase_confidences(phrases: list[AccentPhrase], marks: str) -> list[tuple[float, bool]]:
    """Each phrase's, and whether its moras fall just as the marks do. None if the kana differ."""
    if fold(render_prosody(phrases)) != fold(marks):
        return []
    falls, end, outcomes = marked_falls(marks), 0, []
    for phrase in phrases:
        start, end = end, end + len(phrase.moras)
        wanted = [fall - start for fall in falls if start < fall < end]
        heard = [phrase.nucleus] if 0 < phrase.nucleus < len(phrase.moras) else []
        outcomes.append((phrase.confidence, wanted == heard))
    return outcomes


def _count_moras(marked: str) -> int:
    return len(split_moras(_NOT_KANA.sub("", marked)))
