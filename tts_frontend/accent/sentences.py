"""Cuts a text's pieces into sentences of units."""

from collections.abc import Iterator
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.accent.compounds import with_compounds
from tts_frontend.accent.fragments import join_fragments
from tts_frontend.accent.links import Host
from tts_frontend.accent.moras import CLOSING, SMALL, SOUNDS
from tts_frontend.accent.names import with_names
from tts_frontend.accent.set_phrases import with_set_phrases
from tts_frontend.accent.unit import COMMA, Boundary, Unit, make_unit
from tts_frontend.accent.words import LONGEST_UNIT, piece_units, word_unit
from tts_frontend.kana import is_katakana
from tts_frontend.pieces import Piece, Source
from tts_frontend.progress import checkpoint
from tts_frontend.tagging.word import Word

# A longer run with no full stop is cut, which bounds the network's memory.
_MOST_UNITS: Final = 256
_DEPENDENT: Final = CLOSING | SMALL


@mypyc_attr(acyclic=True)
class Sentence:
    def __init__(self) -> None:
        self.units: list[Unit] = []
        #: The index of each mora's piece.
        self.tokens: Final[list[int]] = []
        #: 。, ？, ！ or "".
        self.ending = ""
        #: Whether the next content word must begin a phrase.
        self.parted = False


def _ordinary(word: Word | None, kana: str) -> Unit | None:
    """The unit of a dictionary word that needs no care from its neighbours, as nearly all are."""
    if word is not None:
        kept: Unit | None = word.unit
        if kept is not None and kept.kana == kana:
            return kept
        kept = word.other_unit
        if kept is not None and kept.kana == kana:
            return kept
    if kana == "、":
        return COMMA
    if word is None or not word.pron or not is_katakana(kana):
        return None
    if len(kana) > LONGEST_UNIT or kana[0] in _DEPENDENT:
        return None
    unit = word_unit(word, kana)
    word.unit, word.other_unit = unit, word.unit
    return unit


def sentences(text: str, pieces: list[Piece]) -> Iterator[Sentence]:
    for sentence in plain_sentences(text, pieces):
        checkpoint()
        units = with_set_phrases(join_fragments(sentence.units))
        sentence.units = with_names(with_compounds(units))
        yield sentence


def plain_sentences(text: str, pieces: list[Piece]) -> Iterator[Sentence]:
    """With a unit for each word, before any are joined."""
    sentence = Sentence()
    for index, piece in enumerate(pieces):
        kana = piece.kana
        is_word = not piece.parts and piece.accent is None
        unit = _ordinary(piece.word, kana) if is_word else None
        if unit and not sentence.parted and len(sentence.units) < _MOST_UNITS:
            sentence.units.append(unit)
            for _ in range(len(unit.moras)):
                sentence.tokens.append(index)
            continue
        if kana == "。":
            sentence.ending = kana
            yield sentence
            sentence = Sentence()
            continue
        if not kana:
            # Spaces and brackets part words. A tag may stand inside one.
            sentence.parted |= piece.source != Source.MARKUP
            continue
        items = (unit,) if unit else piece_units(text[piece.start : piece.end], piece)
        for item in items:
            if isinstance(item, str):
                sentence.ending = item
                yield sentence
                sentence = Sentence()
                continue
            if _is_full(sentence, item):
                yield sentence
                sentence = Sentence()
            _add(sentence, item, index)
    if sentence.units:
        yield sentence


def _is_full(sentence: Sentence, unit: Unit) -> bool:
    spare = len(sentence.units) - _MOST_UNITS
    if spare < 0 or unit.kana[:1] in SMALL:
        return spare >= 2 * _MOST_UNITS
    return spare >= _MOST_UNITS or not unit.grammar.attached


def _add(sentence: Sentence, unit: Unit, token: int) -> None:
    before = sentence.units[-1] if sentence.units else COMMA
    if before.moras and unit.kana[:1] in SMALL and before.moras[-1] + unit.kana[0] in SOUNDS:
        # The two halves of one mora are in different pieces.
        sentence.units[-1] = _respelled(before, before.kana + unit.kana[0])
        if len(unit.kana) == 1:
            return
        unit = _respelled(unit, unit.kana[1:])
    sentence.units.append(unit.held(_boundary(unit, before, sentence.parted)))
    sentence.tokens.extend([token] * len(unit.moras))
    # A phrase that holds a fixed accent takes no further content word, which could hide it.
    is_fixed = unit.pinned and unit is not COMMA
    sentence.parted = is_fixed or (sentence.parted and unit.grammar.attached)


def _boundary(unit: Unit, before: Unit, parted: bool) -> Boundary:
    if not unit.moras or not before.moras:
        return unit.boundary
    if unit.pinned:
        return unit.boundary if before.grammar.host is Host.PREFIX else Boundary.BEGINS
    if unit.kana[0] in _DEPENDENT:
        return Boundary.CONTINUES
    return Boundary.BEGINS if parted and not unit.grammar.attached else unit.boundary


def _respelled(unit: Unit, kana: str) -> Unit:
    return make_unit(unit.spelling, kana, unit.entry, unit.accent).held(unit.boundary, unit.pinned)
