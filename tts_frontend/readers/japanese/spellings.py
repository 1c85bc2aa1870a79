"""Finds the entries' spellings that a text may begin with, far quicker than their trie can.

The file is a Bloom filter. It misses none, and takes about one other string in a thousand for one.
"""

from collections.abc import Iterable
from typing import Final

from mypy_extensions import i64

from tts_frontend.resources import MODELS_DIR

_BITS: Final = 1 << 24
_PROBES: Final = 4
# Hashes stay below 2**31, so that their products fit a machine word.
_MULTIPLIER: Final = 0x5BD1E995
_HASH_MASK: Final = (1 << 31) - 1
_HIGH_HALF: Final = 30


def _extended(hashed: i64, code: i64) -> i64:
    mixed = (hashed + code) * _MULTIPLIER
    return (mixed ^ (mixed >> _HIGH_HALF)) & _HASH_MASK


def _bit(hashed: i64, probe: i64) -> i64:
    return (hashed + probe * (hashed * _MULTIPLIER >> _HIGH_HALF | 1)) & (_BITS - 1)


class SpellingFilter:
    def __init__(self) -> None:
        self.path: Final = MODELS_DIR / "japanese" / "spellings.bin"
        self._bits = b""

    def prefixes(self, text: str, start: i64, end: i64) -> list[str]:
        """Those of `text[start:end]`, the shortest first."""
        if not len(self._bits):
            self._bits = self.path.read_bytes()
        found: list[str] = []
        hashed: i64 = 0
        for at in range(start, end):
            hashed = _extended(hashed, ord(text[at]))
            if self._holds(hashed):
                found.append(text[start : at + 1])
        return found

    def _holds(self, hashed: i64) -> bool:
        for probe in range(i64(_PROBES)):
            bit = _bit(hashed, probe)
            byte: i64 = self._bits[bit >> 3]
            if not byte >> (bit & 7) & 1:
                return False
        return True

    def reopen(self) -> None:
        self._bits = b""


SPELLINGS: Final = SpellingFilter()


def pack_spellings(spellings: Iterable[str]) -> bytes:
    """The file that `SpellingFilter` reads."""
    bits = bytearray(_BITS // 8)
    for spelling in spellings:
        hashed: i64 = 0
        for char in spelling:
            hashed = _extended(hashed, ord(char))
        for probe in range(_PROBES):
            bit: int = _bit(hashed, probe)
            bits[bit >> 3] |= 1 << (bit & 7)
    return bytes(bits)
