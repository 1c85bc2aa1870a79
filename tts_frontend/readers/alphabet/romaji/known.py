"""Japanese names, places and common words, found by any of their romanisations."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import marisa_trie
import numpy as np

from tts_frontend.readers.alphabet.english.entries import save_trie
from tts_frontend.readers.alphabet.romaji.syllables import Syllable, canonical
from tts_frontend.resources import MODELS_DIR

WORDS_PATH = MODELS_DIR / "romaji" / "words.marisa"

# Uses are stored as one letter each, on a scale of powers.
_LEAST_USE = 1e-12
_STEP = 1.25
_FIRST_CODE = ord("!")


class Known(NamedTuple):
    """A reading, with how often it is spelled this way per word of text."""

    kana: str
    as_name: float
    as_word: float
    accent: int | None


def known_readings(syllables: tuple[Syllable, ...], path: Path = WORDS_PATH) -> list[Known]:
    return [_decode(row) for row in _trie(path).keys(canonical(syllables) + "\t")]


def save_words(words: Iterable[tuple[str, Known]], path: Path) -> None:
    """Each reading comes after its canonical spelling."""
    rows = [
        f"{spelling}\t{kana}\t{_code(as_name)}{_code(as_word)}{'' if accent is None else accent}"
        for spelling, (kana, as_name, as_word, accent) in words
    ]
    save_trie(marisa_trie.Trie(sorted(rows)), path)


def _decode(row: str) -> Known:
    _, kana, facts = row.split("\t")
    return Known(kana, _use(facts[0]), _use(facts[1]), int(facts[2:]) if facts[2:] else None)


def _code(use: float) -> str:
    steps = round(np.log(use / _LEAST_USE) / np.log(_STEP)) if use > _LEAST_USE else 0
    return chr(_FIRST_CODE + steps)


def _use(code: str) -> float:
    steps = ord(code) - _FIRST_CODE
    return _LEAST_USE * _STEP**steps if steps else 0.0


@cache
def _trie(path: Path) -> marisa_trie.Trie:
    return marisa_trie.Trie().mmap(str(path))
