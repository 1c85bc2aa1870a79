"""The short lists of `rules/numbers/`, which the code asks for by name as it is imported."""

import re
from functools import cache
from pathlib import Path
from typing import Final, TypeVar

from tts_frontend.errors import FrontendError
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import checked_reading, load_table

Entry = TypeVar("Entry")

TABLES_DIR: Final = RULES_DIR / "numbers"

_WORD_LISTS: Final = TABLES_DIR / "word_lists.tsv"
_NUMERALS: Final = TABLES_DIR / "numerals.tsv"


def word_list(name: str) -> tuple[str, ...]:
    return named_entry(_word_lists(), name, _WORD_LISTS)


def any_of(name: str) -> str:
    """A list as the alternatives of a regular expression."""
    return "|".join(map(re.escape, word_list(name)))


def numeral_kana(use: str) -> dict[str, str]:
    """From kanji to its reading, in the order of the table."""
    return named_entry(_numerals(), use, _NUMERALS)


def named_entry(entries: dict[str, Entry], name: str, path: Path) -> Entry:
    if name not in entries:
        raise FrontendError(f"{path}: no row is named '{name}'")
    return entries[name]


@cache
def _word_lists() -> dict[str, tuple[str, ...]]:
    lists: dict[str, tuple[str, ...]] = {}

    def parse(name: str, words: str) -> None:
        if name in lists or not words:
            raise ValueError(f"'{name}' must be given once, with its words")
        lists[name] = tuple(words.split())

    load_table(_WORD_LISTS, 2, parse)
    return lists


@cache
def _numerals() -> dict[str, dict[str, str]]:
    uses: dict[str, dict[str, str]] = {}

    def parse(use: str, kanji: str, kana: str) -> None:
        if not kana:
            raise ValueError("a row is a use, a kanji and its reading")
        uses.setdefault(use, {})[kanji] = checked_reading(kana)

    load_table(_NUMERALS, 3, parse)
    return uses
