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

from tts_frontend.kernels import kernel

#: Parts a key from its line. No text reaches the tables with a control character in it.
KEY_END: Final = "\x01"

_KEYS_A_BUCKET: Final = 2
_OFFSET_BYTES: Final = 4


def line_in_python(table: Any, key: str, /) -> str | None:
    head = _head(key)
    bucket = crc32(head) % int.from_bytes(table[:_OFFSET_BYTES], "little")
    start, end = struct.unpack_from("<II", table, _OFFSET_BYTES * (bucket + 1))
    lines: bytes = table[start:end]
    _, found, rest = lines.partition(head)
    return rest.partition(b"\n")[0].decode() if found else None


_line_of: Final = kernel("line_of", line_in_python)


class HashedTable:
    def __init__(self, path: Path) -> None:
        self.path: Final = path
        self._data: Any = None

    def get(self, key: str) -> str | None:
        if self._data is None:
            self._open()
        return _line_of(self._data, key)

    def look_up(self, key: str) -> str:
        return self.get(key) or ""

    def reopen(self) -> None:
        self._data = None

    def _open(self) -> None:
        with self.path.open("rb") as file:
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
