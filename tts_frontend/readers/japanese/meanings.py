"""Word vectors, by which what was learned of ピアノ holds for ギター.

A reading that has a sense weighs the vectors of three places: the content word before it, the one
after it, and all those nearby.
"""

from math import sqrt
from operator import mul
from typing import Final

from tts_frontend.kernels import kernel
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

_NO_MEANING: Final = -2
_REACH: Final = 12
_ADJACENT_REACH: Final = 4


class ByteRows:
    """A file of rows of `DIMENSIONS` numbers, each a byte that counts steps from `ZERO`."""

    def __init__(self, name: str, step: float) -> None:
        self.path: Final = MODELS_DIR / "japanese" / f"{name}.bin"
        self.step: Final = step
        self._bytes = b""

    def read(self) -> bytes:
        if not len(self._bytes):
            self._bytes = self.path.read_bytes()
        return self._bytes

    def reopen(self) -> None:
        self._bytes = b""


#: A row for each word.
VECTORS: Final = ByteRows("meanings", 1 / 200)
#: A row for each of a sense's `PLACES`. Sense 0 is none.
SENSES: Final = ByteRows("senses", 1 / 32)


#: The rows of `VECTORS` of the words in one of the `PLACES`.
Place = list[int]


def scale_of(place: Place) -> float:
    """What turns the sum of its rows into its vector."""
    return VECTORS.step / sqrt(float(max(len(place), 1)))


def meaning_of(plan: Plan) -> int:
    """Its row of `VECTORS`, or `_NO_MEANING`."""
    if plan.meaning == NOT_LOOKED_UP:
        row = _row_of(plan.word) if plan.topic else ""
        plan.meaning = int(row) if row else _NO_MEANING
    return plan.meaning


def _row_of(word: Word) -> str:
    # The vectors are mostly filed under standard spellings: 美味しい for おいしい.
    has_lemma = word.known and word.pos2 != "固有名詞"
    lemma = word.lemma if has_lemma else word.base
    row: str = MEANINGS.look_up(lemma)
    return row if row or lemma == word.base else MEANINGS.look_up(word.base)


def places_around(plans: list[Plan], index: int) -> list[Place]:
    before: Place = []
    after: Place = []
    nearby: Place = []
    for at in range(max(index - _REACH, 0), min(index + 1 + _REACH, len(plans))):
        if at != index and (row := meaning_of(plans[at])) != _NO_MEANING:
            nearby.append(row)
            if index - _ADJACENT_REACH <= at < index:
                before = [row]
            elif index < at <= index + _ADJACENT_REACH and not after:
                after = [row]
    return [before, after, nearby]


def meaning_score(places: list[Place], sense: int, number: int) -> float:
    """What one of the `PLACES` adds to the log odds of a reading with this sense."""
    place = places[number]
    if not place:
        return 0.0
    product: int = _dot_rows(VECTORS.read(), place, SENSES.read(), sense * len(places) + number)
    return SENSES.step * scale_of(place) * float(product)


def dot_rows_in_python(vectors: bytes, rows: list[int], weights: bytes, row: int, /) -> int:
    """The sum of some rows of one table, times a row of another."""
    own = [weight - ZERO for weight in weights[row * DIMENSIONS : (row + 1) * DIMENSIONS]]
    products = [sum(map(mul, own, vectors[at * DIMENSIONS : (at + 1) * DIMENSIONS])) for at in rows]
    total: int = sum(products) - ZERO * len(rows) * sum(own)
    return total


_dot_rows: Final = kernel("dot_rows", dot_rows_in_python)
