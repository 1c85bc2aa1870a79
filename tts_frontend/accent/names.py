"""Each part of a full name or an address keeps its own accent."""

from functools import cache
from typing import Final

from tts_frontend.accent.grammar import plain_entry
from tts_frontend.accent.guess import Stock
from tts_frontend.accent.moras import syllable_head
from tts_frontend.accent.unit import Boundary, Unit, make_unit
from tts_frontend.accent.words import LONGEST_UNIT
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table

_PLACE: Final = plain_entry("名詞,固有名詞,地名,一般", "*", "固")
_PATTERNS: Final = ("before", "flat")


@cache
def _place_endings() -> dict[str, bool]:
    """By `spelling/reading`, whether the pitch falls before it."""
    rows = load_table(RULES_DIR / "accent" / "places.tsv", 2, parse_place_endings)
    return {ending: falls for row in rows for ending, falls in row.items()}


def parse_place_endings(endings: str, pattern: str) -> dict[str, bool]:
    if pattern not in _PATTERNS:
        raise ValueError(f"the pattern '{pattern}' is not one of {', '.join(_PATTERNS)}")
    return dict.fromkeys(endings.split(), pattern == "before")


def is_place_ending(unit: Unit) -> bool:
    return f"{unit.spelling}/{unit.kana}" in _place_endings()


def with_names(units: list[Unit]) -> list[Unit]:
    joined: list[Unit] = []
    for unit in units:
        if joined and unit.is_kanji and len(unit.spelling) == 1:
            unit = _with_ending(joined, unit)
        if joined and unit.boundary is Boundary.FREE and unit.grammar.is_noun:
            unit = unit.held(_boundary(joined[-1], unit))
        joined.append(unit)
    return joined


def _with_ending(joined: list[Unit], ending: Unit) -> Unit:
    """Takes a place's name off the end of `joined`, if this is its 市 or 町."""
    falls = _place_endings().get(f"{ending.spelling}/{ending.kana}")
    if falls is None or ending.pinned or ending.boundary is Boundary.BEGINS:
        return ending
    start = len(joined) - 1
    while start and joined[start].boundary is Boundary.CONTINUES:
        start -= 1
    name = joined[start:]
    follows_place = start > 0 and joined[start - 1].grammar.stock is Stock.PLACE
    is_place = joined[-1].grammar.stock is Stock.PLACE or follows_place
    is_named = is_place or ending.boundary is Boundary.CONTINUES
    moras = [mora for unit in name for mora in unit.moras]
    is_one_name = all(unit.grammar.is_noun and not unit.pinned for unit in name)
    if not (is_named and is_one_name and 0 < len(moras) < LONGEST_UNIT):
        return ending
    del joined[start:]
    spelling = "".join([unit.spelling for unit in name]) + ending.spelling
    accent = syllable_head(moras, len(moras)) if falls else 0
    return make_unit(spelling, "".join(moras) + ending.kana, _PLACE, accent).held(name[0].boundary)


def _boundary(before: Unit, unit: Unit) -> Boundary:
    stock = unit.grammar.stock
    if before.spelling.isascii() and before.spelling.isupper() and unit.is_katakana:
        return Boundary.CONTINUES  # USBメモリ
    if before.grammar.stock is not stock or not before.grammar.is_noun:
        return Boundary.FREE
    if stock is Stock.PLACE:
        return Boundary.BEGINS
    if stock is Stock.NAME:
        # A flat surname runs on into the given name, and so does a Chinese one: 毛沢東.
        is_chinese = len(before.spelling) == 1 and before.kana[1:].lstrip("ャュョ") in ("ー", "ン")
        return Boundary.BEGINS if before.accent and not is_chinese else Boundary.CONTINUES
    return Boundary.FREE
