"""A small convolutional network, which scores boundaries, falls and breaths at each unit."""

from collections.abc import Mapping
from functools import cache
from itertools import count
from struct import Struct
from typing import Final

import numpy as np

from tts_frontend.accent.combination import Advice
from tts_frontend.accent.inputs import TRAITS, VERDICTS, Place, traits, verdict_of
from tts_frontend.accent.paths import FORBIDDEN, MOVES
from tts_frontend.accent.unit import Unit
from tts_frontend.resources import MODELS_DIR

NETWORK_FILE: Final = "network.npz"

#: How many units each of the two layers sees on each side.
REACHES: Final = (2, 1)
#: A row of odds holds the `MOVES`, then a breath before the unit, then each `Place` of a fall:
#: in a unit that goes on with a phrase, and in one that begins it.
BREATH_COLUMN: Final = len(MOVES)
FIRST_PLACE_COLUMN: Final = BREATH_COLUMN + 1
COLUMNS: Final = FIRST_PLACE_COLUMN + 2 * len(Place)
#: No score goes beyond this, so that a limit outweighs them all.
MOST_SCORE: Final = 20.0

_MOST_WORK_AT_ONCE: Final = 1 << 18
_NUMBERS: Final = count(1)
_pack: Final = Struct(f"{TRAITS}H").pack
_UNKNOWN: Final = (0,) * TRAITS
_ZERO: Final = np.zeros((), np.float32)


def move_penalties() -> np.ndarray:
    """For each of the `VERDICTS`, what its limits add to the score of each move."""
    rows = [[FORBIDDEN * move.breaks(*verdict[:2]) for move in MOVES] for verdict in VERDICTS]
    return np.array(rows, dtype=np.float32)


class Network:
    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._number: Final[int] = next(_NUMBERS)
        names = arrays["vocabulary"].tobytes().decode().split("\n")
        self._number_of: Final = dict(zip(names, range(1, len(names) + 1), strict=True)).get
        weights = {name: arrays[name].astype(np.float32) for name in arrays if name != "vocabulary"}
        self._embedding: Final = weights["embedding"]
        self._verdicts: Final = weights["verdicts"]
        self._layers: Final = [
            (weights[f"weight{number}"], weights[f"bias{number}"], reach)
            for number, reach in enumerate(REACHES)
        ]
        self._output: Final = weights["output"]
        # The limits and the output's bias are added in one step.
        self._offsets: Final = np.tile(weights["output_bias"].astype(float), (len(VERDICTS), 1))
        self._offsets[:, : len(MOVES)] += move_penalties()
        #: A phrase's confidence is `ceiling * chance ** power`.
        self.ceiling: Final[float] = float(weights["calibration"][0])
        self.power: Final[float] = float(weights["calibration"][1])
        #: The most moras that a speaker says in one breath.
        self.longest_breath: Final[int] = int(weights["longest_breath"])

    def odds(self, units: list[Unit], advice: list[Advice]) -> list[list[float]]:
        """A row for each unit."""
        inputs = [u.inputs if u.encoder == self._number else self._encode(u) for u in units]
        numbers = np.ndarray((len(units), TRAITS), np.uint16, b"".join(inputs))
        verdicts = np.array([verdict_of(unit, advice[at]) for at, unit in enumerate(units)])
        rows = np.add.reduce(self._embedding.take(numbers.T, 0))
        rows += self._verdicts.take(verdicts, 0)
        for number, (weight, bias, reach) in enumerate(self._layers):
            hidden = _product(_windows(rows, reach), weight)
            hidden += bias
            np.maximum(hidden, _ZERO, out=hidden)
            rows = rows + hidden if number else hidden
        scores = _product(rows, self._output).clip(-MOST_SCORE, MOST_SCORE)
        odds: list[list[float]] = np.exp(self._offsets.take(verdicts, 0) + scores).tolist()
        return odds

    def _encode(self, unit: Unit) -> bytes:
        unit.inputs = _pack(*map(self._number_of, traits(unit), _UNKNOWN))
        unit.encoder = self._number
        return unit.inputs


def _product(rows: np.ndarray, weight: np.ndarray) -> np.ndarray:
    """A few rows at a time, since BLAS would wake its threads for more, at a greater cost."""
    step = max(_MOST_WORK_AT_ONCE // weight.size, 1)
    if len(rows) <= step:
        return rows.dot(weight)
    return np.concatenate([rows[at : at + step].dot(weight) for at in range(0, len(rows), step)])


def _windows(rows: np.ndarray, reach: int) -> np.ndarray:
    """Each row beside its neighbours, with zeros beyond the ends."""
    length, width = rows.shape
    margin = bytes(reach * rows.strides[0])
    padded = b"".join((margin, rows.data, margin))
    return np.ndarray((length, (2 * reach + 1) * width), rows.dtype, padded, 0, rows.strides).copy()


@cache
def shipped_network() -> Network:
    with np.load(MODELS_DIR / "accent" / NETWORK_FILE) as arrays:
        return Network(arrays)
