"""Every weight of the Japanese reader, in one hash table that is used without being parsed.

A weight's key is the hash of its owner (a reading, a kind of word) plus a feature, which is a sum
of hashes too, so scoring builds no strings. A slot is three bytes: 16 bits of the key that did not
choose the slot, and the weight. A full slot passes the search on to the next.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Final
from zlib import crc32

from mypy_extensions import i64

from tts_frontend.resources import MODELS_DIR

_SLOT_MASK: Final = (1 << 20) - 1
_CHECK_SHIFT: Final = 20
_CHECK_MASK: Final = 0xFFFF
# A byte holds a weight in sixteenths, offset so that 0 can mean an empty slot.
_STEP: Final = 0.0625
_OFFSET: Final = 128


def hash_of(name: str) -> int:
    """44 bits, enough to fill a slot's number and its check."""
    data = name.encode()
    forward: int = crc32(data)
    backward: int = crc32(data[::-1])
    return forward + (backward << 12)


def hash_of_character(char: str) -> int:
    return ord(char) * 0x2545F491


class WeightTable:
    def __init__(self, path: Path) -> None:
        self.path: Final = path
        self._slots = b""

    def get(self, key: i64) -> float:
        slots = self._slots or self._load()
        check = (key >> _CHECK_SHIFT) & _CHECK_MASK
        slot = key & _SLOT_MASK
        while True:
            stored: i64 = slots[3 * slot + 2]
            if not stored:
                return 0.0
            high: i64 = slots[3 * slot]
            low: i64 = slots[3 * slot + 1]
            if high << 8 | low == check:
                return float(stored - _OFFSET) * _STEP
            slot = (slot + 1) & _SLOT_MASK

    def add_up(self, total: float, owner: i64, features: list[int]) -> float:
        """`total` with the owner's weight for each feature."""
        slots = self._slots or self._load()
        # Few of these slots are in the processor's cache. A pass with nothing to decide fetches
        # them all at once, where the searches would wait for each in turn.
        filled: i64 = 0
        for feature in features:
            key: i64 = owner + feature
            stored: i64 = slots[3 * (key & _SLOT_MASK) + 2]
            filled |= stored
        if filled:
            for feature in features:
                total += self.get(owner + feature)
        return total

    def reopen(self) -> None:
        self._slots = b""

    def _load(self) -> bytes:
        self._slots = self.path.read_bytes()
        return self._slots


WEIGHTS: Final = WeightTable(MODELS_DIR / "japanese" / "weights.bin")


def pack_weights(weights: Mapping[int, float]) -> bytes:
    """The file that `WeightTable` reads."""
    if len(weights) > _SLOT_MASK * 2 // 3:
        raise ValueError(f"{len(weights)} weights would crowd the table")
    slots = bytearray(3 * (_SLOT_MASK + 1))
    for key in sorted(weights):
        slot = key & _SLOT_MASK
        while slots[3 * slot + 2]:
            slot = (slot + 1) & _SLOT_MASK
        check = (key >> _CHECK_SHIFT) & _CHECK_MASK
        stored = min(max(round(weights[key] / _STEP) + _OFFSET, 1), 255)
        slots[3 * slot : 3 * slot + 3] = bytes([check >> 8, check & 0xFF, stored])
    return bytes(slots)
