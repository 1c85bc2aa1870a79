"""The boundary and nucleus model: a small convolutional network under a two-state CRF.

A phrase has either not fallen yet or fallen. The network scores the `MOVES` between those states
at each unit, and the places of a fall inside it. The best path has at most one fall a phrase.
"""

from collections.abc import Mapping
from functools import cache
from struct import Struct

import numpy as np

from tts_frontend.accent.combination import ADVICE_CODES, combine
from tts_frontend.accent.inputs import PLACES, TRAITS, fall_at, traits
from tts_frontend.accent.unit import BEGINS, CONTINUES, FALLS, STAYS, Unit
from tts_frontend.resources import MODELS_DIR

NETWORK_FILE = "network.npz"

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

_pack = Struct(f"{TRAITS}H").pack
_UNKNOWN = (0,) * TRAITS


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
        names = arrays["vocabulary"].tobytes().decode().split("\n")
        self._number_of = dict(zip(names, range(1, len(names) + 1), strict=True)).get
        weights = {name: arrays[name].astype(np.float32) for name in arrays if name != "vocabulary"}
        self._embedding = weights["embedding"]
        self._advice = np.tile(weights["advice"], (2 * STAYS, 1))
        self._layers = [
            (weights[f"weight{depth}"], weights[f"bias{depth}"])
            for depth in range(sum(name.startswith("weight") for name in weights))
        ]
        self._output = weights["output"]
        # The limits and the output's bias are added in one step.
        self._offsets = np.tile(weights["output_bias"], (2 * STAYS * ADVICE_CODES, 1))
        self._offsets[:, : len(MOVES)] += move_penalties()

    def decide(self, units: list[Unit]) -> Decisions:
        if not units:
            return []
        advice = combine(units)
        scores = self._score(units, advice.codes)
        choices = scores[:, len(MOVES) :].reshape(-1, 2, PLACES).argmax(2).tolist()
        decisions = []
        for index, move in enumerate(_best_moves(scores[:, : len(MOVES)].tolist())):
            _, begins, falls = MOVES[move]
            fall = 0
            if falls:
                unit = units[index]
                if unit.limits & FALLS:
                    fall = unit.accent
                else:
                    fall = fall_at(unit, advice.falls[index], choices[index][begins])
            decisions.append((begins, fall))
        return decisions

    def _score(self, units: list[Unit], codes: bytearray) -> np.ndarray:
        inputs = b"".join([u.inputs if u.encoder is self else self._encode(u) for u in units])
        numbers = np.ndarray((len(units), TRAITS), np.uint16, inputs)
        advice = np.frombuffer(codes, np.uint8)
        hidden = self._embedding.take(numbers.T, axis=0).sum(axis=0)
        hidden += self._advice.take(advice, axis=0)
        for weight, bias in self._layers:
            hidden = _windows(hidden, len(weight)) @ weight
            hidden += bias
            np.maximum(hidden, 0, out=hidden)
        scores = hidden @ self._output
        scores += self._offsets.take(advice, axis=0)
        return scores

    def _encode(self, unit: Unit) -> bytes:
        unit.inputs = _pack(*map(self._number_of, traits(unit), _UNKNOWN))
        unit.encoder = self
        return unit.inputs


def _windows(rows: np.ndarray, size: int) -> np.ndarray:
    """Each row beside its neighbours, `size` numbers in all, with zeros beyond the ends."""
    count, width = rows.shape
    margin = bytes((size - width) // 2 * rows.itemsize)
    padded = b"".join((margin, rows.data, margin))
    return np.ndarray((count, size), rows.dtype, padded, 0, rows.strides).copy()


def _best_moves(scores: list[list[float]]) -> list[int]:
    """Viterbi, unrolled over `MOVES`: the first three end unfallen, and the rest fallen."""
    high, fallen = 0.0, FORBIDDEN
    steps = []
    for s0, s1, s2, s3, s4, s5, s6 in scores:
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
    state = fallen > high
    moves = []
    for step in reversed(steps):
        moves.append(step[state])
        state = MOVES[step[state]][0]
    return moves[::-1]


@cache
def shipped_network() -> Network:
    with np.load(MODELS_DIR / "accent" / NETWORK_FILE) as arrays:
        return Network(arrays)
