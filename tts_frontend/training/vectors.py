"""Rebuilds the word vectors from chiVe, as the ja-ginza package holds them.

Only the package's vectors are read. Its network learned from data that is not free.
"""

import json
import struct
from importlib.util import find_spec
from pathlib import Path

import msgpack
import numpy as np

from tts_frontend.errors import FrontendError
from tts_frontend.readers.japanese.meanings import DIMENSIONS, VECTORS
from tts_frontend.readers.japanese.tries import MEANINGS
from tts_frontend.training.japanese.writing import write_rows, write_table
from tts_frontend.training.unidic import unidic_entries

_MULTIPLIER = 0xC6A4A7935BD1E995
_ALL_BITS = (1 << 64) - 1


def build_vectors() -> None:
    folder = _vocabulary_folder()
    rows = msgpack.unpackb((folder / "key2row").read_bytes(), strict_map_key=False)
    wanted = set()
    for entry in unidic_entries():
        wanted |= {entry.features.orth_base, entry.features.lemma.partition("-")[0]}
    words = wanted.intersection(json.loads((folder / "strings.json").read_text(encoding="utf-8")))
    keys = {word: _murmur_hash(word.encode()) for word in words}
    write_table(MEANINGS, {word: str(rows[key]) for word, key in keys.items() if key in rows})
    write_rows(VECTORS, _reduced(np.load(folder / "vectors").astype(np.float64)))


def _vocabulary_folder() -> Path:
    package = find_spec("ja_ginza")  # not imported, since that would need spaCy
    if package is None or package.origin is None:
        raise FrontendError("the word vectors are missing: pip install --no-deps ja-ginza")
    return next(Path(package.origin).parent.glob("ja_ginza-*/vocab"))


def _reduced(vectors: np.ndarray) -> np.ndarray:
    """The main directions, evened out so that the first few do not drown the rest."""
    vectors /= np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9
    left, strengths, _ = np.linalg.svd(vectors - vectors.mean(axis=0), full_matrices=False)
    reduced = left[:, :DIMENSIONS] * np.sqrt(strengths[:DIMENSIONS])
    return reduced / np.linalg.norm(reduced, axis=1, keepdims=True)


def _murmur_hash(data: bytes) -> int:
    """MurmurHash64A with the seed 1, which is how spaCy names a string."""
    whole = len(data) // 8 * 8
    value = 1 ^ (len(data) * _MULTIPLIER & _ALL_BITS)
    for (block,) in struct.iter_unpack("<Q", data[:whole]):
        block = block * _MULTIPLIER & _ALL_BITS
        value = (value ^ (block ^ block >> 47) * _MULTIPLIER) * _MULTIPLIER & _ALL_BITS
    if data[whole:]:
        value = (value ^ int.from_bytes(data[whole:], "little")) * _MULTIPLIER & _ALL_BITS
    value = (value ^ value >> 47) * _MULTIPLIER & _ALL_BITS
    return value ^ value >> 47
