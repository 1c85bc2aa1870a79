"""Every entry of unidic-lite, read straight from its compiled dictionary."""

import struct
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tts_frontend.japanese.tagger import DICTIONARY_DIR
from tts_frontend.japanese.word import Features, parse_features

_HEADER_BYTES = 72
_TOKEN = struct.Struct("<HHHhII")


class Entry(NamedTuple):
    """A row with its context ids, its cost (lower is likelier) and its place in the file."""

    features: Features
    left_id: int
    right_id: int
    cost: int
    offset: int


def unidic_entries() -> Iterator[Entry]:
    data = (DICTIONARY_DIR / "sys.dic").read_bytes()
    trie_bytes, token_bytes = struct.unpack_from("<II", data, 24)
    tokens_start = _HEADER_BYTES + trie_bytes
    rows_start = tokens_start + token_bytes
    for left, right, _, cost, offset, _ in _TOKEN.iter_unpack(data[tokens_start:rows_start]):
        start = rows_start + offset
        row = data[start : data.index(b"\0", start)].decode()
        yield Entry(parse_features(row), left, right, cost, start)


def connection_costs() -> np.ndarray:
    """`costs[left_id of the next word, right_id of the word before]`."""
    path = DICTIONARY_DIR / "matrix.bin"
    columns, rows = np.fromfile(path, dtype="<u2", count=2)
    return np.memmap(path, dtype="<i2", mode="r", offset=4, shape=(int(rows), int(columns)))
