"""Cuts a text's pieces into sentences of units."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from tts_frontend.accent.grammar import entry_of
from tts_frontend.accent.moras import CLOSING, SMALL, SOUNDS
from tts_frontend.accent.unit import BEGINS, COMMA, CONTINUES, FALLS, NOUN, STAYS, Unit, make_unit
from tts_frontend.accent.words import LONGEST_UNIT, piece_units
from tts_frontend.pieces import Piece, Source
from tts_frontend.tagging.word import Word

# A longer run with no full stop is cut, which bounds the network's memory.
_MOST_UNITS = 256
_MOST_CACHED = 30_000
_DEPENDENT = CLOSING | SMALL


class _OrdinaryWords(dict[tuple[Word | None, str], Unit | None]):
    """The units of dictionary words that need no care from their neighbours: nearly all."""

    def __missing__(self, key: tuple[Word | None, str]) -> Unit | None:
        word, kana = key
        if kana == "、":
            unit = COMMA
        elif word and word.pron and _is_ordinary(kana):
            unit = make_unit(word.surface, kana, entry_of(word))
        else:
            return None
        if len(self) >= _MOST_CACHED:
            self.clear()
        self[key] = unit
        return unit


_is_ordinary = re.compile(f"(?![{''.join(_DEPENDENT)}])[ァ-ヴー]{{1,{LONGEST_UNIT}}}").fullmatch
_ordinary = _OrdinaryWords()


@dataclass(slots=True)
class Sentence:
    """`tokens` holds the index of each unit's piece. `ending` is 。, ？, ！ or ""."""

    units: list[Unit] = field(default_factory=list)
    tokens: list[int] = field(default_factory=list)
    ending: str = ""
    #: Whether the next content word must begin a phrase.
    parted: bool = False


def sentences(text: str, pieces: Sequence[Piece]) -> Iterator[Sentence]:
    sentence = Sentence()
    for index, piece in enumerate(pieces):
        kana = piece.kana
        unit = None if piece.parts or piece.accent is not None else _ordinary[piece.word, kana]
        if unit and not sentence.parted and len(sentence.units) < _MOST_UNITS:
            sentence.units.append(unit)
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
    limits = _limits(unit, before, sentence.parted)
    sentence.units.append(unit if limits == unit.limits else replace(unit, limits=limits))
    sentence.tokens.append(token)
    # A phrase that holds a fixed accent takes no further content word, which could hide it.
    fixed = bool(unit.moras and unit.limits & (FALLS | STAYS))
    sentence.parted = fixed or (sentence.parted and unit.grammar.attached)


def _limits(unit: Unit, before: Unit, parted: bool) -> int:
    if not unit.moras or not before.moras:
        return unit.limits
    if unit.limits & (FALLS | STAYS):
        return unit.limits if before.grammar.pos == "接頭辞" else unit.limits | BEGINS
    if unit.kana[0] in _DEPENDENT:
        return CONTINUES
    return unit.limits | BEGINS if parted and not unit.grammar.attached else unit.limits


def _respelled(unit: Unit, kana: str) -> Unit:
    made = make_unit(unit.spelling, kana, NOUN, unit.accent)
    return replace(made, grammar=unit.grammar, limits=unit.limits)
