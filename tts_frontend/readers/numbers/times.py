"""Numbers with colons: clock times and durations."""

import re
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.readers.numbers.counter_matching import suffixes_at
from tts_frontend.readers.numbers.counting import count_integer
from tts_frontend.readers.numbers.cues import Kind, suggests
from tts_frontend.readers.numbers.notation_words import word_for
from tts_frontend.readers.numbers.speech import NOTHING, Speech, joined, likelier
from tts_frontend.readers.numbers.word_lists import word_list
from tts_frontend.tagging.analysis import Analysis

CLOCK: Final = re.compile(r"([0-9]{1,2}):([0-5][0-9])(?::([0-5][0-9]))?(?![0-9]|:[0-9]|,[0-9]{3})")

_HALF_DAY: Final = r"([AaPp])\.?[Mm]\.?(?![A-Za-z])"
_HALF_DAY_AFTER: Final = re.compile(" ?" + _HALF_DAY)
_HALF_DAY_BEFORE: Final = re.compile(_HALF_DAY + " ?(?=[0-9]{1,2}[:時])")
_BARE_HOUR: Final = re.compile("(1[0-2]|0?[1-9]) ?" + _HALF_DAY)
_HALF_DAYS: Final = {"a": word_for("am"), "p": word_for("pm")}
_HALF_PAST: Final = word_for("half-past")
_SUFFIXES: Final = word_list("clock-suffixes")
# Broadcasters carry the hours past midnight: 25:30.
_LAST_HOUR: Final = 29


def say_clock(hour: int, minute: int = 0, second: int = 0) -> Speech:
    """Zero minutes and seconds are not said, and 30 minutes may be 半."""
    minutes = count_integer(minute, "分") if minute or second else NOTHING
    if minute == 30 and not second:
        minutes = likelier(minutes, _HALF_PAST, 0.85)
    seconds = count_integer(second, "秒") if second else NOTHING
    return joined(count_integer(hour, "時"), minutes, seconds)


def say_duration(values: list[int]) -> Speech:
    """Minutes and seconds, with hours before them if there are three values."""
    fields = list(zip(values, ("時間", "分", "秒")[-len(values) :], strict=True))
    said = [field for field in fields if field[0]] or fields[-1:]
    return joined(*[count_integer(*field) for field in said])


def read_clock(analysis: Analysis, start: int) -> list[Piece] | None:
    """19:30 or 2:05:30, unless the words around it make it a ratio."""
    text = analysis.text
    found = CLOCK.match(text, start)
    if found is None:
        return None
    end = found.end()
    values = [int(group) for group in found.groups() if group]
    if suggests(Kind.RATIO, text, start, end):
        return None
    if suggests(Kind.DURATION, text, start, end):
        return [likelier(say_duration(values), say_clock(*values), 0.85).piece(start, end)]
    if values[0] > _LAST_HOUR:
        return None if sum(values) == 100 else [say_duration(values).piece(start, end)]
    said = say_clock(*values)
    if half := _HALF_DAY_AFTER.match(text, end):
        return [joined(_HALF_DAYS[half[1].lower()], said).piece(start, half.end())]
    # 19:30分 and 19:00時 name their unit twice.
    if text.startswith("分" if values[1] else "時", end) and analysis.is_boundary(end + 1):
        end += 1
    for suffix in suffixes_at(analysis, end, 1):
        if suffix.text in _SUFFIXES:
            said, end = joined(said, suffix.speech), end + len(suffix.text)
    return [said.piece(start, end)]


def read_bare_hour(analysis: Analysis, start: int) -> list[Piece] | None:
    """10am."""
    found = _BARE_HOUR.match(analysis.text, start)
    if found is None:
        return None
    said = joined(_HALF_DAYS[found[2].lower()], say_clock(int(found[1])))
    return [said.piece(start, found.end())]


def read_half_day(analysis: Analysis, start: int) -> list[Piece] | None:
    """The AM of AM10:00."""
    found = _HALF_DAY_BEFORE.match(analysis.text, start)
    return [_HALF_DAYS[found[1].lower()].piece(start, found.end())] if found else None
