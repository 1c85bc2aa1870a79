"""A small convolutional network, which scores boundaries, falls and breaths at each unit."""

from collections.abc import Mapping
from functools import cache
from itertools import count
from struct import Struct
from typing import Any, Final

import numpy as np

from tts_frontend.accent.combination import Advice
from tts_frontend.accent.inputs import VERDICTS, Place, traits, verdict_of
from tts_frontend.accent.layers import embedding_of, layers_of
from tts_frontend.accent.paths import FORBIDDEN, MOVES, Step
from tts_frontend.accent.unit import Unit
from tts_frontend.resources import MODELS_DIR

NETWORK_FILE: Final = "network.npz"

#: A row of odds holds the `MOVES`, then a breath before the unit, then each `Place` of a fall:
#: in a unit that goes on with a phrase, and in one that begins it.
BREATH_COLUMN: Final = len(MOVES)
FIRST_PLACE_COLUMN: Final[int] = BREATH_COLUMN + 1
COLUMNS: Final[int] = FIRST_PLACE_COLUMN + 2 * len(Place)

_PLACES: Final[int] = len(Place)
_DOUBLE: Final = 8
_unpack_places: Final = Struct(f"{_PLACES}d").unpack_from
_NUMBERS: Final = count(1)


def move_penalties() -> np.ndarray:
    """For each of the `VERDICTS`, what its limits add to the score of each move."""
    rows = [[FORBIDDEN * move.breaks(*verdict[:2]) for move in MOVES] for verdict in VERDICTS]
    return np.array(rows, dtype=np.float32)


class Network:
    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._number: Final[int] = next(_NUMBERS)
        names = arrays["vocabulary"].tobytes().decode().split("\n")
        weights = {name: arrays[name].astype(np.float32) for name in arrays if name != "vocabulary"}
        # The limits and the output's bias are applied in one step.
        offsets = np.tile(weights["output_bias"].astype(float), (len(VERDICTS), 1))
        offsets[:, : len(MOVES)] += move_penalties()
        layers: Any = layers_of(weights, offsets, FIRST_PLACE_COLUMN)
        embedding: Any = embedding_of(names, weights["embedding"])
        self._embed: Final = embedding.sum
        self._odds: Final = layers.odds
        #: A phrase's confidence is `ceiling * chance ** power`.
        self.ceiling: Final[float] = float(weights["calibration"][0])
        self.power: Final[float] = float(weights["calibration"][1])
        #: The most moras that a speaker says in one breath.
        self.longest_breath: Final[int] = int(weights["longest_breath"])

    def odds(self, units: list[Unit], advice: list[Advice]) -> tuple[list[Step], bytes]:
        """A step for each unit, and what `place_scores` reads."""
        inputs = [u.inputs if u.encoder == self._number else self.encode(u) for u in units]
        verdicts = [verdict_of(unit, advice[at]) for at, unit in enumerate(units)]
        found: tuple[list[Any], bytes] = self._odds(inputs, verdicts)
        return [Step(row) for row in found[0]], found[1]

    def encode(self, unit: Unit) -> bytes:
        unit = unit.free or unit
        if unit.encoder != self._number:
            unit.inputs = self._embed(traits(unit))
            unit.encoder = self._number
        return unit.inputs


def place_scores(scores: bytes, index: int, begins: bool) -> tuple[float, ...]:
    """The log odds of each `Place` of a fall in a unit."""
    column = FIRST_PLACE_COLUMN + (_PLACES if begins else 0)
    places: tuple[float, ...] = _unpack_places(scores, _DOUBLE * (index * COLUMNS + column))
    return places


@cache
def shipped_network() -> Network:
    with np.load(MODELS_DIR / "accent" / NETWORK_FILE) as arrays:
        return Network(arrays)
