"""Cutting text where MeCab did not: into passages, and at the edge of a reader's span."""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.progress import Work, spend
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import tag, tag_after

LONGEST_PASSAGE: Final = 2000

# The last place in a window where no reader's span is likely to lie, best kind first.
_LAST_BREAK: Final = [
    re.compile(f".*{mark}", re.DOTALL) for mark in ("[。\n]", "[、を]", r"\s", "[^0-9A-Za-z]")
]
WORDS_RETAGGED: Final = 3


def passages(text: str, fixed: Sequence[Piece] = ()) -> Iterator[tuple[int, int]]:
    """Spans that tile the text and are short enough to work on whole. None cuts a fixed piece."""
    start = 0
    upcoming = iter(fixed)
    piece = next(upcoming, None)
    while start < len(text):
        end = min(start + LONGEST_PASSAGE, len(text))
        if end < len(text):
            breaks = (pattern.match(text, start, end) for pattern in _LAST_BREAK)
            end = next((found.end() for found in breaks if found), end)
        while piece and piece.start < end:
            end = max(end, piece.end)
            piece = next(upcoming, None)
        yield start, end
        start = end


def cut_at(analysis: Analysis, offset: int) -> None:
    """Tags some words anew, in place, so that one starts at the offset."""
    index = analysis.index_at(offset)
    text, words, starts = analysis.text, analysis.words, analysis.starts
    if starts[index] == offset:
        return
    spend(Work.RECUTS, 1)
    head = tag(text[starts[index] : offset])
    if words[index].known:
        stop = min(index + WORDS_RETAGGED, len(words))
        # A stand-in noun lets what follows be read as its particle or suffix.
        tail = tag_after("x", text[offset : starts[stop]])
    else:
        stop = index + 1
        tail = tag(text[offset : starts[stop]])
    analysis.replace(index, stop, head + tail)
