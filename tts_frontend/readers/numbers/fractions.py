"""Numbers with slashes: fractions against dates."""

import re
import unicodedata
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.readers.numbers.codes import is_less, read_groups, say_group
from tts_frontend.readers.numbers.counters import Counter
from tts_frontend.readers.numbers.counting import Numeral, count
from tts_frontend.readers.numbers.cues import Kind, cue, ends_with, suggests
from tts_frontend.readers.numbers.dates import guess_date, guess_month, say_date, say_field
from tts_frontend.readers.numbers.notation_words import OF, PAUSE, THROUGH, word_for
from tts_frontend.readers.numbers.quantities import with_counter
from tts_frontend.readers.numbers.speech import NOTHING, Speech, joined, likelier
from tts_frontend.readers.numbers.word_lists import word_list
from tts_frontend.readers.numbers.written_numerals import parse_numeral
from tts_frontend.tagging.analysis import Analysis

VULGAR_FRACTIONS: Final = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
#: Between a whole number and its fraction.
AND: Final = word_for("whole-and-fraction")

_OVER: Final = joined(word_for("denominator"), OF)
_SLASH: Final = word_for("slash")
_WHOLE_BEFORE: Final = cue("(?<![0-9/:])[0-9][ ・]", before=True)
_ROUND_YEARS: Final = word_list("round-denominators")
_COUNTERS_OF_FRACTIONS: Final = word_list("counters-of-fractions")
_TEX: Final = re.compile(r"\\[dt]?frac(?:\{([0-9]{1,12})\}\{([0-9]{1,12})\}|(?=\{))")
_SOME_FRACTION: Final = word_for("some-fraction")
_LAST_DAY: Final = re.compile("[〜~・-](3[01]|[12]?[0-9])(?![0-9/:])")


def say_fraction(numerator: str, denominator: str, counter: Counter | None = None) -> Speech:
    top = parse_numeral(numerator)
    # The numerator takes no native form: 1/2人 does not end in ヒトリ.
    said = count(Numeral(top.head, top.last, ""), counter) if counter else top.alone()
    return joined(parse_numeral(denominator).alone(), _OVER, said)


def _chance_of_date(text: str, start: int, end: int, month: str, day: str) -> float:
    if "0" in (month[0], day[0]):
        return 0.99
    for_date = suggests(Kind.DATE, text, start, end)
    if for_date != suggests(Kind.FRACTION, text, start, end):
        return 0.95 if for_date else 0.04
    top, bottom = int(month), int(day)
    # People write proper fractions, in lowest terms, with small denominators.
    reducible = any(top % factor == bottom % factor == 0 for factor in (2, 3, 5))
    if top >= bottom or reducible or (bottom > 10 and top > 1):
        return 0.9
    return 0.2 if bottom <= 5 else 0.4 if top == 1 or bottom == 8 else 0.6


def read_slashes(analysis: Analysis, start: int, end: int, groups: list[str]) -> list[Piece]:
    text = analysis.text
    date = guess_month(*groups) if len(groups) == 2 else guess_date(groups, short_year=True)
    if len(groups) == 2 and "1970" < groups[1] < "2099" and groups[1] not in _ROUND_YEARS:
        date = date or guess_month(groups[1], groups[0])
    if date:
        return [date.piece(start, end)]
    if len(groups) > 2:
        return read_groups(text, start, end, [say_group(group) for group in groups], _SLASH)
    top, bottom = groups
    date = say_date({"m": int(top), "d": int(bottom)}) if max(map(len, groups)) <= 2 else None
    chance = _chance_of_date(text, start, end, top, bottom) if date else 0.0
    _, counter, counter_end = with_counter(analysis, bottom, end)
    if date and counter and counter.text == "日":
        return [date.piece(start, counter_end)]
    if (
        not date
        and len(bottom) > 1
        and is_less(bottom, top)
        and not suggests(Kind.FRACTION, text, start, end)
    ):
        # A pair of readings, such as a blood pressure.
        return read_groups(text, start, end, [say_group(top), NOTHING], _SLASH)[:-1]
    whole = AND if ends_with(_WHOLE_BEFORE, text, start) else NOTHING
    if counter and (chance < 0.95 or counter.text[0] in _COUNTERS_OF_FRACTIONS):
        return [joined(whole, say_fraction(top, bottom, counter)).piece(start, counter_end)]
    fraction = joined(whole, say_fraction(top, bottom))
    said = likelier(date, fraction, chance) if date else fraction
    return [said.piece(start, end), *(_read_last_day(analysis, end) if chance > 0.5 else ())]


def _read_last_day(analysis: Analysis, start: int) -> list[Piece]:
    """The 〜3 of 4/1〜3, or the ・2 of 4/1・2."""
    found = _LAST_DAY.match(analysis.text, start)
    if found is None or with_counter(analysis, found[1], found.end()).counter:
        return []
    day = say_field("d", int(found[1]))
    gap = PAUSE if found[0][0] == "・" else THROUGH
    return [gap.piece(start, start + 1), day.piece(start + 1, found.end())]


def read_vulgar_fraction(analysis: Analysis, start: int) -> list[Piece]:
    """½, and the と of 1½."""
    text = analysis.text
    top, bottom = unicodedata.normalize("NFKC", text[start]).split("⁄")
    _, counter, end = with_counter(analysis, bottom, start + 1)
    said = say_fraction(top, bottom, counter)
    return [(joined(AND, said) if text[start - 1 : start].isdecimal() else said).piece(start, end)]


def read_tex_fraction(analysis: Analysis, start: int) -> list[Piece] | None:
    """A fraction of two numbers in TeX. One of two expressions is only announced."""
    found = _TEX.match(analysis.text, start)
    if found is None:
        return None
    said = say_fraction(found[1], found[2]) if found[1] else _SOME_FRACTION
    return [said.piece(start, found.end())]
