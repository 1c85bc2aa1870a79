"""Counts the edits on the cheapest path between two words, for many pairs at once."""

import numpy as np
from scipy import sparse

from tts_frontend.search.chart import EDGE
from tts_frontend.search.costs import Words

_BATCH = 4096


def count_edits(words: Words, pairs: np.ndarray, matrix: np.ndarray) -> sparse.csr_array:
    """A row for each pair. Column `a * len(matrix) + b` counts edits between sounds a < b."""
    order = np.argsort(words.lengths[pairs[:, 0]], kind="stable")
    counts = []
    for start in range(0, len(order), _BATCH):
        first, second = pairs[order[start : start + _BATCH]].T
        counts.append(_trace(words, first, second, matrix))
    return sparse.vstack(counts, format="csr")[np.argsort(order)]


def _padded(words: Words, chosen: np.ndarray) -> np.ndarray:
    """`padded[i, word]` is the word's sound i, counted from 1; other cells are EDGE."""
    places = np.arange(words.lengths[chosen].max() + 1)[:, None]
    sounds = words.sounds.take(words.starts[chosen] + places, mode="clip")
    return np.where(places <= words.lengths[chosen], sounds, EDGE).astype(np.intp)


def _cheapest(left: np.ndarray, right: np.ndarray, matrix: np.ndarray) -> np.ndarray:
    """`cheapest[i, j, pair]` is the distance between the first i sounds and the first j."""
    added = np.cumsum(matrix[EDGE, right], axis=0)
    rows = [added]
    for sounds in left[1:]:
        row = rows[-1] + matrix[EDGE, sounds]
        row[1:] = np.minimum(row[1:], rows[-1][:-1] + matrix[sounds, right[1:]])
        rows.append(np.minimum.accumulate(row - added, axis=0) + added)
    return np.array(rows)


def _trace(
    words: Words, first: np.ndarray, second: np.ndarray, matrix: np.ndarray
) -> sparse.coo_array:
    left, right = _padded(words, first), _padded(words, second)
    cheapest = _cheapest(left, right, matrix)
    pair, i, j = np.arange(len(first)), words.lengths[first], words.lengths[second]
    rows, columns = [], []
    while len(pair):
        a, b, here = left[i, pair], right[j, pair], cheapest[i, j, pair]
        replaced = (i > 0) & (j > 0) & (here == cheapest[i - 1, j - 1, pair] + matrix[a, b])
        dropped = ~replaced & (i > 0) & (here == cheapest[i - 1, j, pair] + matrix[EDGE, a])
        a, b = np.where(replaced | dropped, a, EDGE), np.where(dropped, EDGE, b)
        rows.append(pair[a != b])
        columns.append((np.minimum(a, b) * len(matrix) + np.maximum(a, b))[a != b])
        i, j = i - (replaced | dropped), j - ~dropped
        pair, i, j = (values[i + j > 0] for values in (pair, i, j))
    places = np.concatenate(rows), np.concatenate(columns)
    return sparse.coo_array((np.ones(len(places[0])), places), shape=(len(first), matrix.size))
