"""Dates written with slashes, dots or hyphens, and the days of the week."""

import re
from functools import cache

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.numbers.contexts import cue, ends_with
from tts_frontend.numbers.counting import count_integer
from tts_frontend.numbers.speech import Speech, joined, of_parts, word
from tts_frontend.pieces import Part, Piece

WEEKDAYS = {
    "月": "ゲツ",
    "火": "カ",
    "水": "スイ",
    "木": "モク",
    "金": "キン",
    "土": "ド",
    "日": "ニチ",
}

_ENGLISH_WEEKDAYS = dict(zip("mon tue wed thu fri sat sun".split(), WEEKDAYS, strict=True))  # noqa: SIM905
_DAYS_IN_MONTH = (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_FIRST_DAY = of_parts([Part("一", "ツイ", "numeral"), Part("日", "タチ", "counter")])
_IN_BRACKETS = re.compile(
    rf"\((?:([月火水木金土日])(?:曜日?)?|((?i:{'|'.join(_ENGLISH_WEEKDAYS)}))\.?)?([・、,/ ]?祝日?)?\)"
)
_DATE_BEFORE = cue("(NUM ?日|[0-9][/.-][0-9]{1,2}|[本明昨今]日|元旦|毎週) ?", before=True)
_WEEKDAY_LIST = re.compile(
    "[月火水木金土日](?:[・、〜~][月火水木金土日]){1,6}(?![一-鿿](?<![曜祝]))"
)
_NUMBER_BEFORE = cue("NUM|[一-鿿](?<![週日曜])|年[・、]", before=True)
_HOLIDAY = word("祝", "シュクジツ|シュク:0.3")
_LIST_MARKS = {"・": word("・", "、"), "、": word("、", "、")}
_THROUGH = word("〜", "カラ")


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
    if lengths[2] <= 2 and (_is_year(groups[0]) or (short_year and lengths[0] <= 2)):
        orders = ["ymd"]
    else:
        orders = ["mdy", "dmy"] if _is_year(groups[2]) and lengths[0] <= 2 else []
    dates = (say_date(dict(zip(order, map(int, groups), strict=True))) for order in orders)
    return next(filter(None, dates), None)


def guess_month(year: str, month: str) -> Speech | None:
    """2025 and 03 as a month of a year."""
    return (
        say_date({"y": int(year), "m": int(month)}) if _is_year(year) and len(month) <= 2 else None
    )


def _is_year(digits: str) -> bool:
    return len(digits) == 4 and "1000" <= digits < "2200"


@cache
def _say_weekday(day: str) -> Speech:
    return word(day + "曜日", f"{WEEKDAYS[day]}ヨービ|{WEEKDAYS[day]}ヨー:0.2")


def read_weekday(analysis: Analysis, start: int) -> list[Piece] | None:
    """(金) or (月・祝) after a date."""
    found = _IN_BRACKETS.match(analysis.text, start)
    if not found or not any(found.groups()) or not ends_with(_DATE_BEFORE, analysis.text, start):
        return None
    day = found[1] or _ENGLISH_WEEKDAYS.get((found[2] or "").lower())
    said = ([_say_weekday(day)] if day else []) + ([_HOLIDAY] if found[3] else [])
    return [joined(*said).piece(start, found.end())]


def read_weekday_list(analysis: Analysis, start: int) -> list[Piece] | None:
    """月〜金 and 土・日, whose kanji have other readings alone."""
    found = _WEEKDAY_LIST.match(analysis.text, start)
    if found is None or ends_with(_NUMBER_BEFORE, analysis.text, start):
        return None
    days = found[0][::2]
    # 火、水、土 may be the elements, and 月、日 the month and the day.
    in_order = days in "日月火水木金土日月" or days == "".join(
        sorted(days, key="月火水木金土日".index)
    )
    if days == "月日" and found[0][1] not in "〜~":
        return None
    if "、" in found[0] and not (in_order and (len(days) > 2 or days == "土日")):
        return None
    end = found.end() - analysis.text.startswith("曜", found.end())
    return [
        (word(char, WEEKDAYS[char]) if char in WEEKDAYS else _LIST_MARKS.get(char, _THROUGH)).piece(
            at, at + 1
        )
        for at, char in enumerate(analysis.text[start:end], start)
    ]
