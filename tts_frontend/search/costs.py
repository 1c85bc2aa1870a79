"""What it costs to replace, add or drop a sound."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations, product
from typing import Any

import numpy as np

from tts_frontend.errors import FrontendError
from tts_frontend.ipa import Respelling
from tts_frontend.resources import MODELS_DIR
from tts_frontend.search.chart import EDGE, VOWELS, Cell, load_chart
from tts_frontend.tables import load_table
from tts_frontend.yaml_tables import open_table

WEIGHTS = ("tuned", "chart", "paper")
TUNED_PATH = MODELS_DIR / "similarity.tsv"
#: Costs are whole hundredths, so that sums are exact and ties are real.
UNIT = 100
#: How the tuned table writes the other side of a sound that is added or dropped.
NOTHING = "-"


class Words:
    """The sounds of many words in one array, each word's led by EDGE."""

    def __init__(self, sounds: np.ndarray) -> None:
        self.sounds = sounds
        self.starts = np.flatnonzero(sounds == EDGE)
        self.lengths = np.diff(self.starts, append=len(sounds)) - 1

    def __getitem__(self, word: int) -> np.ndarray:
        start = self.starts[word] + 1
        return self.sounds[start : start + self.lengths[word]]

    def spoken(self) -> "Words":
        """Without the words that have no sound."""
        return Words(np.delete(self.sounds, self.starts[self.lengths == 0]))

    def sums(self, by_sound: np.ndarray) -> np.ndarray:
        return np.add.reduceat(by_sound[self.sounds], self.starts, dtype=np.int32)


@dataclass(frozen=True)
class Costs:
    """`matrix[a, b]` replaces sound a by b; against EDGE, a sound is added or dropped."""

    matrix: np.ndarray
    respelling: Respelling

    @property
    def gaps(self) -> np.ndarray:
        return self.matrix[EDGE]

    def encode(self, transcriptions: Sequence[str]) -> Words:
        joined = "\n".join(["", *transcriptions])
        return Words(load_chart().encode(self.respelling.apply(joined)))

    def overridden(self, costs: Mapping[str, float]) -> "Costs":
        """A copy with other costs for some pairs, each written as "p b" or "ː -"."""
        numbers = load_chart().numbers | {NOTHING: EDGE}
        matrix = self.matrix.copy()
        for pair, cost in costs.items():
            if len(pair.split()) != 2 or not 0 <= cost <= 1:
                raise ValueError(f"{pair}: expected two sounds and a cost from 0 to 1")
            first, second = (numbers[sound] for sound in pair.split())
            matrix[first, second] = matrix[second, first] = round(cost * UNIT)
        return replace(self, matrix=matrix)


@cache
def load_costs(weights: str) -> Costs:
    if weights not in WEIGHTS:
        raise FrontendError(f"unknown weights {weights!r}; choose from {', '.join(WEIGHTS)}")
    if weights == "tuned":
        rows = load_table(TUNED_PATH, 3, lambda a, b, cost: (f"{a} {b}", float(cost)))
        return load_costs("chart").overridden(dict(rows))
    load_chart()  # A fault in the chart must not be blamed on the weights.
    with open_table("search/weights") as table:
        return _build_costs(table[weights])


def _build_costs(weights: Any) -> Costs:
    chart = load_chart()
    sonority = {row: kind for kind in weights["sonority"] for row in kind["rows"]}
    placed = {sound: cells for sound, cells in chart.cells.items() if cells}
    costs = {
        f"{sound} {NOTHING}": sonority[cells[0].row_name]["gap"] for sound, cells in placed.items()
    }
    for first, second in combinations(placed, 2):
        if placed[first][0].table == placed[second][0].table:
            pairs = product(placed[first], placed[second])
            nearest = min(_cell_cost(*pair, sonority, weights) for pair in pairs)
            costs[f"{first} {second}"] = min(1, max(nearest, weights["least"]))
    costs |= {f"{sound} {NOTHING}": cost for sound, cost in weights["gaps"].items()}
    unrelated = (UNIT * (1 - np.eye(len(chart.sounds)))).astype(np.int16)
    return Costs(unrelated, Respelling(weights["respell"])).overridden(costs | weights["pairs"])


def _cell_cost(first: Cell, second: Cell, sonority: Any, weights: Any) -> float:
    """The paper's formula 1. Of two rows, the more sonorous gives the coefficient."""
    coefficient = max(sonority[cell.row_name]["cell"] for cell in (first, second))
    cells = abs(first.row - second.row) + abs(first.column - second.column)
    difference = weights["rounding" if first.table == VOWELS else "voicing"]
    return coefficient * cells + difference * (first.marked != second.marked)
