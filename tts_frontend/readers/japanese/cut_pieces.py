"""The pieces of one cut: a piece for each word, entry and number."""

from typing import Final

from tts_frontend.kernels import maker
from tts_frontend.pieces import Part, Piece, Role, Source, candidate
from tts_frontend.readers.japanese.choice import choose
from tts_frontend.readers.japanese.detours import Detour
from tts_frontend.readers.japanese.doubt import trust_in_entry
from tts_frontend.readers.japanese.entries import Entry, Family
from tts_frontend.readers.japanese.passage import Passage
from tts_frontend.readers.japanese.plan import Plan, plans_of
from tts_frontend.readers.japanese.register import REACH
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word

#: No feature looks further than the register does.
_CONTEXT: Final = REACH
_PEOPLE: Final = (Family.SURNAME, Family.GIVEN_NAME, Family.PERSON)
_LONGEST_COMPOUND: Final = 6
_make_part: Final = maker(Part)

#: Those of MeCab's own words, by index, which the cuts of a region share.
OwnPieces = dict[int, Piece]


def word_piece(plans: list[Plan], index: int, start: int, scored: bool) -> Piece:
    plan = plans[index]
    candidates, word = choose(plans, index, scored)
    source = Source.JAPANESE
    if plan.has_kanji and not plan.kana:
        source = Source.KANJI if candidates[0].score else Source.UNKNOWN
    return Piece(start, start + len(plan.surface), candidates, source, word)


def cut_pieces(
    passage: Passage,
    start: int,
    end: int,
    detours: list[Detour],
    scored: bool,
    own: OwnPieces | None = None,
) -> list[Piece]:
    """For the words from `start` up to `end`, with these detours among them."""
    own = {} if own is None else own
    pieces: list[Piece] = []
    index = start
    for detour in detours:
        pieces += _own_pieces(passage, index, detour.start, scored, own)
        pieces += _detour_pieces(passage, detour, scored)
        index = detour.end
    return pieces + _own_pieces(passage, index, end, scored, own)


def _own_pieces(
    passage: Passage, index: int, end: int, scored: bool, own: OwnPieces
) -> list[Piece]:
    pieces: list[Piece] = []
    while index < end:
        if number := passage.numbers.get(index):
            pieces += number[2]
        else:
            if index not in own:
                own[index] = word_piece(
                    passage.plans, index, passage.analysis.starts[index], scored
                )
            pieces.append(own[index])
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
    """Shares the kana of each character among the words."""
    if entry.family in _PEOPLE:
        return tuple(_names_of_person(inside, entry))
    parts: list[Part] = []
    name_starts = entry.starts
    is_compound = entry.family is not Family.PHRASE and len(entry.spelling) <= _LONGEST_COMPOUND
    position = 0
    for plan in inside:
        cells = entry.cells[position : position + len(plan.surface)]
        is_bound = position not in name_starts and (is_compound or entry.family is Family.ADDRESS)
        is_place = entry.family is Family.ADDRESS and not is_bound and position > 0
        role = Role.PLACE if is_place else Role.WORD
        position += len(plan.surface)
        if parts and not cells[0]:
            # Its kana are in those of the word before, so together they are a word of their own.
            last = parts.pop()
            text, kana = last.text + plan.surface, last.kana + "".join(cells)
            parts.append(Part(text, kana, last.role, None, last.is_bound))
        else:
            kana = "".join(cells)
            parts.append(
                _make_part(plan.surface, kana, role, _word_said(plan, kana), is_bound, None)
            )
    return tuple(parts)


def _names_of_person(inside: list[Plan], entry: Entry) -> list[Part]:
    parts: list[Part] = []
    start = 0
    for length in entry.lengths:
        text = entry.spelling[start : start + length]
        kana = "".join(entry.cells[start : start + length])
        words = [_word_said(plan, kana) for plan in inside if plan.surface == text]
        listed = [word for word in words if word.pos3 == "人名" and word.pron == kana]
        parts.append(Part(text, kana, Role.NAME, listed[0] if listed else None))
        start += length
    return parts


def _word_said(plan: Plan, kana: str) -> Word:
    for choice in plan.choices:
        if choice.kana == kana:
            return choice.word
    return plan.word
