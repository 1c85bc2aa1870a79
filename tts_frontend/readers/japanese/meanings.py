"""Word vectors, by which what was learned of ピアノ holds for ギター.

A reading that has a sense weighs the vectors of three places: the content word before it, the one
after it, and all those nearby.
"""

from functools import cache
from math import sqrt
from typing import Any, Final

from tts_frontend.readers.japanese.plan import NOT_LOOKED_UP, Plan
from tts_frontend.readers.japanese.tries import MEANINGS
from tts_frontend.resources import MODELS_DIR

#: Row 0 of each is zeros, for a word with no vector and a reading with no sense.
VECTORS_PATH: Final = MODELS_DIR / "japanese" / "meanings.npy"
SENSES_PATH: Final = MODELS_DIR / "japanese" / "senses.npy"
PLACES: Final = (
    "meaning of the word before",
    "meaning of the word after",
    "meaning of the words nearby",
)
#: The length of a stored vector, whose parts are bytes.
STORED_LENGTH: Final = 200.0

_REACH: Final = 12
_ADJACENT_REACH: Final = 4


@cache
def vectors() -> Any:
    import numpy as np  # slow to import, and many a short text needs no vector

    return np.load(VECTORS_PATH).astype(np.float32) / STORED_LENGTH


@cache
def senses() -> Any:
    """Weights by sense, place and dimension."""
    import numpy as np

    return np.load(SENSES_PATH)


def meaning_of(plan: Plan) -> int:
    if plan.meaning == NOT_LOOKED_UP:
        word, row = plan.word, ""
        if plan.topic:
            # The vectors are mostly filed under standard spellings: 美味しい for おいしい.
            lemma = word.row.split(",", 8)[7].partition("-")[0] if word.known else ""
            is_name = word.pos2 == "固有名詞"
            row = ("" if is_name else MEANINGS.look_up(lemma)) or MEANINGS.look_up(word.base)
        plan.meaning = int(row) if row else 0
    return plan.meaning


def meanings_around(plans: list[Plan], index: int) -> list[int]:
    """The rows of the content word before, of the one after, and then of all that are near."""
    rows = [0, 0]
    for at in range(max(index - _REACH, 0), min(index + 1 + _REACH, len(plans))):
        if at != index and (row := meaning_of(plans[at])):
            rows.append(row)
            if index - _ADJACENT_REACH <= at < index:
                rows[0] = row
            elif index < at <= index + _ADJACENT_REACH and not rows[1]:
                rows[1] = row
    return rows


def meaning_scores(plans: list[Plan], index: int) -> list[float]:
    """For each of the word's choices in turn, what each of the `PLACES` adds to its log odds."""
    plan = plans[index]
    if plan.senses is None:
        weights = senses()[[choice.sense for choice in plan.choices]].astype("float32")
        plan.senses = weights.reshape(-1, weights.shape[-1])
    rows = meanings_around(plans, index)
    products: list[list[float]] = plan.senses.dot(vectors().take(rows, 0).T).tolist()
    scale = 1.0 / sqrt(max(len(rows) - 2, 1))
    scores: list[float] = []
    for at in range(0, len(products), len(PLACES)):
        nearby = 0.0
        for product in products[at + 2][2:]:
            nearby += product
        scores += [products[at][0], products[at + 1][1], nearby * scale]
    return scores
