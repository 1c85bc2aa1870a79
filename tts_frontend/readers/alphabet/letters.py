"""Words said letter by letter."""

import re
from functools import cache, lru_cache
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.kana import fold, split_moras
from tts_frontend.pieces import Candidates, concatenate
from tts_frontend.readers.alphabet.spelling import without_accents
from tts_frontend.readers.alphabet.tables import TABLES_DIR, checked_kana, scored_kana, table_rows

_CACHED_WORDS = 256


class Letter(NamedTuple):
    readings: Candidates
    #: Matches the folded kana of every name that the letter goes by.
    names: re.Pattern[str]


@cache
def load_letters(path: Path = TABLES_DIR / "letters.tsv") -> dict[str, Letter]:
    letters = {}
    for where, (letter, cell, others) in table_rows(path, 3):
        readings = scored_kana(cell, where)
        names = [kana for kana, _ in readings] + [checked_kana(k, where) for k in others.split()]
        folded = sorted(map(fold, names), key=len, reverse=True)
        letters[letter] = Letter(readings, re.compile("|".join(folded)))
    if missing := set(ascii_uppercase) - set(letters):
        raise FrontendError(f"{path}: no row for {', '.join(sorted(missing))}")
    return letters


def _letters_of(word: str) -> list[Letter]:
    letters = load_letters()
    return [letters[char] for char in without_accents(word).upper() if char in letters]


@lru_cache(_CACHED_WORDS)
def read_letters(word: str) -> Candidates:
    """The names of the word's letters. Other characters are passed over."""
    return concatenate([letter.readings for letter in _letters_of(word)])


@lru_cache(_CACHED_WORDS)
def is_spelled_out(word: str, kana: str) -> bool:
    """Whether the kana is the word's letters, by any of their names."""
    letters = _letters_of(word)
    folded, position = fold(kana), 0
    for letter in letters:
        if not (name := letter.names.match(folded, position)):
            return False
        position = name.end()
    return bool(letters) and position == len(folded)


def letters_accent(word: str, kana: str) -> int:
    """The pitch falls after the first mora of the last letter: エヌエイチケ]ー."""
    last = _letters_of(word)[-1].readings[0].kana
    return max(len(split_moras(kana)) - len(split_moras(last)), 0) + 1
