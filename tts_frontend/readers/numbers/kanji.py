"""Numerals in kanji, which are as often part of a word or a name: 一部, 十分, 千葉."""

from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.progress import Work, spend
from tts_frontend.readers.numbers.codes import say_digits
from tts_frontend.readers.numbers.counter_matching import starts_counter
from tts_frontend.readers.numbers.counter_senses import is_number_here
from tts_frontend.readers.numbers.cues import Kind, suggests
from tts_frontend.readers.numbers.numeral_words import read_native_one
from tts_frontend.readers.numbers.quantities import (
    Quantity,
    find_quantity,
    read_counted,
    read_rough,
    read_rough_pair,
    read_uncounted,
)
from tts_frontend.readers.numbers.word_lists import word_list
from tts_frontend.readers.numbers.written_numerals import KANJI_NUMERALS, is_rough_pair, to_digits
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.word import Word

FIRST_KANJI: Final = "〇零一二三四五六七八九十百千壱弐参拾何数"

_ASKING_WORDS: Final = word_list("asking-words")
_COUNTERS_OF_ZERO: Final = word_list("counters-of-zero")


def is_kanji_number(word: Word) -> bool:
    """Whether a number in kanji may start at this word."""
    surface = word.surface
    if surface[0] not in FIRST_KANJI:
        return False
    if word.pos2 == "数詞" or surface in _ASKING_WORDS:
        return True
    rest = surface.lstrip(KANJI_NUMERALS)
    return surface[0] not in "何数参拾" and (not rest or starts_counter(rest))


def read_kanji_number(analysis: Analysis, start: int) -> list[Piece] | None:
    first = analysis.words[analysis.index_at(start)]
    if not is_kanji_number(first):
        return None
    spend(Work.KANJI_NUMERALS, 1)
    if pieces := read_rough_pair(analysis, start):
        return pieces
    quantity = find_quantity(analysis, start)
    if quantity is None:
        return None
    if not _is_number(analysis, start, first, quantity):
        return read_native_one(analysis, start)
    number = quantity.number
    if is_rough_pair(number) and number != "一二":
        second = quantity._replace(number=number[1])
        if pieces := read_rough(analysis, start, number[0], second):
            return pieces
    if quantity.counter:
        return read_counted(analysis, start, quantity)
    digits = to_digits(number)
    if digits.isdecimal() and len(digits) > 1:
        if digits[0] == "0" or (len(digits) > 4 and not digits.endswith("00")):
            return [say_digits(digits).piece(start, quantity.end)]
        if "0" not in digits and len(digits) < 4:
            # 五七五 and 九九 are words made of digits.
            return None
    return [read_uncounted(analysis, start, number)]


def _is_number(analysis: Analysis, start: int, first: Word, quantity: Quantity) -> bool:
    number, counter, end = quantity
    if not number.strip("〇○◯") and (
        len(number) > 1 or counter is None or counter.text not in _COUNTERS_OF_ZERO
    ):
        # 〇〇 stands for a name that is left out.
        return False
    if number in ("何", "数") and (counter is None or "ぁ" <= counter.text[-1] <= "ゖ"):
        return False
    goes_on = end > start + len(first.surface)
    if first.pos2 == "数詞":
        return goes_on or (len(number) > 1 and number[0] not in "何数")
    if counter is None:
        return goes_on and first.pos2 != "固有名詞"
    text = analysis.text
    if goes_on:
        return first.pos2 != "固有名詞" or len(number) >= len(first.surface)
    if end < start + len(first.surface):
        return False
    if first.surface == "何時":
        return not suggests(Kind.SOME_TIME, text, start, end)
    return is_number_here(counter, text, start, end)
