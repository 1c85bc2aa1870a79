"""Every sparse weight of the Japanese reader, in one hash table that is used without being parsed.

A weight's key is the hash of its owner (a reading, a kind of word) plus a feature, which is a sum
of hashes too, so scoring builds no strings. After a header that names the format, a slot is three
bytes: 16 bits of the key that did not choose the slot, and the weight. A full slot passes the
search on to the next.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Final
from zlib import crc32

from mypy_extensions import i64

from tts_frontend.errors import FrontendError
from tts_frontend.kernels import kernel
from tts_frontend.resources import MODELS_DIR

#: Of every file in `models/japanese`. Raise it when a feature or a record changes its meaning.
VERSION: Final = 3
#: A byte holds a weight in steps of this size, offset so that 0 can mean an empty slot.
STEP: Final = 0.0625

_SLOT_MASK: Final = (1 << 21) - 1
_CHECK_SHIFT: Final = 21
_CHECK_MASK: Final = 0xFFFF
_OFFSET: Final = 128
_HEADER: Final = f"tts-frontend japanese model, version {VERSION}\n".encode()

#: Beyond this, searches grow long.
MOST_WEIGHTS: Final = _SLOT_MASK // 2


def hash_in_python(name: str, /) -> int:
    data = name.encode()
    return crc32(data) + (crc32(data[::-1]) << 12)


_hash_of: Final = kernel("hash_of", hash_in_python)


def hash_of(name: str) -> int:
    """44 bits, enough to fill a slot's number and its check."""
    return _hash_of(name)


def hash_of_character(text: str, at: int = 0) -> int:
    code: i64 = ord(text[at])
    return code * 0x2545F491


def _steps_of(slots: bytes, key: i64) -> i64:
    check = (key >> _CHECK_SHIFT) & _CHECK_MASK
    slot = key & _SLOT_MASK
    while True:
        stored: i64 = slots[3 * slot + 2]
        if not stored:
            return 0
        high: i64 = slots[3 * slot]
        low: i64 = slots[3 * slot + 1]
        if high << 8 | low == check:
            return stored - _OFFSET
        slot = (slot + 1) & _SLOT_MASK


def add_up_in_python(slots: bytes, owner: int, features: list[int], /) -> int:
    return sum([int(_steps_of(slots, owner + feature)) for feature in features])


_add_up: Final = kernel("add_up", add_up_in_python)


class WeightTable:
    def __init__(self, path: Path) -> None:
        self.path: Final = path
        self._slots = b""

    def get(self, key: i64) -> float:
        if not len(self._slots):
            self._load()
        return float(_steps_of(self._slots, key)) * STEP

    def add_up(self, owner: int, features: list[int]) -> float:
        """The sum of the owner's weights for the features."""
        steps: int = _add_up(self._slots if len(self._slots) else self._load(), owner, features)
        return steps * STEP

    def reopen(self) -> None:
        self._slots = b""

    def _load(self) -> bytes:
        with self.path.open("rb") as file:
            if file.read(len(_HEADER)) != _HEADER:
                raise FrontendError(
                    f"{self.path} is not a model of version {VERSION}; install or train it again"
                )
            self._slots = kernel("in_huge_pages", bytes)(file.read())
        return self._slots


WEIGHTS: Final = WeightTable(MODELS_DIR / "japanese" / "weights.bin")


def pack_weights(weights: Mapping[int, float]) -> bytes:
    """The file that `WeightTable` reads."""
    if len(weights) > MOST_WEIGHTS:
        raise ValueError(f"{len(weights)} weights would crowd the table")
    slots = bytearray(3 * (_SLOT_MASK + 1))
    for key in sorted(weights):
        slot = key & _SLOT_MASK
        while slots[3 * slot + 2]:
            slot = (slot + 1) & _SLOT_MASK
        check = (key >> _CHECK_SHIFT) & _CHECK_MASK
        stored = min(max(round(weights[key] / STEP) + _OFFSET, 1), 255)
        slots[3 * slot : 3 * slot + 3] = bytes([check >> 8, check & 0xFF, stored])
    return _HEADER + bytes(slots)
