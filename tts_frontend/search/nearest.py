"""Exact nearest words under a weighted edit distance.

Aligning two sounds saves the cost of dropping both, less the cost of replacing one by the other.
So a distance is the two words' gap costs less the greatest total saving, and that recurrence needs
only maxima: numpy runs it over many words laid end to end. A cheap lower bound picks those words.
"""

from collections.abc import Iterator

import numpy as np

from tts_frontend.search.chart import EDGE
from tts_frontend.search.costs import UNIT, Costs, Words

_FIRST_BATCH = 256
_LARGEST_BATCH = 4096
# The share of an entry's gap costs that each lower bound charges before it looks at the query.
_SHARES = (0.0, 0.5)


class Neighbours:
    """Searches a list of words. A word is named by its place, and distances are in UNITs."""

    def __init__(self, words: Words, costs: Costs) -> None:
        self._words = words
        self._gaps = costs.gaps
        self._savings = (costs.gaps[:, None] + costs.gaps - costs.matrix).astype(np.int32)
        self._weights = words.sums(costs.gaps)
        self._bounds = [self._prepare_bound(costs, share) for share in _SHARES]

    def nearest(self, query: np.ndarray, top: int, limit: int) -> tuple[np.ndarray, np.ndarray]:
        """The `top` nearest words at `limit` or less, and their distances. Ties keep list order."""
        bounds = self._lower_bounds(query, 0)
        words = distances = np.empty(0, dtype=np.int64)
        waiting = np.flatnonzero(bounds <= limit)
        size = _FIRST_BATCH
        while len(waiting):
            if len(waiting) > size:
                waiting = waiting[np.argpartition(bounds[waiting], size)]
            batch, waiting = waiting[:size], waiting[size:]
            words = np.concatenate([words, batch])
            distances = np.concatenate([distances, self.distances(query, batch)])
            best = np.lexsort((words, distances))[:top]
            words, distances = words[best], distances[best]
            if len(words) == top:
                limit = min(limit, int(distances[-1]))
                waiting = waiting[bounds[waiting] <= limit]
            size = min(4 * size, _LARGEST_BATCH)
        return words[distances <= limit], distances[distances <= limit]

    def later_neighbours(self, word: int, limit: int) -> Iterator[tuple[int, int]]:
        """Each word after this one in the list that is at `limit` or less, with its distance."""
        query = self._words[word]
        near = np.flatnonzero(self._lower_bounds(query, word + 1) <= limit) + word + 1
        for start in range(0, len(near), _LARGEST_BATCH):
            batch = near[start : start + _LARGEST_BATCH]
            distances = self.distances(query, batch)
            kept = distances <= limit
            yield from zip(batch[kept].tolist(), distances[kept].tolist(), strict=True)

    def distances(self, query: np.ndarray, words: np.ndarray) -> np.ndarray:
        """The query's distance to each of one or more words."""
        sizes = self._words.lengths[words] + 1
        ends = np.cumsum(sizes)
        starts = ends - sizes
        places = np.arange(ends[-1]) + np.repeat(self._words.starts[words] - starts, sizes)
        sounds = self._words.sounds[places].astype(np.intp)
        # Each word starts above all that the word before can save, so no maximum crosses an edge.
        floors = 2 * UNIT * starts
        saved = np.repeat(floors.astype(np.int32 if 2 * UNIT * ends[-1] < 2**31 else int), sizes)
        for sound in query.tolist():
            np.maximum(saved[1:], saved[:-1] + self._savings[sound].take(sounds[1:]), out=saved[1:])
            np.maximum.accumulate(saved, out=saved)
        return self._weights[words] + self._gaps[query].sum() - (saved[ends - 1] - floors)

    def _prepare_bound(self, costs: Costs, share: float) -> tuple[np.ndarray, np.ndarray]:
        """What each word is charged, and the least that each query sound can add to that.

        Order is ignored, and a query sound may take any sound of the word or none.
        """
        charges = (share * costs.gaps).astype(np.int16)
        further = (costs.matrix - charges).astype(np.int8)
        least = np.tile(further[:, EDGE], (len(self._words.starts), 1))
        for place in range(1, self._words.lengths.max(initial=0) + 1):
            words = np.flatnonzero(self._words.lengths >= place)
            least[words] = np.minimum(
                least[words], further.T[self._words.sounds[self._words.starts[words] + place]]
            )
        return self._words.sums(charges), np.ascontiguousarray(least.T)

    def _lower_bounds(self, query: np.ndarray, first: int) -> np.ndarray:
        bounds = [
            charged[first:] + least[query, first:].sum(axis=0, dtype=np.int32)
            for charged, least in self._bounds
        ]
        return np.maximum.reduce(bounds)
