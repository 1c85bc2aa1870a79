"""Dates written with slashes, dots or hyphens, and the days of the week."""

import re
from functools import cache
from itertools import pairwise
from typing import Final

from tts_frontend.pieces import Part, Piece, Role
from tts_frontend.readers.numbers.counting import count_integer
from tts_frontend.readers.numbers.cues import Kind, suggests
from tts_frontend.readers.numbers.notation_words import PAUSE, THROUGH, word_for, words_for
from tts_frontend.readers.numbers.speech import Speech, joined, of_parts, word
from tts_frontend.readers.numbers.word_lists import numeral_kana, word_list
from tts_frontend.tagging.analysis import Analysis

WEEKDAYS: Final = words_for("weekday")

_ENGLISH_WEEKDAYS: Final = dict(zip(word_list("english-weekdays"), WEEKDAYS, strict=True))
_DAYS_IN_MONTH: Final = (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_FIRST: Final = numeral_kana("first-day")
_FIRST_DAY: Final = of_parts(
    [Part("一", _FIRST["一"], Role.NUMERAL), Part("日", _FIRST["日"], Role.COUNTER)]
)
_WEEK: Final = "".join(WEEKDAYS)
_ENDINGS: Final = words_for("weekday-ending")
_IN_BRACKETS: Final = re.compile(
    rf"\((?:([{_WEEK}])(?:曜日?)?|((?i:{'|'.join(_ENGLISH_WEEKDAYS)}))\.?)?"
    r"([・、,/ ]?祝日?)?\)"
)
_WEEKDAY_LIST: Final = re.compile(
    f"([{_WEEK}](?:[・、〜~][{_WEEK}]){{1,6}})(?:(曜日?)|(?![^\\Wぁ-ヾ0-9祝]))"
)
_HOLIDAY: Final = word_for("holiday")


def is_date(month: int, day: int) -> bool:
    return 1 <= month <= 12 and 1 <= day <= _DAYS_IN_MONTH[month - 1]


def say_field(field: str, value: int) -> Speech:
    """A year, a month or a day, by its letter: y, m or d."""
    if field == "d" and value == 1:
        return _FIRST_DAY
    return count_integer(value, {"y": "年", "m": "月", "d": "日"}[field])


def say_date(fields: dict[str, int]) -> Speech | None:
    """The fields in Japanese order, or None if no calendar has that day."""
    if not is_date(fields.get("m", 1), fields.get("d", 1)):
        return None
    return joined(*[say_field(field, fields[field]) for field in "ymd" if field in fields])


def guess_date(groups: list[str], *, short_year: bool) -> Speech | None:
    """Three groups of digits as a date. With `short_year`, a year may have one or two digits."""
    lengths = [len(group) for group in groups]
    if len(groups) != 3 or lengths[1] > 2 or max(lengths) > 4:
        return None
    if lengths[2] <= 2 and (is_year(groups[0]) or (short_year and lengths[0] <= 2)):
        orders = ["ymd"]
    else:
        orders = ["mdy", "dmy"] if is_year(groups[2]) and lengths[0] <= 2 else []
    dates = (say_date(dict(zip(order, map(int, groups), strict=True))) for order in orders)
    return next(filter(None, dates), None)


def guess_month(year: str, month: str) -> Speech | None:
    """2025 and 03 as a month of a year."""
    return (
        say_date({"y": int(year), "m": int(month)}) if is_year(year) and len(month) <= 2 else None
    )


def is_year(digits: str) -> bool:
    return len(digits) == 4 and "1000" <= digits < "2200"


@cache
def _say_weekday(day: str) -> Speech:
    full, short = (WEEKDAYS[day].kana + _ENDINGS[ending].kana for ending in ("曜日", "曜"))
    return word(day + "曜日", f"{full}|{short}:0.2")


def read_weekday(analysis: Analysis, start: int) -> list[Piece] | None:
    """(金) or (月・祝) after a date."""
    text = analysis.text
    found = _IN_BRACKETS.match(text, start)
    if not found or not any(found.groups()) or not suggests(Kind.WEEKDAY, text, start, found.end()):
        return None
    day = found[1] or _ENGLISH_WEEKDAYS.get((found[2] or "").lower())
    said = ([_say_weekday(day)] if day else []) + ([_HOLIDAY] if found[3] else [])
    return [joined(*said).piece(start, found.end())]


def _is_weekday_list(written: str) -> bool:
    """火、水、土 may be the elements, and 日・月 the day and the month."""
    days, marks = written[::2], written[1::2]
    if days in word_list("not-weekday-pairs"):
        return marks in "〜~"
    in_order = days in _WEEK * 2 or days == "".join(sorted(days, key=_WEEK.index))
    return "、" not in marks or (in_order and (len(days) > 2 or days in word_list("weekday-pairs")))


def read_weekday_list(analysis: Analysis, start: int) -> list[Piece] | None:
    """月〜金 and 土・日, whose kanji have other readings alone."""
    text = analysis.text
    found = _WEEKDAY_LIST.match(text, start)
    if not found or not _is_weekday_list(found[1]):
        return None
    if suggests(Kind.NOT_WEEKDAYS, text, start, found.end()):
        return None
    said = [WEEKDAYS.get(char, PAUSE if char in "・、" else THROUGH) for char in found[1]]
    if found[2]:
        said[-1] = joined(said[-1], _ENDINGS[found[2]])
    edges = [*range(start, found.end(1)), found.end()]
    return [speech.piece(*span) for speech, span in zip(said, pairwise(edges), strict=True)]
