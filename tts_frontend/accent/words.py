"""The units of one piece, whatever its reader knew about it."""

import re
from functools import lru_cache
from typing import Final

from tts_frontend.accent.grammar import Entry, entry_of, plain_entry
from tts_frontend.accent.lookup import find_word, find_words, word_said_as
from tts_frontend.accent.moras import syllable_head
from tts_frontend.accent.numerals import number_units
from tts_frontend.accent.unit import COMMA, NOUN, Boundary, Unit, make_unit
from tts_frontend.kana import PAUSES, is_katakana, split_moras
from tts_frontend.pieces import Part, Piece, Role, Source, is_given
from tts_frontend.readers.alphabet.letters import is_spelled_out, letters_accent
from tts_frontend.script import has_kanji
from tts_frontend.tagging.word import Word

LONGEST_UNIT: Final = 32
_LONGEST_CACHED: Final = 200
_NAME: Final = plain_entry("名詞,固有名詞,人名,一般", "*", "固")
_JAPANESE: Final = plain_entry("名詞,普通名詞,一般", "C2", "混")
_RUN: Final = re.compile(f"[{PAUSES}]|[ァ-ヴー]+")

#: Units, and the marks that end a sentence.
Items = tuple[Unit | str, ...]


def piece_units(text: str, piece: Piece) -> Items:
    kana, word = piece.kana, piece.word
    build = _cached_units if len(text) + len(kana) <= _LONGEST_CACHED else _units
    return build(text, kana, piece.source, word, piece.accent, piece.parts)


def _units(
    text: str,
    kana: str,
    source: Source,
    word: Word | None,
    accent: int | None,
    parts: tuple[Part, ...],
) -> Items:
    if accent is not None:
        return _with_accent(text, kana, source, word, accent)
    if not parts or "".join([part.kana for part in parts]) != kana:
        return _word_units(text, kana, source, word)
    items: list[Unit | str] = []
    for found in number_units(parts):
        if isinstance(found, Unit):
            items += _cut(found)
        else:
            items += _part_units(found, source)
    return tuple(items)


def _part_units(part: Part, source: Source) -> list[Unit | str]:
    if part.accent is not None:
        return [*_with_accent(part.text, part.kana, source, None, part.accent)]
    if part.role == Role.NAME and part.word is None and is_katakana(part.kana):
        items: list[Unit | str] = [*_cut(make_unit(part.text, part.kana, _NAME))]
    else:
        items = [*_word_units(part.text, part.kana, source, part.word)]
    if part.role == Role.PLACE and items and isinstance(first := items[0], Unit):
        items[0] = first.held(Boundary.BEGINS)
    for at, item in enumerate(items):
        is_inside = part.is_bound or (at > 0 and part.role == Role.NAME)
        if is_inside and isinstance(item, Unit) and item.boundary is Boundary.FREE:
            items[at] = item.held(Boundary.CONTINUES)
    return items


def word_unit(word: Word, kana: str) -> Unit:
    """The reader may have chosen a reading that is another entry's, or that no entry has."""
    if said := word_said_as(word, kana):
        return make_unit(word.surface, kana, entry_of(said))
    entry = entry_of(word)
    return make_unit(word.surface, kana, Entry(entry.grammar, word.surface, entry.lemma))


_cached_units = lru_cache(maxsize=8192)(_units)


def _with_accent(text: str, kana: str, source: Source, word: Word | None, accent: int) -> Items:
    """A reader's accent is the word's dictionary accent. A caller's accent is final."""
    items: list[Unit | str] = []
    for run in _RUN.findall(kana):
        if run in PAUSES:
            items.append(_pause(run))
            continue
        length = len(split_moras(run))
        inside = accent if 0 < accent <= length else 0
        unit = make_unit(text, run, entry_of(word) if word else _unlisted(source), inside)
        items += _cut(unit.held(Boundary.FREE, pinned=is_given(source)))
        accent -= length
    return tuple(items)


def _word_units(text: str, kana: str, source: Source, word: Word | None) -> Items:
    runs = _RUN.findall(kana)
    items: list[Unit | str] = []
    for run in runs:
        if run in PAUSES:
            items.append(_pause(run))
            continue
        units = (
            _look_up(text, run, source, word) if len(runs) == 1 else _look_up(run, run, None, None)
        )
        items += [short for unit in units for short in _cut(unit)]
    return tuple(items)


def _look_up(text: str, kana: str, source: Source | None, word: Word | None) -> list[Unit]:
    if word and word.pron:
        return [word_unit(word, kana)]
    if found := find_words(text, kana):
        return [make_unit(one.surface, said, entry_of(one)) for one, said in found]
    if text.isascii() and is_spelled_out(text, kana):
        return [make_unit(text, kana, NOUN, letters_accent(text, kana))]
    if source == Source.JAPANESE and has_kanji(text):
        return [make_unit(text, kana, _JAPANESE)]
    if source != Source.ROMAJI and (same_sound := find_word(kana)):
        return [make_unit(same_sound.surface, kana, entry_of(same_sound))]
    return [make_unit(text, kana, _unlisted(source))]


def _unlisted(source: Source | None) -> Entry:
    return _NAME if source == Source.ROMAJI else NOUN


def _pause(mark: str) -> Unit | str:
    return COMMA if mark == "、" else mark


def _cut(unit: Unit) -> tuple[Unit, ...]:
    """A word too long for one phrase becomes several, and one of them keeps the accent."""
    moras = unit.moras
    if len(moras) <= LONGEST_UNIT:
        return (unit,)
    units = []
    start = 0
    while start < len(moras):
        window = moras[start : start + LONGEST_UNIT + 1]
        length = len(window)
        if length > LONGEST_UNIT:
            length = max(syllable_head(window, length) - 1, LONGEST_UNIT // 2)
        accent = unit.accent - start if start < unit.accent <= start + length else 0
        short = make_unit(unit.spelling[:1], "".join(window[:length]), NOUN, accent)
        units.append(short.held(Boundary.BEGINS, pinned=True))
        start += length
    return tuple(units)
