"""A memory-mapped table from a key to a line of text. It is larger than a trie, and far quicker.

The file holds the number of buckets, where each begins and the last ends, and then the buckets.
In a bucket, each key comes after a newline, and its line after `KEY_END`.
"""

import mmap
import struct
from collections.abc import Mapping
from itertools import accumulate
from pathlib import Path
from typing import Any, Final
from zlib import crc32

#: Parts a key from its line. No text reaches the tables with a control character in it.
KEY_END: Final = "\x01"

_KEYS_A_BUCKET: Final = 2
_OFFSET_BYTES: Final = 4
_bounds_at: Final = struct.Struct("<II").unpack_from
_crc32: Final = crc32


class HashedTable:
    def __init__(self, path: Path) -> None:
        self.path: Final = path
        self._data: Any = None
        self._buckets = 0

    def get(self, key: str) -> str | None:
        if self._data is None:
            self._open()
        head = _head(key)
        hashed: int = _crc32(head)
        bounds: tuple[int, int] = _bounds_at(
            self._data, _OFFSET_BYTES * (hashed % self._buckets + 1)
        )
        bucket: bytes = self._data[bounds[0] : bounds[1]]
        start = bucket.find(head)
        if start < 0:
            return None
        end = bucket.find(b"\n", start + 1)
        return bucket[start + len(head) : len(bucket) if end < 0 else end].decode()

    def look_up(self, key: str) -> str:
        return self.get(key) or ""

    def reopen(self) -> None:
        self._data = None

    def _open(self) -> None:
        with self.path.open("rb") as file:
            self._buckets = int.from_bytes(file.read(_OFFSET_BYTES), "little")
            self._data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


def pack_table(lines: Mapping[str, str]) -> bytes:
    """The file that `HashedTable` reads."""
    buckets = [b""] * (len(lines) // _KEYS_A_BUCKET + 1)
    for key in sorted(lines):
        buckets[crc32(_head(key)) % len(buckets)] += _head(key) + lines[key].encode()
    bounds = accumulate(map(len, buckets), initial=_OFFSET_BYTES * (len(buckets) + 2))
    return struct.pack(f"<{len(buckets) + 2}I", len(buckets), *bounds) + b"".join(buckets)


def _head(key: str) -> bytes:
    return f"\n{key}{KEY_END}".encode()
