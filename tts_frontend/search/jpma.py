"""The codes of Yasukawa and Yokoo: each kana stands for its row of the syllabary."""

from functools import cache

import numpy as np

from tts_frontend.errors import FrontendError
from tts_frontend.yaml_tables import open_table

METHODS = ("jpma-1", "jpma-2")
#: Stands before, between and after passages, in packed kana and in codes. The paper writes it $.
EDGE = 1
#: Bits that hold one code. Code 0 marks a dropped kana.
CODE_BITS = 5

_DROPPED = 0
_EDGE_LETTER = chr(ord("ァ") - 1)
_PACKING = ord(_EDGE_LETTER) - EDGE


def check_method(method: str) -> str:
    if method not in METHODS:
        raise FrontendError(f"unknown method {method!r}; choose from {', '.join(METHODS)}")
    return method


def pack(readings: list[str]) -> np.ndarray:
    """Katakana readings at one byte a letter, each between two EDGEs."""
    return _bytes(_EDGE_LETTER.join(["", *readings, ""]))


def _bytes(kana: str) -> np.ndarray:
    return (np.frombuffer(kana.encode("utf-16-le"), dtype="<u2") - _PACKING).astype(np.uint8)


class _Table:
    def __init__(self) -> None:
        with open_table("search/jpma") as table:
            self.letters = ["", "$", *table["codes"]]
            if len(self.letters) > 1 << CODE_BITS:
                raise ValueError(f"there is room for {(1 << CODE_BITS) - 2} codes")
            self.every = np.zeros(256, dtype=np.uint8)
            self.every[EDGE] = EDGE
            for code, kana in enumerate(table["codes"].values(), EDGE + 1):
                self.every[_bytes(kana)] = code
            self.first = self.every.copy()
            self.first[_bytes(table["special"])] = _DROPPED
            self.later = self.first.copy()
            self.later[_bytes(table["vowels"])] = _DROPPED


_table = cache(_Table)


def encode(packed: np.ndarray, method: str) -> tuple[np.ndarray, np.ndarray]:
    """The codes of packed kana, and for each kana whether it gave one."""
    table = _table()
    if check_method(method) == "jpma-1":
        codes = table.every[packed]
    else:
        codes = table.later[packed]
        firsts = np.flatnonzero(packed[:-1] == EDGE) + 1
        codes[firsts] = table.first[packed[firsts]]
    kept = codes != _DROPPED
    return codes[kept], kept


def jpma(kana: str, method: str) -> str:
    """The code as the paper writes it: オオキナキンカ gives あかなかか in jpma-2."""
    codes, _ = encode(pack([kana]), method)
    return "".join(_table().letters[code] for code in codes[1:-1])
