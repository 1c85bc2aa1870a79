"""The accent of a word that the dictionary lacks, from how it ends."""

from collections.abc import Mapping
from enum import StrEnum
from functools import cache
from typing import Final

from tts_frontend.accent.moras import is_weak, syllable_head
from tts_frontend.resources import MODELS_DIR
from tts_frontend.tables import load_table

ENDINGS_FILE: Final = "endings.tsv"
_LONG_WORD: Final = 6

#: For each ending, the nucleus counted back from the end (1 is the last mora), or 0 for flat.
Endings = Mapping[str, int]


class Stock(StrEnum):
    """Each has its own habits of accent."""

    LOAN = "loan"
    #: A Japanese person's.
    NAME = "name"
    PLACE = "place"
    #: Any other Japanese or Chinese word.
    WORD = "word"


def guess_accent(moras: list[str], stock: Stock, endings: Endings | None = None) -> int:
    known = _shipped_endings() if endings is None else endings
    back = next((known[key] for key in ending_keys(moras, stock) if key in known), 3)
    return syllable_head(moras, len(moras) + 1 - back) if back else 0


def ending_keys(moras: list[str], stock: Stock) -> list[str]:
    """Descriptions of a word's end, the most exact first."""
    length = len(moras)
    places = range(max(length - 4, 1), length + 1)
    shape = "".join("-" if is_weak(moras, place) else "o" for place in places)
    kind = f"{stock} {min(length, _LONG_WORD)} {shape}"
    return [f"{kind} {''.join(moras[-count:])}" for count in (_LONG_WORD, 3, 2, 1)] + [kind]


@cache
def _shipped_endings() -> Endings:
    path = MODELS_DIR / "accent" / ENDINGS_FILE
    return dict(load_table(path, 2, lambda key, back: (key, int(back))))
