"""The boundary and nucleus model: a small convolutional network under a two-state CRF.

A phrase has either not fallen yet or fallen. The network scores the `MOVES` between those states
at each unit, and the places of a fall inside it. The best path has at most one fall a phrase.
"""

from collections.abc import Mapping
from functools import cache
from itertools import count
from struct import Struct

import numpy as np

from tts_frontend.accent.combination import ADVICE_CODES, combine
from tts_frontend.accent.inputs import PLACES, TRAITS, fall_at, traits
from tts_frontend.accent.unit import BEGINS, CONTINUES, FALLS, STAYS, Unit
from tts_frontend.resources import MODELS_DIR

NETWORK_FILE = "network.npz"

#: How many units the network sees on each side, and in all.
REACH = 2
WINDOW = 2 * REACH + 1

#: Whether the phrase before had fallen, whether the unit begins a phrase, and whether it falls.
MOVES = (
    (False, True, False),
    (True, True, False),
    (False, False, False),
    (False, True, True),
    (True, True, True),
    (False, False, True),
    (True, False, False),
)
#: Large, but finite so that a path always exists.
FORBIDDEN = -1e4

#: For each unit, whether it begins a phrase, and the mora after which the pitch falls (or 0).
Decisions = list[tuple[bool, int]]

_MOST_WORK_AT_ONCE = 1 << 18
_NUMBERS = count(1)
_pack = Struct(f"{TRAITS}H").pack
_UNKNOWN = (0,) * TRAITS
_ZERO = np.zeros((), np.float32)
# A row of scores is the moves, then the places when continuing and when beginning a phrase.
# On rows this short, struct reads them faster than numpy would slice them.
_move_scores = Struct(f"{len(MOVES)}f{8 * PLACES}x").iter_unpack
_place_scores = Struct(f"{PLACES}f").unpack_from
_ROW_LENGTH = len(MOVES) + 2 * PLACES


def move_penalties() -> np.ndarray:
    """For each code of `combine`, what its limits add to the score of each move."""
    rows = [[FORBIDDEN * _breaks(limits, *move) for move in MOVES] for limits in range(2 * STAYS)]
    return np.repeat(np.array(rows, dtype=np.float32), ADVICE_CODES, axis=0)


def _breaks(limits: int, fallen: bool, begins: bool, falls: bool) -> bool:
    broken = (CONTINUES if begins else BEGINS) | (STAYS if falls else FALLS)
    # A unit held flat must also be said high, which it is not after a fall.
    return bool(limits & (broken | (STAYS if fallen and not begins else 0)))


class Network:
    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._number: int = next(_NUMBERS)
        names = arrays["vocabulary"].tobytes().decode().split("\n")
        self._number_of = dict(zip(names, range(1, len(names) + 1), strict=True)).get
        weights = {name: arrays[name].astype(np.float32) for name in arrays if name != "vocabulary"}
        self._embedding = weights["embedding"]
        self._advice = np.tile(weights["advice"], (2 * STAYS, 1))
        self._weight = weights["weight"]
        self._output = weights["output"]
        # The limits and the output's bias are added in one step.
        self._offsets = np.tile(weights["output_bias"], (2 * STAYS * ADVICE_CODES, 1))
        self._offsets[:, : len(MOVES)] += move_penalties()

    def decide(self, units: list[Unit]) -> Decisions:
        if not units:
            return []
        codes, advised = combine(units)
        scores = self._score(units, codes).tobytes()
        steps, fallen = _best_moves(scores)
        decisions = []
        for index in range(len(units) - 1, -1, -1):
            fallen, begins, falls = MOVES[steps[index][fallen]]
            if not falls:
                decisions.append((begins, 0))
            elif (unit := units[index]).limits & FALLS:
                decisions.append((begins, unit.accent))
            else:
                start = index * _ROW_LENGTH + len(MOVES) + begins * PLACES
                places = _place_scores(scores, 4 * start)
                decisions.append((begins, fall_at(unit, advised[index], places.index(max(places)))))
        decisions.reverse()
        return decisions

    def _score(self, units: list[Unit], codes: bytearray) -> np.ndarray:
        inputs = b"".join(
            [u.inputs if u.encoder == self._number else self._encode(u) for u in units]
        )
        numbers = np.ndarray((len(units), TRAITS), np.uint16, inputs)
        advice = np.frombuffer(codes, np.uint8)
        words = np.add.reduce(self._embedding.take(numbers.T, 0))
        words += self._advice.take(advice, 0)
        hidden = _product(_windows(words), self._weight)
        scores = np.maximum(hidden, _ZERO, out=hidden).dot(self._output)
        scores += self._offsets.take(advice, 0)
        return scores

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


def _windows(rows: np.ndarray) -> np.ndarray:
    """Each row beside its neighbours, with zeros beyond the ends."""
    length, width = rows.shape
    margin = bytes(REACH * rows.strides[0])
    padded = b"".join((margin, rows.data, margin))
    return np.ndarray((length, WINDOW * width), rows.dtype, padded, 0, rows.strides).copy()


def _best_moves(scores: bytes) -> tuple[list[tuple[int, int]], bool]:
    """For each unit, the best move into each state; and whether the best path ends fallen.

    This is Viterbi unrolled over `MOVES`, whose first three end unfallen and the rest fallen.
    """
    high, fallen = 0.0, FORBIDDEN
    steps = []
    for s0, s1, s2, s3, s4, s5, s6 in _move_scores(scores):
        stay, stay_move = high + s0, 0
        if fallen + s1 > stay:
            stay, stay_move = fallen + s1, 1
        if high + s2 > stay:
            stay, stay_move = high + s2, 2
        drop, drop_move = high + s3, 3
        if fallen + s4 > drop:
            drop, drop_move = fallen + s4, 4
        if high + s5 > drop:
            drop, drop_move = high + s5, 5
        if fallen + s6 > drop:
            drop, drop_move = fallen + s6, 6
        high, fallen = stay, drop
        steps.append((stay_move, drop_move))
    return steps, fallen > high


@cache
def shipped_network() -> Network:
    with np.load(MODELS_DIR / "accent" / NETWORK_FILE) as arrays:
        return Network(arrays)
