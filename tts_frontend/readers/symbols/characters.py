"""The names of symbols, and which of them are said in running text."""

from functools import cache
from typing import NamedTuple

from tts_frontend.pieces import SILENT, Candidates, Piece, Source
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import checked_reading, load_table, parse_readings


class Symbol(NamedTuple):
    name: str
    #: How it is read in running text, or None if it is silent there.
    said: Candidates | None
    #: How it is read where it stands for a noun.
    noun: Candidates | None


def _parse_row(chars: str, name: str, said: str, noun: str) -> list[tuple[str, Symbol]]:
    if not name:
        raise ValueError(f"'{chars}' has no name")
    symbol = Symbol(
        checked_reading(name), *[parse_readings(cell) if cell else None for cell in (said, noun)]
    )
    return [(char, symbol) for char in chars]


@cache
def symbols() -> dict[str, Symbol]:
    rows = load_table(RULES_DIR / "symbols" / "symbols.tsv", 4, _parse_row)
    return {char: symbol for row in rows for char, symbol in row}


def symbol_name(char: str) -> str | None:
    """What the symbol is called when text is spelled out: アットマーク for @."""
    symbol = symbols().get(char)
    return symbol.name if symbol else None


def said(start: int, end: int, candidates: Candidates = SILENT) -> list[Piece]:
    return [Piece(start, end, candidates, Source.SYMBOL)]
