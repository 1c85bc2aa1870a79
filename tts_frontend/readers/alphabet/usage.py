"""How common a spelling is in English, for words that could be initials or romaji as well."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

import marisa_trie

from tts_frontend.readers.alphabet.english.entries import save_trie
from tts_frontend.resources import MODELS_DIR

USAGE_PATH = MODELS_DIR / "router" / "usage.marisa"

_RECORD = "B??"


class Usage(NamedTuple):
    """`rarity` is -10 log10 of the frequency in English text."""

    rarity: int = 80
    is_name: bool = False
    #: Whether its capitals are well-known initials, as WHO is.
    is_initials: bool = False

    @property
    def frequency(self) -> float:
        return 10 ** (-self.rarity / 10)


def english_usage(word: str, path: Path = USAGE_PATH) -> Usage:
    records = _trie(path).get(word.lower())
    return Usage(*records[0]) if records else Usage()


def save_usage(usage: Mapping[str, Usage], path: Path) -> None:
    save_trie(marisa_trie.RecordTrie(_RECORD, sorted(usage.items())), path)


@cache
def _trie(path: Path) -> marisa_trie.RecordTrie:
    return marisa_trie.RecordTrie(_RECORD).mmap(str(path))
