"""The pieces of one cut: a piece for each word, entry and number."""

from typing import Final

from tts_frontend.pieces import Part, Piece, Role, Source, candidate
from tts_frontend.readers.japanese.choice import choose
from tts_frontend.readers.japanese.detours import Detour
from tts_frontend.readers.japanese.doubt import trust_in_entry
from tts_frontend.readers.japanese.entries import Entry
from tts_frontend.readers.japanese.passage import Passage
from tts_frontend.readers.japanese.plan import Plan, plans_of
from tts_frontend.readers.japanese.register import REACH
from tts_frontend.tagging.tagger import tag

#: No feature looks further than the register does.
_CONTEXT: Final = REACH


def word_piece(plans: list[Plan], index: int, start: int, scored: bool) -> Piece:
    plan = plans[index]
    candidates, word = choose(plans, index, scored)
    source = Source.JAPANESE
    if plan.has_kanji and not plan.kana:
        source = Source.KANJI if candidates[0].score else Source.UNKNOWN
    return Piece(start, start + len(plan.surface), candidates, source, word)


def cut_pieces(
    passage: Passage, start: int, end: int, detours: list[Detour], scored: bool
) -> list[Piece]:
    """For the words from `start` up to `end`, with these detours among them."""
    pieces: list[Piece] = []
    index = start
    for detour in detours:
        pieces += _own_pieces(passage, index, detour.start, scored)
        pieces += _detour_pieces(passage, detour, scored)
        index = detour.end
    return pieces + _own_pieces(passage, index, end, scored)


def _own_pieces(passage: Passage, index: int, end: int, scored: bool) -> list[Piece]:
    pieces: list[Piece] = []
    while index < end:
        if number := passage.numbers.get(index):
            pieces += number[2]
        else:
            pieces.append(word_piece(passage.plans, index, passage.analysis.starts[index], scored))
        index = passage.step_after(index)
    return pieces


def _detour_pieces(passage: Passage, detour: Detour, scored: bool) -> list[Piece]:
    offset = passage.analysis.starts[detour.start]
    pieces: list[Piece] = []
    for entry, inside in zip(detour.entries, _words_in_entries(passage, detour), strict=True):
        said = (candidate(entry.kana, trust_in_entry(entry.source) if scored else 1.0),)
        end = offset + len(entry.spelling)
        pieces.append(Piece(offset, end, said, Source.JAPANESE, parts=_parts(inside, entry)))
        offset = end
    if detour.words:
        plans, first = among_neighbours(passage, detour)
        for index in range(first, first + len(detour.words)):
            pieces.append(word_piece(plans, index, offset, scored))
            offset = pieces[-1].end
    return pieces + detour.number


def among_neighbours(passage: Passage, detour: Detour) -> tuple[list[Plan], int]:
    """The words around a detour with its own among them, and the index of the first of `words`."""
    plans = passage.plans[max(detour.start - _CONTEXT, 0) : detour.start]
    for inside in _words_in_entries(passage, detour):
        plans += inside
    first = len(plans)
    return plans + detour.words + passage.plans[detour.end : detour.end + _CONTEXT], first


def _words_in_entries(passage: Passage, detour: Detour) -> list[list[Plan]]:
    """MeCab's words for each entry, from which the accent stage learns what it is made of."""
    entries = detour.entries
    if len(entries) == 1 and len(entries[0].lengths) == 1 and not (detour.words or detour.number):
        return [passage.plans[detour.start : detour.end]]
    return [_words_of_names(entry) for entry in entries]


def _words_of_names(entry: Entry) -> list[Plan]:
    plans: list[Plan] = []
    start = 0
    for length in entry.lengths:
        plans += plans_of(tag(entry.spelling[start : start + length]))
        start += length
    return plans


def _parts(inside: list[Plan], entry: Entry) -> tuple[Part, ...]:
    """Shares the kana of each character among the words. One that gets none joins the last."""
    parts: list[Part] = []
    position = 0
    for plan in inside:
        cells = entry.cells[position : position + len(plan.surface)]
        position += len(plan.surface)
        text, kana = plan.surface, "".join(cells)
        if parts and not cells[0]:
            joined = parts.pop()
            text, kana = joined.text + text, joined.kana + kana
        word = plan.word
        for choice in plan.choices:
            if choice.kana == kana:
                word = choice.word
        parts.append(Part(text, kana, Role.WORD, word))
    return tuple(parts)
