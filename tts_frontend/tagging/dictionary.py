"""UniDic's compiled dictionary, read in place.

The file holds a header, a double-array trie from a surface to its entries, the entries, and their
rows as NUL-terminated text. A second file holds the cost of each word after each other.
"""

import mmap
import os
import struct
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Final

import unidic_lite

DICTIONARY_DIR = Path(unidic_lite.DICDIR)

_HEADER_BYTES = 72
# Left and right context ids, a POS id, the cost, and where the row starts.
_ENTRY: Final = struct.Struct("<HHxxhIxxxx")
_ENTRY_BYTES: Final = 16
_unpack_entry: Final = _ENTRY.unpack_from
_MATRIX_HEADER_BYTES: Final = 4
_CONTEXTS: Final = 5981


class Dictionary:
    def __init__(self) -> None:
        with (DICTIONARY_DIR / "sys.dic").open("rb") as file:
            self._data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        trie_bytes, entry_bytes = struct.unpack_from("<II", self._data, 24)
        self._entries: int = _HEADER_BYTES + trie_bytes
        self._rows: int = self._entries + entry_bytes
        self._trie = memoryview(self._data)[_HEADER_BYTES : self._entries].cast("i")
        self._root: int = self._trie[0]

    def entries(self) -> Iterator[tuple[int, int, int, int]]:
        """Every entry's left id, right id, cost and row offset."""
        for left, right, cost, row in _ENTRY.iter_unpack(self._data[self._entries : self._rows]):
            yield left, right, cost, self._rows + row

    def row_at(self, offset: int) -> str:
        return self._data[offset : self._data.find(b"\0", offset)].decode()

    def entries_of(self, surface: str) -> list[tuple[int, int, str]]:
        """The context id, cost and row of each entry that is spelled so."""
        trie = self._trie
        state = self._root
        for byte in surface.encode(errors="surrogatepass"):
            unit = 2 * (state + byte + 1)
            if unit >= len(trie) or trie[unit + 1] != state:
                return []
            state = trie[unit]
        if trie[2 * state + 1] != state or trie[2 * state] >= 0:
            return []
        entries = [_unpack_entry(self._data, at) for at in self._places(state)]
        return [(left, cost, self.row_at(self._rows + row)) for left, _, cost, row in entries]

    def row_of(self, surface: str, context: int, cost: int) -> str:
        """The row of a word that MeCab has found. Of entries that tie, MeCab takes the first.

        In this dictionary, every entry's left and right context ids are the same.
        """
        trie = self._trie
        state = self._root
        for byte in surface.encode():
            state = trie[2 * (state + byte + 1)]
        for at in self._places(state):
            entry: tuple[int, int, int, int] = _unpack_entry(self._data, at)
            if entry[2] == cost and entry[0] == context:
                return self.row_at(self._rows + entry[3])
        raise LookupError(f"{surface} is not in {DICTIONARY_DIR / 'sys.dic'}")

    def _places(self, state: int) -> range:
        leaf: int = -self._trie[2 * state] - 1
        start = self._entries + (leaf >> 8) * _ENTRY_BYTES
        return range(start, start + (leaf & 0xFF) * _ENTRY_BYTES, _ENTRY_BYTES)


@cache
def dictionary() -> Dictionary:
    return Dictionary()


@cache
def _matrix() -> int:
    # Not mapped: a second mapping beside MeCab's would count its 70 MB against a worker twice.
    return os.open(DICTIONARY_DIR / "matrix.bin", os.O_RDONLY)


@lru_cache(maxsize=16_384)
def connection_cost(before: int, after: int) -> int:
    """What MeCab charges for a word with one context id after a word with another."""
    offset = _MATRIX_HEADER_BYTES + 2 * (before + _CONTEXTS * after)
    return int.from_bytes(os.pread(_matrix(), 2, offset), "little", signed=True)
