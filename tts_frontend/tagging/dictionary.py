"""UniDic's compiled dictionary, read in place.

A dictionary file holds a header, a double-array trie from a surface to its entries, the entries,
and their rows as NUL-terminated text. One is for listed words. Another, keyed by the class of a
character, is for unknown ones, whose entries are numbered down from -1 here.
"""

import mmap
import os
import struct
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, Final

import unidic_lite

from tts_frontend.resources import MODELS_DIR

DICTIONARY_DIR: Final = Path(unidic_lite.DICDIR)
CONTEXTS: Final = 5981
#: The contexts that a search meets most, in order. They change its speed, and never its result.
FREQUENT_CONTEXTS_PATH: Final = MODELS_DIR / "japanese" / "contexts.txt"

_HEADER_BYTES: Final = 72
# Left and right context ids, a POS id, the cost, and where the row starts.
_ENTRY: Final = struct.Struct("<HHxxhIxxxx")
_ENTRY_BYTES: Final = 16
_unpack_entry: Final = _ENTRY.unpack_from
_MATRIX_HEADER_BYTES: Final = 4
_CLASS_NAME_BYTES: Final = 32
_USUAL_ROW_BYTES: Final = 384
_pread: Final[Any] = getattr(os, "pread", None)


def _mapped(name: str) -> mmap.mmap:
    with (DICTIONARY_DIR / name).open("rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


class Dictionary:
    """Every entry's left and right context ids are the same."""

    def __init__(self, name: str) -> None:
        self._data: Final = _mapped(name)
        self._file: Final[int] = os.open(DICTIONARY_DIR / name, os.O_RDONLY)
        trie_bytes, entry_bytes = struct.unpack_from("<II", self._data, 24)
        self._entries: Final[int] = _HEADER_BYTES + trie_bytes
        self._rows: Final[int] = self._entries + entry_bytes
        self.trie: Final = memoryview(self._data)[_HEADER_BYTES : self._entries].cast("i")
        self.entry_table: Final = memoryview(self._data)[self._entries : self._rows]

    def __len__(self) -> int:
        return len(self.entry_table) // _ENTRY_BYTES

    def entries(self) -> Iterator[tuple[int, int, int, int]]:
        """Every entry's left id, right id, cost and row offset."""
        for left, right, cost, row in _ENTRY.iter_unpack(self.entry_table):
            yield left, right, cost, self._rows + row

    def row_at(self, offset: int) -> str:
        # Read through the mapping, rows would bring 150 MB of their neighbours into each worker.
        data: bytes = _pread(self._file, _USUAL_ROW_BYTES, offset) if _pread else b""
        end = data.find(b"\0")
        row: bytes = data[:end] if end >= 0 else self._data[offset : self._data.find(b"\0", offset)]
        return row.decode()

    def entry(self, number: int) -> tuple[int, int, str]:
        """Its context id, cost and row."""
        entry: tuple[int, int, int, int] = _unpack_entry(self.entry_table, number * _ENTRY_BYTES)
        return entry[0], entry[2], self.row_at(self._rows + entry[3])

    def numbers_of(self, surface: str) -> range:
        """Those of the entries that are spelled so."""
        trie = self.trie
        state: int = trie[0]
        for byte in surface.encode(errors="surrogatepass"):
            unit = 2 * (state + byte + 1)
            if unit >= len(trie) or trie[unit + 1] != state:
                return range(0)
            state = trie[unit]
        if trie[2 * state + 1] != state or trie[2 * state] >= 0:
            return range(0)
        leaf: int = -trie[2 * state] - 1
        return range(leaf >> 8, (leaf >> 8) + (leaf & 0xFF))

    def number_of(self, surface: str, context: int, cost: int) -> int:
        """Of entries that tie, MeCab takes the first."""
        for number in self.numbers_of(surface):
            left, _, own_cost, _ = _unpack_entry(self.entry_table, number * _ENTRY_BYTES)
            if (left, own_cost) == (context, cost):
                return number
        raise LookupError(f"{surface} is not in the dictionary of {DICTIONARY_DIR}")


_LISTED: Final = Dictionary("sys.dic")
#: What MeCab charges for a word with one context id after a word with another.
CONNECTIONS: Final = memoryview(_mapped("matrix.bin"))[_MATRIX_HEADER_BYTES:].cast("h")


def dictionary() -> Dictionary:
    return _LISTED


@cache
def unknown_words() -> Dictionary:
    return Dictionary("unk.dic")


def entry_numbered(number: int) -> tuple[int, int, str]:
    """The context id, cost and row of a listed or an unknown word."""
    return _LISTED.entry(number) if number >= 0 else unknown_words().entry(~number)


@cache
def character_classes() -> tuple[list[str], bytes]:
    """The names of the classes, and MeCab's record of each character."""
    data = (DICTIONARY_DIR / "char.bin").read_bytes()
    end = 4 + _CLASS_NAME_BYTES * int.from_bytes(data[:4], "little")
    return [name.decode() for name in data[4:end].split(b"\0") if name], data[end:]


def connection_cost(before: int, after: int) -> int:
    cost: int = CONNECTIONS[before + CONTEXTS * after]
    return cost
