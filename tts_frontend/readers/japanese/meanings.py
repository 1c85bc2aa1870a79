"""Word vectors, by which what was learned of ピアノ holds for ギター.

A reading that has a sense weighs the vectors of three places: the content word before it, the one
after it, and all those nearby. Vectors are so short that a loop beats a call to numpy.
"""

from math import sqrt
from typing import Final

from mypy_extensions import i64, mypyc_attr

from tts_frontend.readers.japanese.plan import NOT_LOOKED_UP, Plan
from tts_frontend.readers.japanese.tries import MEANINGS
from tts_frontend.resources import MODELS_DIR
from tts_frontend.tagging.word import Word

PLACES: Final = (
    "meaning of the word before",
    "meaning of the word after",
    "meaning of the words nearby",
)
DIMENSIONS: Final = 64
#: The byte that stands for 0.
ZERO: Final = 128

_REACH: Final = 12
_ADJACENT_REACH: Final = 4


class ByteRows:
    """A file of rows of `DIMENSIONS` numbers, each a byte that counts steps from `ZERO`."""

    def __init__(self, name: str, step: float) -> None:
        self.path: Final = MODELS_DIR / "japanese" / f"{name}.bin"
        self.step: Final = step
        self._bytes = b""

    def read(self) -> bytes:
        if not self._bytes:
            self._bytes = self.path.read_bytes()
        return self._bytes

    def reopen(self) -> None:
        self._bytes = b""


#: A row for each word.
VECTORS: Final = ByteRows("meanings", 1 / 200)
#: A row for each of a sense's `PLACES`. Sense 0 is none.
SENSES: Final = ByteRows("senses", 1 / 32)


@mypyc_attr(acyclic=True)
class Place:
    """The sum of the vectors of the words in one of the `PLACES`."""

    def __init__(self, total: int, words: int) -> None:
        #: Two bytes to a dimension, the low one first, with `ZERO` in it once for each word.
        self.sums: Final[bytes] = total.to_bytes(2 * DIMENSIONS, "little")
        self.words: Final = words
        self.scale: Final[float] = VECTORS.step / sqrt(max(words, 1))


def meaning_of(plan: Plan) -> int:
    """Its vector, or 0, as one number with 16 bits to a dimension. One addition then adds all."""
    if plan.meaning == NOT_LOOKED_UP:
        plan.meaning = 0
        if plan.topic and (row := _row_of(plan.word)):
            start = int(row) * DIMENSIONS
            wide = bytearray(2 * DIMENSIONS)
            wide[::2] = VECTORS.read()[start : start + DIMENSIONS]
            plan.meaning = int.from_bytes(wide, "little")
    return plan.meaning


def _row_of(word: Word) -> str:
    # The vectors are mostly filed under standard spellings: 美味しい for おいしい.
    has_lemma = word.known and word.pos2 != "固有名詞"
    lemma = word.row.split(",", 8)[7].partition("-")[0] if has_lemma else word.base
    row: str = MEANINGS.look_up(lemma)
    return row if row or lemma == word.base else MEANINGS.look_up(word.base)


def places_around(plans: list[Plan], index: int) -> list[Place]:
    before = after = nearby = words = 0
    for at in range(max(index - _REACH, 0), min(index + 1 + _REACH, len(plans))):
        if at != index and (vector := meaning_of(plans[at])):
            nearby += vector
            words += 1
            if index - _ADJACENT_REACH <= at < index:
                before = vector
            elif index < at <= index + _ADJACENT_REACH and not after:
                after = vector
    return [Place(before, int(before != 0)), Place(after, int(after != 0)), Place(nearby, words)]


def meaning_scores(places: list[Place], sense: int) -> list[float]:
    """What each of the `PLACES` adds to the log odds of a reading with this sense."""
    return [
        SENSES.step * place.scale * _product(place, sense * len(places) + number)
        for number, place in enumerate(places)
    ]


def _product(place: Place, row: i64) -> int:
    weights, sums = SENSES.read(), place.sums
    zero: i64 = place.words * ZERO
    product: i64 = 0
    for at in range(i64(DIMENSIONS if zero else 0)):
        low: i64 = sums[2 * at]
        high: i64 = sums[2 * at + 1]
        weight: i64 = weights[row * DIMENSIONS + at]
        product += ((high << 8 | low) - zero) * (weight - ZERO)
    return product
