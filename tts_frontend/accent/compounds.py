"""Keeps each compound that a dictionary lists in one phrase, with its accent where that is known.

A spelling's line in the table is empty, or else its folded kana, a tab and its nucleus.
"""

from typing import Final

from tts_frontend.accent.grammar import compound_entry
from tts_frontend.accent.guess import Stock
from tts_frontend.accent.names import is_place_ending
from tts_frontend.accent.unit import Boundary, Unit, make_unit
from tts_frontend.hashed import HashedTable
from tts_frontend.kana import fold
from tts_frontend.resources import MODELS_DIR

COMPOUNDS_FILE: Final = "compounds.table"
SHORTEST_COMPOUND: Final = 3
LONGEST_COMPOUND: Final = 6


_MOST_KEPT: Final = 4096
_KEPT: Final[dict[str, Unit]] = {}
_TABLE: Final = HashedTable(MODELS_DIR / "accent" / COMPOUNDS_FILE)


def with_compounds(units: list[Unit]) -> list[Unit]:
    """From the left, the longest first."""
    joined: list[Unit] = []
    start = 0
    while start < len(units):
        end = _end_of_compound(units, start)
        if end == start + 1:
            joined.append(units[start])
        else:
            joined += _compound(units[start:end])
        start = end
    return joined


def bound(units: list[Unit]) -> list[Unit]:
    return [units[0], *[unit.held(Boundary.CONTINUES) for unit in units[1:]]]


def _compound(units: list[Unit]) -> list[Unit]:
    # A city stays a name and its ending, which tells the words after it that this is an address.
    if units[-2].grammar.stock is Stock.PLACE and is_place_ending(units[-1]):
        return bound(units)
    spelling = "".join([unit.spelling for unit in units])
    kana = "".join([unit.kana for unit in units])
    last = units[-1].entry
    key = f"{spelling} {kana} {last.lemma} {last.grammar.use}"
    whole = _KEPT.get(key)
    if whole is None:
        listed, _, nucleus = _TABLE.look_up(spelling).partition("\t")
        if not listed or listed != fold(kana):
            return bound(units)
        if len(_KEPT) >= _MOST_KEPT:
            _KEPT.clear()
        whole = _KEPT[key] = make_unit(spelling, kana, compound_entry(last), int(nucleus))
    return [whole.held(units[0].boundary)]


def _end_of_compound(units: list[Unit], start: int) -> int:
    spelling, end = units[start].spelling, start + 1
    for at in range(start + 1, len(units)):
        before, unit = units[at - 1], units[at]
        is_apart = before.pinned or unit.pinned or unit.boundary is Boundary.BEGINS
        if is_apart or not (before.is_kanji and unit.is_kanji):
            break
        spelling += unit.spelling
        if len(spelling) > LONGEST_COMPOUND:
            break
        if len(spelling) >= SHORTEST_COMPOUND and _TABLE.get(spelling) is not None:
            end = at + 1
    return end
