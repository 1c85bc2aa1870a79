"""Units written in letters and signs, with their prefixes, powers and rates."""

import re
from functools import cache, lru_cache
from typing import Final, NamedTuple

from tts_frontend.pieces import Piece
from tts_frontend.readers.numbers.counters import Counter, counters, parse_usage
from tts_frontend.readers.numbers.notation_words import word_for, words_for
from tts_frontend.readers.numbers.speech import Speech, word
from tts_frontend.readers.numbers.word_lists import TABLES_DIR, any_of, word_list
from tts_frontend.script import KANJI
from tts_frontend.tables import load_table, parse_readings
from tts_frontend.tagging.analysis import Analysis

BARE_UNIT_STARTS: Final[str] = "".join({unit[0] for unit in word_list("bare-units")})

_POWERS: Final = words_for("dimension")
_PER, _EVERY = word_for("per").kana, word_for("every").kana
_LENGTHS: Final = word_list("units-of-length")
_UNIT: Final = re.compile(r"[°゜º度][CF]|N・m|[A-Z]{0,2}\$|[A-Za-zμΩℓÅ]{1,6}|[^\w\s]|º")
_POWER: Final = re.compile(r"\^?([23])(?![0-9]|\.[0-9])|([²³])")
_LETTER: Final = re.compile("[A-Za-zÀ-ÖØ-öø-ÿ]")
_JAPANESE_RATE: Final = re.compile(f"時間|(?:{any_of('periods')})(?![{KANJI}])")
_PER_COUNTER: Final = re.compile(f"(?:[{KANJI}]{{1,2}}|[ァ-ー]{{2,6}})(?![{KANJI}ァ-ー])")
_BARE_UNIT: Final = re.compile(
    f"(?<![!-')-~])(?<![A-Za-z] )(?:{any_of('bare-units')})"
    r"(?![!-(*-.0-~]| [A-Za-z]|/(?![hsL](?![A-Za-z])))"
)


class _Unit(NamedTuple):
    reading: str
    changes: str
    #: Its reading after a slash.
    rate: str


def _prefixed(prefix: str, readings: str) -> str:
    return "|".join(prefix + choice for choice in readings.split("|"))


@cache
def _units() -> dict[str, _Unit]:
    units: dict[str, _Unit] = {}

    def parse(spellings: str, reading: str, changes: str, prefixes: str, rate: str) -> None:
        parse_usage(reading, changes)
        parse_readings(rate)
        for text in spellings.split():
            units[text] = _Unit(reading, changes, rate)
            for prefix in prefixes.split():
                if (known := units.get(prefix + "-")) is None:
                    raise ValueError(f"'{prefix}' is not a prefix listed above")
                unit = _Unit(_prefixed(known.reading, reading), known.changes, "")
                units.setdefault(prefix + text, unit)

    load_table(TABLES_DIR / "units.tsv", 5, parse)
    return units


@lru_cache(maxsize=512)
def unit_counter(text: str, power: str = "") -> Counter | None:
    unit = _units().get(text)
    if unit is None:
        return None
    if power:
        # 平方キロ is rare, and 平方 takes no doubled consonant.
        usage = parse_usage(_POWERS[power].kana + unit.reading.split("|")[0], "loan")
    else:
        usage = parse_usage(unit.reading, unit.changes, default="loan")
    return Counter(text + power, (usage,))


def unit_at(text: str, start: int) -> tuple[Counter, int] | None:
    """The unit that starts here and where it ends: km, or km² as square kilometres."""
    found = _UNIT.match(text, start)
    if found is None:
        return None
    end = found.end()
    if found[0][-1].isalpha() and _LETTER.match(text, end):
        return None
    power = _POWER.match(text, end) if found[0].endswith(_LENGTHS) else None
    counter = unit_counter(found[0], power[1] or power[2] if power else "")
    return (counter, power.end() if power else end) if counter else None


def rate_at(text: str, start: int) -> tuple[Speech, int] | None:
    """The slash at `start` with the unit after it, and where that ends: /h, /m², /月."""
    if japanese := _JAPANESE_RATE.match(text, start + 1):
        return word(japanese[0], _units()[japanese[0]].rate), japanese.end()
    if (per := _PER_COUNTER.match(text, start + 1)) and per[0] in counters():
        name = counters()[per[0]].usages[0].readings[0].kana
        return word(per[0], f"{_PER}{name}|、{name}:0.3"), per.end()
    found = unit_at(text, start + 1)
    if found is None:
        return None
    counter, end = found
    unit = _units().get(counter.text)
    if unit and unit.rate:
        if squared := _POWER.match(text, end):
            return word(counter.text, unit.rate * 2), squared.end()
        return word(counter.text, unit.rate), end
    name = counter.usages[0].readings[0].kana
    return word(counter.text, f"{_PER}{name}|{_EVERY}{name}:0.4"), end


def read_bare_unit(analysis: Analysis, start: int) -> list[Piece] | None:
    """A unit with no number, as in 体重(kg)."""
    text = analysis.text
    return read_unit(text, start) if _BARE_UNIT.match(text, start) else None


def read_unit(text: str, start: int) -> list[Piece] | None:
    """A unit and its rate, where no numeral changes their sound."""
    unit = unit_at(text, start)
    if unit is None:
        return None
    counter, end = unit
    pieces = [word(counter.text, counter.usages[0].readings).piece(start, end)]
    rate = rate_at(text, end) if text.startswith("/", end) else None
    return [*pieces, rate[0].piece(end, rate[1])] if rate else pieces
