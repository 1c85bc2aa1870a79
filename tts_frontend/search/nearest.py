"""A query's weighted edit distance to every word of a list, computed for all words at once.

Aligning two sounds saves the cost of dropping both, less the cost of replacing one by the other.
A distance is then the two words' gap costs less the greatest total saving. Each cell of that
recurrence is one sum and two maxima of small integers, which numpy does with vector instructions.
"""

import numpy as np

from tts_frontend.progress import checkpoint
from tts_frontend.search.costs import UNIT, Costs, Words

ANY_DISTANCE = 10**9


class Neighbours:
    """Searches a list of words. A word is named by its place, and distances are in UNITs."""

    def __init__(self, words: Words, costs: Costs) -> None:
        self._gaps = costs.gaps
        self._savings = (costs.gaps[:, None] + costs.gaps - costs.matrix).clip(0).astype(np.uint8)
        # With the longest first, the words that have a sound at some place are a prefix.
        self._order = np.argsort(-words.lengths, kind="stable")
        self._weights = words.sums(costs.gaps)[self._order]
        starts = words.starts[self._order]
        widths = np.bincount(words.lengths)[::-1].cumsum()[::-1][1:]
        self._columns = [words.sounds[starts[:width] + i] for i, width in enumerate(widths, 1)]
        self._saved_by_sound: dict[int, list[np.ndarray]] = {}

    def nearest(
        self, query: np.ndarray, top: int, limit: int = ANY_DISTANCE
    ) -> tuple[np.ndarray, np.ndarray]:
        """The `top` nearest words within `limit`, and all that tie with them, with distances."""
        distances = self._weights + int(self._gaps[query].sum()) - self._greatest_savings(query)
        if top < len(distances):
            limit = min(limit, np.partition(distances, top - 1)[top - 1])
        near = np.flatnonzero(distances <= limit)
        near = near[np.lexsort((self._order[near], distances[near]))]
        return self._order[near], distances[near]

    def _greatest_savings(self, query: np.ndarray) -> np.ndarray:
        kind = np.int16 if 2 * UNIT * len(query) <= np.iinfo(np.int16).max else np.int32
        # saved[i] holds each word's best with the query's first i sounds, up to the last column.
        saved = [np.zeros(len(self._order), dtype=kind) for _ in range(len(query) + 1)]
        by_sound = [self._saved_by(sound) for sound in query.tolist()]
        greatest = saved[-1]
        for place, column in enumerate(self._columns):
            checkpoint()
            saved = [row[: len(column)] for row in saved]
            aligned = saved[0] + by_sound[0][place]
            for i in range(1, len(saved)):
                row = saved[i]
                np.maximum(aligned, saved[i - 1], out=aligned)
                following = row + by_sound[i][place] if i < len(query) else row
                np.maximum(row, aligned, out=row)
                aligned = following
        return greatest

    def _saved_by(self, sound: int) -> list[np.ndarray]:
        """What the sound saves against each sound of each word. The chart bounds this cache."""
        if sound not in self._saved_by_sound:
            checkpoint()
            savings = self._savings[sound]
            self._saved_by_sound[sound] = [savings.take(column) for column in self._columns]
        return self._saved_by_sound[sound]
