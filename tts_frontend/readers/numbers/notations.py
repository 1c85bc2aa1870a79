"""Notations of one field each: 1e-5, 1h30m, batting averages, the dates of events, and decades."""

import re
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.readers.numbers.codes import say_digits
from tts_frontend.readers.numbers.counting import count_integer
from tts_frontend.readers.numbers.cues import Kind, suggests
from tts_frontend.readers.numbers.dates import is_date
from tts_frontend.readers.numbers.notation_words import MINUS, OF, POINT, word_for, words_for
from tts_frontend.readers.numbers.numerals import KANJI_DIGITS, digit_parts
from tts_frontend.readers.numbers.quantities import say, with_counter
from tts_frontend.readers.numbers.speech import NOTHING, joined, likelier, of_parts
from tts_frontend.readers.numbers.written_numerals import before_point, parse_numeral, to_digits
from tts_frontend.script import KANJI
from tts_frontend.tagging.analysis import Analysis

# With no sign, 2E3 is more often a model or a seat.
_SCIENTIFIC: Final = re.compile(
    r"(?<![A-Za-z0-9#])([0-9]{1,3}(?:\.[0-9]{1,20})?)(?:e|E(?=[-−+]))([-−+]?)([0-9]{1,3})"
    r"(?![A-Za-z0-9]|-[A-Za-z0-9])"
)
_DECADE: Final = re.compile("((?:1[89]|20)[0-9]0)'?s(?![A-Za-z0-9])")
_SPAN: Final = re.compile("(?:([0-9]{1,3})h ?)?([0-9]{1,2})m(?: ?([0-9]{1,2})s)?(?![A-Za-z0-9])")
_AVERAGE: Final = re.compile(r"\.([0-9]{3})(?![0-9%])")
_EVENT_DAY: Final = re.compile(
    f"(?<![・0-9])([0-9]{{1,2}}|[{KANJI}])・([0-9]{{1,2}}|[{KANJI_DIGITS}]{{1,2}})(?![0-9・.,])"
)
_TIMES: Final = words_for("operator")["×"]
_EXPONENT: Final = word_for("exponent")
_DECADE_ENDING: Final = word_for("decade")
_RATE_PLACES: Final = list(words_for("average-place").values())


def read_notation(analysis: Analysis, start: int) -> list[Piece] | None:
    """The forms that start with a digit."""
    text = analysis.text
    if found := _SCIENTIFIC.match(text, start):
        return _read_scientific(found)
    if found := _DECADE.match(text, start):
        return [joined(count_integer(int(found[1]), "年"), _DECADE_ENDING).piece(*found.span())]
    if (found := _SPAN.match(text, start)) and (found[1] or found[3]):
        fields = zip(found.groups(), ("時間", "分", "秒"), strict=True)
        said = [count_integer(int(value), counter) for value, counter in fields if value]
        return [joined(*said).piece(*found.span())]
    return read_event_day(analysis, start)


def _read_scientific(found: re.Match[str]) -> list[Piece]:
    mantissa, power = say(found[1], None), int(found[3])
    sign = MINUS if found[2] in ("-", "−") else NOTHING
    base = joined(_TIMES, say("10", None), OF)
    in_full = joined(mantissa, base, sign, count_integer(power, "乗"))
    as_written = joined(mantissa, _EXPONENT, sign, say(str(power), None))
    return [likelier(in_full, as_written, 0.65).piece(*found.span())]


def read_average(analysis: Analysis, start: int) -> list[Piece] | None:
    """打率.312 is 3割1分2厘."""
    text = analysis.text
    found = _AVERAGE.match(text, start)
    if found is None or found[1] == "000" or not suggests(Kind.AVERAGE, text, start, found.end()):
        return None
    places = [
        joined(say(digit, None), place)
        for digit, place in zip(found[1], _RATE_PLACES, strict=True)
        if digit != "0"
    ]
    said = likelier(joined(*places), joined(POINT, say_digits(found[1])), 0.85)
    return [said.piece(start, found.end())]


def read_event_day(analysis: Analysis, start: int) -> list[Piece] | None:
    """The day that names an event is said digit by digit: 3・11, 二・二六事件."""
    text = analysis.text
    found = _EVENT_DAY.match(text, start)
    if found is None:
        return None
    month, day, end = to_digits(found[1]), to_digits(found[2]), found.end()
    if not (month.isdecimal() and is_date(int(month), int(day))):
        return None
    if suggests(Kind.EVENT, text, start, end) and not found[1].isascii():
        return [joined(of_parts(digit_parts(month)), say_digits(day)).piece(start, end)]
    is_list = int(day) < 11 or day.endswith("0") or int(day) == int(month) + 1
    if is_list or with_counter(analysis, day, end).counter:
        return None
    return [joined(before_point(parse_numeral(month)), say_digits(day)).piece(start, end)]
