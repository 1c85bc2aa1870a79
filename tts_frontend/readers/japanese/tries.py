"""The Japanese reader's trained tables: memory-mapped tries from a key to a line of text.

words     a word's key -> its record (see `plan.Plan`), and a kanji -> its readings
entries   a spelling -> its record (see `entries`)
meanings  a word -> its row of the word vectors (see `meanings`)

Each key is stored with its line after it. The entries are also there alone, to be found by prefix.
"""

from typing import Final

import marisa_trie

from tts_frontend.resources import MODELS_DIR

#: Parts a key from its line. No text reaches the tables with a control character in it.
KEY_END: Final = "\x01"


class Table:
    def __init__(self, name: str) -> None:
        self.path: Final = MODELS_DIR / "japanese" / f"{name}.marisa"
        self._trie: marisa_trie.Trie | None = None

    @property
    def trie(self) -> marisa_trie.Trie:
        if self._trie is None:
            self._trie = marisa_trie.Trie().mmap(str(self.path))
        return self._trie

    def prefixes(self, text: str) -> list[str]:
        found: list[str] = self.trie.prefixes(text)
        return found

    def look_up(self, key: str) -> str:
        found: list[str] = self.trie.keys(key + KEY_END)
        return found[0][len(key) + 1 :] if found else ""

    def reopen(self) -> None:
        self._trie = None


WORDS: Final = Table("words")
ENTRIES: Final = Table("entries")
MEANINGS: Final = Table("meanings")
