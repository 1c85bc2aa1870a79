"""MeCab's compiled user dictionaries, written and read.

They are the files that pyopenjtalk writes and reads, so a program that keeps one between runs can
be started with or without us.
"""

import csv
import struct
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from tts_frontend.errors import FrontendError

#: How many context ids Open JTalk's dictionary has. A user dictionary must have as many.
CONTEXTS = 1377

# A magic number, five counts, the sizes of the trie, the entries and their features, the encoding.
_HEADER = struct.Struct("<I20xIII4x32s")
_MAGIC = 0xEF718F77
# Left and right context ids, a POS id, the cost, and where the features start.
_ENTRY = struct.Struct("<HH2xhI4x")
_COUNT_BITS = 8
_SETTINGS = {
    "dicrc": "cost-factor = 800\nbos-feature = BOS/EOS,*,*,*,*,*,*,*,*\n",
    "matrix.def": f"{CONTEXTS} {CONTEXTS}\n",
}
# In a process of its own, because MeCab exits on what it dislikes, and prints its progress.
_COMPILE = (
    "import fugashi; fugashi.build_dictionary('index -f utf-8 -t utf-8 -d . -u out.dic rows.csv')"
)


def compile_rows(rows: Iterable[list[str]], name: str) -> bytes:
    """Each row is a word, two context ids, a cost and features."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for file_name, text in _SETTINGS.items():
            (folder / file_name).write_text(text)
        with (folder / "rows.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
        command = [sys.executable, "-c", _COMPILE]
        done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True)
        if done.returncode or not (folder / "out.dic").exists():
            cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            raise FrontendError(f"{name}: MeCab could not compile it ({cause})")
        return (folder / "out.dic").read_bytes()


def read_compiled(path: str) -> list[list[str]]:
    """The rows that were compiled, in their order."""
    data = Path(path).read_bytes()
    try:
        return [cells for _, cells in sorted(_rows(data))]
    except (struct.error, ValueError, LookupError, csv.Error) as error:
        raise FrontendError(
            f"{path} is not a compiled MeCab dictionary; make one with mecab_dict_index"
        ) from error


def _rows(data: bytes) -> Iterator[tuple[int, list[str]]]:
    magic, trie_bytes, entry_bytes, _, charset = _HEADER.unpack_from(data)
    if magic ^ _MAGIC != len(data):
        raise ValueError("the header does not give the file's size")
    encoding = charset.rstrip(b"\0").decode()
    entries = _HEADER.size + trie_bytes
    for key, leaf in _keys(np.frombuffer(data[_HEADER.size : entries], "<i4").reshape(-1, 2)):
        first, count = divmod(leaf, 1 << _COUNT_BITS)
        for number in range(first, first + count):
            *numbers, offset = _ENTRY.unpack_from(data, entries + number * _ENTRY.size)
            start = entries + entry_bytes + offset
            features = data[start : data.index(b"\0", start)].decode(encoding)
            cells = next(csv.reader([features])) if '"' in features else features.split(",")
            yield offset, [key.decode(encoding), *map(str, numbers), *cells]


def _keys(trie: np.ndarray) -> Iterator[tuple[bytes, int]]:
    """Every key of a double array, with its value. A unit's check is the base of its parent."""
    bases, checks = trie[:, 0].tolist(), trie[:, 1].tolist()
    children: dict[int, list[int]] = {}
    for unit in np.flatnonzero(trie[:, 1]).tolist():
        children.setdefault(checks[unit], []).append(unit)
    pending = [(bases[0], b"")]
    while pending:
        base, key = pending.pop()
        for unit in children.pop(base, ()):
            if unit == base:
                yield key, -bases[unit] - 1
            else:
                pending.append((bases[unit], key + bytes([unit - base - 1])))
