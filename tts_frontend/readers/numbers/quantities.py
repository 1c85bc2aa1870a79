"""A numeral with whatever counts or measures it."""

import re
from functools import cache, lru_cache
from typing import Final, NamedTuple

from tts_frontend.pieces import SILENT, Piece, Source
from tts_frontend.readers.numbers.affixes import Suffix
from tts_frontend.readers.numbers.codes import say_code, say_room
from tts_frontend.readers.numbers.counter_matching import counter_at, suffixes_at, unlisted_counter
from tts_frontend.readers.numbers.counter_senses import in_context
from tts_frontend.readers.numbers.counters import Counter, Usage, counters, forms_of
from tts_frontend.readers.numbers.counting import Numeral, count
from tts_frontend.readers.numbers.cues import Kind, cue, ends_with, suggests
from tts_frontend.readers.numbers.dates import say_field
from tts_frontend.readers.numbers.label_styles import Style, style_before
from tts_frontend.readers.numbers.notation_words import THROUGH
from tts_frontend.readers.numbers.numeral_words import read_digit_in_word
from tts_frontend.readers.numbers.speech import Speech, joined, likelier, of_parts
from tts_frontend.readers.numbers.units import rate_at, unit_at
from tts_frontend.readers.numbers.word_lists import word_list
from tts_frontend.readers.numbers.written_numerals import (
    ARABIC,
    KANJI_NUMERALS,
    parse_numeral,
    possible_ends,
    rough_part,
)
from tts_frontend.script import is_japanese
from tts_frontend.tagging.analysis import Analysis

_LONGEST_CACHED: Final = 32
_RANGE: Final = re.compile(" ?[〜~] ?(?=[0-9])|[-−–—―](?=[0-9])")
_REST_OF_DATES: Final = re.compile("(?:[、・,][0-9]{1,2}){1,8}(?:の両)?([日月])")
_MONTH_BEFORE: Final = cue("月(?:[0-9]{1,2}[、・,])*", before=True)
_ROUGH_PAIR: Final = re.compile("([1-8一二三四五六七八])[、,]([2-9二三四五六七八九])(?![0-9.,])")
_NEVER_SPACED: Final = word_list("units-never-spaced")
_COUNTERS_OF_ROOMS: Final = word_list("counters-of-rooms")
_IRREGULAR_MONTHS: Final = word_list("irregular-months")
_SHARED_IN_RANGES: Final = word_list("counters-shared-in-ranges")
_NEVER_ROUGH: Final = word_list("counters-never-rough")
_DIGIT_VALUES: Final = {
    char: index % 9 + 1 for index, char in enumerate("123456789一二三四五六七八九")
}


class Quantity(NamedTuple):
    """`number` as it is written, then its counter, which ends at `end`."""

    number: str
    counter: Counter | None
    end: int


def find_quantity(analysis: Analysis, start: int) -> Quantity | None:
    """The numeral that starts here, with its listed counter or unit if it has one."""
    text = analysis.text
    found = ARABIC.match(text, start)
    if found and text[found.end() : found.end() + 1] not in KANJI_NUMERALS + "・":
        return with_counter(analysis, found[0], found.end())
    for end in possible_ends(text, start):
        quantity = with_counter(analysis, text[start:end], end)
        if text[end - 1] == "京" and not analysis.is_boundary(end):
            continue
        # 何 and 数 end a numeral only before a counter: 20数, but 20数人.
        is_word = text[end - 1] in "何数" and end > start + 1
        if quantity.counter or text[end - 1] <= "9" or (analysis.is_boundary(end) and not is_word):
            return quantity
    return None


def with_counter(analysis: Analysis, number: str, end: int) -> Quantity:
    """The number that ends at `end`, with the counter or unit that follows it."""
    text = analysis.text
    position = end + text.startswith(" ", end)
    if position < len(text):
        if not is_japanese(text[position]) or text[position] in "゜度":
            unit = unit_at(text, position)
            if unit and not (position > end and unit[0].text in _NEVER_SPACED):
                return Quantity(number, *unit)
        counter = counter_at(analysis, position)
        if counter and (counter.text != "つ" or len(number) == 1 or number in ("10", "十")):
            return Quantity(number, counter, position + len(counter.text))
    return Quantity(number, None, end)


def say(number: str, counter: Counter | None, suffixes: tuple[Suffix, ...] = ()) -> Speech:
    said = _say_short if len(number) <= _LONGEST_CACHED else _say
    return said(number, counter, suffixes)


def _say(number: str, counter: Counter | None, suffixes: tuple[Suffix, ...]) -> Speech:
    numeral = parse_numeral(number)
    said = count(numeral, counter) if counter else numeral.alone()
    if counter and counter.text in _COUNTERS_OF_ROOMS and (room := say_room(number)):
        said = likelier(count(room, counter), said, 0.6 if "0" in number[1:-1] else 0.3)
    return joined(said, *[suffix.speech for suffix in suffixes])


_say_short = lru_cache(maxsize=4096)(_say)


def read_quantity(analysis: Analysis, start: int) -> list[Piece] | None:
    """A numeral in digits with its counter, or on its own."""
    if pieces := read_rough_pair(analysis, start):
        return pieces
    quantity = find_quantity(analysis, start)
    if quantity is None:
        return None
    number = quantity.number
    if quantity.counter and not (number[0] == "0" and len(number) > 2 and number.isdecimal()):
        return read_counted(analysis, start, quantity)
    return (
        _read_range(analysis, start, quantity)
        or _read_listed_date(analysis.text, start, number)
        or (read_digit_in_word(analysis, start) if len(number) == 1 and number != "0" else None)
        or [read_uncounted(analysis, start, number)]
    )


def read_counted(
    analysis: Analysis, start: int, quantity: Quantity, numeral: Numeral | None = None
) -> list[Piece]:
    """A quantity that has a counter, with its suffixes or rate. `numeral` overrides its number."""
    text = analysis.text
    number, counter, end = quantity
    assert counter is not None
    counter = in_context(counter, text, start, number, end)
    suffixes = tuple(suffixes_at(analysis, end))
    if numeral:
        said = joined(count(numeral, counter), *[suffix.speech for suffix in suffixes])
    else:
        said = say(number, counter, suffixes)
    for suffix in suffixes:
        end += len(suffix.text)
    pieces = [said.piece(start, end)]
    if text.startswith("/", end) and (rate := rate_at(text, end)):
        repeated = suggests(Kind.SPEED, text, start, end)
        pieces.append(
            Piece(end, rate[1], SILENT, Source.NUMBER) if repeated else rate[0].piece(end, rate[1])
        )
    return pieces


def read_uncounted(analysis: Analysis, start: int, number: str) -> Piece:
    """A number with no listed counter: a code, a name such as ベスト8, or a count of some noun."""
    text, end = analysis.text, start + len(number)
    style = style_before(text, start)
    if number.isdecimal() and (code := say_code(number, style)):
        return code.piece(start, end)
    if style == Style.ENGLISH:
        return say(number, in_english()).piece(start, end)
    counter = None
    if end < len(text) and analysis.is_boundary(end) and not suggests(Kind.NAME, text, start, end):
        counter = unlisted_counter(analysis.words[analysis.index_at(end)])
    if counter and counter.text:
        return read_counted(analysis, start, Quantity(number, counter, end + len(counter.text)))[0]
    return say(number, counter).piece(start, end)


@cache
def in_english() -> Counter:
    """No counter at all, and the numbers up to ten in English."""
    return Counter("", (Usage(SILENT, forms_of("all-english")),))


def _read_listed_date(text: str, start: int, number: str) -> list[Piece] | None:
    """A day or a month that shares its counter with the next: 5月1、2日 and 4・5月."""
    end = start + len(number)
    found = _REST_OF_DATES.match(text, end)
    if found is None or not number.isdecimal() or len(number) > 2:
        return None
    if found[1] == "月":
        is_irregular = number in _IRREGULAR_MONTHS
        return [say(number, counters()["月"]).piece(start, end)] if is_irregular else None
    if not ends_with(_MONTH_BEFORE, text, start):
        return None
    return [say_field("d", int(number)).piece(start, end)]


def _read_range(analysis: Analysis, start: int, first: Quantity) -> list[Piece] | None:
    """The first end of 1〜2人, which borrows the counter where that changes its sound."""
    tilde = _RANGE.match(analysis.text, first.end)
    second = tilde and find_quantity(analysis, tilde.end())
    if not tilde or not second or not second.counter or first.counter:
        return None
    counter = in_context(second.counter, analysis.text, start, first.number, second.end)
    bare, counted = say(first.number, None), say(first.number, counter)
    stem = bare.candidates[0].kana[:-1]
    is_regular = counted.candidates[0].kana.startswith((bare.candidates[0].kana, stem + "ッ"))
    is_regular = is_regular and not (counter.text in _SHARED_IN_RANGES and len(first.number) == 1)
    said = likelier(bare, counted, 0.85 if is_regular else 0.3)
    return [said.piece(start, first.end), THROUGH.piece(first.end, tilde.end())]


def read_rough_pair(analysis: Analysis, start: int) -> list[Piece] | None:
    """Two neighbouring digits that mean "two or three": 2、3日 is ニサンニチ."""
    found = _ROUGH_PAIR.match(analysis.text, start)
    if found is None or _DIGIT_VALUES[found[1]] + 1 != _DIGIT_VALUES[found[2]]:
        return None
    if suggests(Kind.LIST, analysis.text, start, found.end()):
        return None
    second = find_quantity(analysis, found.start(2))
    return read_rough(analysis, start, found[1], second) if second else None


def read_rough(analysis: Analysis, start: int, first: str, second: Quantity) -> list[Piece] | None:
    if second.counter is None or second.counter.text in _NEVER_ROUGH:
        return None
    numeral = parse_numeral(second.number)
    head = joined(of_parts([rough_part(_DIGIT_VALUES[first])]), numeral.head)
    return read_counted(analysis, start, second, Numeral(head, numeral.last, ""))
