"""The Japanese reader's trained tables, memory-mapped, each from a key to a line of text.

words     a word's key -> its record (see `plan.Plan`), and a kanji -> its readings
entries   a spelling -> its record (see `entries`)
meanings  a word -> its row of the word vectors (see `meanings`)

The entries would take three times the room in a hashed table, so they are in a trie. There each key
is stored with its line after it.
"""

from typing import Final

import marisa_trie

from tts_frontend.hashed import KEY_END, HashedTable
from tts_frontend.resources import MODELS_DIR


class Table:
    def __init__(self, name: str) -> None:
        self.path: Final = MODELS_DIR / "japanese" / f"{name}.marisa"
        self._trie: marisa_trie.Trie | None = None

    @property
    def trie(self) -> marisa_trie.Trie:
        if self._trie is None:
            self._trie = marisa_trie.Trie().mmap(str(self.path))
        return self._trie

    def look_up(self, key: str) -> str:
        found: list[str] = self.trie.keys(key + KEY_END)
        return found[0][len(key) + 1 :] if found else ""

    def reopen(self) -> None:
        self._trie = None


WORDS: Final = HashedTable(MODELS_DIR / "japanese" / "words.table")
ENTRIES: Final = Table("entries")
MEANINGS: Final = HashedTable(MODELS_DIR / "japanese" / "meanings.table")
