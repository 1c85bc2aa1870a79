"""Moves the chart's costs until a word's other spelling is nearer than its neighbours.

With the alignments held still a distance is linear in the costs, so the fit is a softmax
regression over each query's candidates, pulled towards the chart. Then the words are aligned anew.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import optimize, sparse, special

from tts_frontend.ipa import kana_to_ipa
from tts_frontend.progress import progress
from tts_frontend.search.chart import load_chart
from tts_frontend.search.costs import NOTHING, UNIT, Costs, Words, load_costs
from tts_frontend.search.nearest import Neighbours
from tts_frontend.training.similarity.edits import count_edits
from tts_frontend.training.similarity.variants import Variant

_RIVALS = 30
_SEARCHES = 2
_ALIGNMENTS = 2
#: Log odds that one unit of distance stands for.
_SHARPNESS = 5.0
#: How strongly a cost is held at the chart's value.
_PULL = 150.0
#: Different sounds are never the same.
_LEAST_COST = 0.1
#: Caps the loss of a pair whose spellings do not sound alike at all.
_OUTLIER_SHARE = 0.002


def fit_costs(variants: Sequence[Variant], spellings: Sequence[str]) -> Costs:
    chart = costs = load_costs("chart")
    words = chart.encode(kana_to_ipa("\n".join(spellings)).split("\n"))
    places = {spelling: place for place, spelling in enumerate(spellings)}
    for _ in range(_SEARCHES):
        neighbours = Neighbours(words, costs)
        candidates = [
            _candidates(variant, places, words, neighbours)
            for variant in progress(variants, "search")
        ]
        queries = np.repeat([places[variant.query] for variant in variants], _RIVALS + 1)
        pairs = np.column_stack([queries, np.ravel(candidates)])
        for _ in range(_ALIGNMENTS):
            edits = count_edits(words, pairs, costs.matrix)
            costs = replace(costs, matrix=_regress(edits, costs.matrix, chart.matrix))
    return costs


def cost_table(costs: Costs) -> str:
    """The costs that differ from the chart's, as `load_costs` reads them."""
    sounds = [NOTHING, *load_chart().sounds[1:]]
    changed = np.argwhere(np.triu(costs.matrix != load_costs("chart").matrix))
    return "".join(
        f"{sounds[b]}\t{sounds[a]}\t{costs.matrix[a, b] / UNIT:.2f}\n" for a, b in changed
    )


def _candidates(
    variant: Variant, places: dict[str, int], words: Words, neighbours: Neighbours
) -> list[int]:
    """The target, then the nearest words of other families."""
    family = {places[spelling] for spelling in variant.family}
    found, _ = neighbours.nearest(words[places[variant.query]], _RIVALS + len(family))
    rivals = [word for word in found.tolist() if word not in family]
    return [places[variant.target], *rivals[:_RIVALS]]


def _regress(edits: sparse.csr_array, current: np.ndarray, chart: np.ndarray) -> np.ndarray:
    used = np.unique(edits.indices)
    counts, prior = edits[:, used], chart.ravel()[used] / UNIT

    def loss(costs: np.ndarray) -> tuple[float, np.ndarray]:
        shares = special.softmax(-_SHARPNESS * (counts @ costs).reshape(-1, _RIVALS + 1), axis=1)
        found = shares[:, :1] + _OUTLIER_SHARE
        slopes = (np.eye(1, _RIVALS + 1) - shares) * shares[:, :1] / found
        moved = costs - prior
        value = _PULL * moved @ moved - np.log(found).sum()
        return value, 2 * _PULL * moved + _SHARPNESS * (slopes.ravel() @ counts)

    bounds = optimize.Bounds(_LEAST_COST, 1)
    start = current.ravel()[used] / UNIT
    best = optimize.minimize(loss, start, jac=True, bounds=bounds, options={"maxiter": 60})
    matrix = chart.copy()
    first, second = np.divmod(used, len(matrix))
    matrix[first, second] = matrix[second, first] = np.round(best.x * UNIT)
    return matrix
