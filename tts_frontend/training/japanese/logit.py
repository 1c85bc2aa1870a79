"""A conditional logit: a softmax over each example's own options, with shared weights.

Most weights are sparse, one for each owner and feature. A sense has a dense row of weights for an
example's vector.
"""

from array import array
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

#: A name, or the hash by which the reader looks the feature up.
Feature = str | int
Weights = dict[str, dict[Feature, float]]


class Features(NamedTuple):
    """Where a list of features is kept, so that many options can hold it at no cost."""

    start: int
    length: int


#: For each of an option's owners, the features that it weighs.
Terms = Iterable[tuple[str, Features]]


class Fit(NamedTuple):
    """`senses` has a row for each sense, and `predicted` each example's distribution."""

    weights: Weights
    senses: np.ndarray
    predicted: list[np.ndarray]


class Dense(NamedTuple):
    """A vector for each example, and a sense for each option of each in turn, where 0 is none."""

    vectors: np.ndarray
    senses: np.ndarray
    spread: float


class Problem:
    """Examples, each a list of options of which one or more are right."""

    def __init__(self) -> None:
        self._owners: dict[str, int] = {}
        self._names: dict[Feature, int] = {}
        self._pool = array("i")
        self._terms = array("i")
        self._right = array("d")
        self._starts = array("i")
        self._importance = array("d")

    def __len__(self) -> int:
        return len(self._starts)

    def features(self, names: Iterable[Feature]) -> Features:
        start, known = len(self._pool), self._names
        self._pool.extend([known.setdefault(name, len(known)) for name in names])
        return Features(start, len(self._pool) - start)

    def add(self, options: Iterable[Terms], right: Sequence[float], importance: float = 1) -> None:
        """`right[i]` is the probability that option i would give the reference's answer."""
        first, owners = len(self._right), self._owners
        self._starts.append(first)
        self._right.extend(right)
        self._importance.append(importance)
        for row, terms in enumerate(options, first):
            for owner, features in terms:
                self._terms.extend((row, owners.setdefault(owner, len(owners)), *features))

    def fit(
        self,
        spread_of: Callable[[str, Feature], float],
        needs_support: Callable[[str], bool] = lambda owner: False,
        dense: Dense | None = None,
        steps: int = 70,
        left_out: Sequence[bool] | None = None,
    ) -> Fit:
        """Weights under Gaussian priors with the given standard deviations.

        An owner that needs support gets weights only for features seen where it was right. Examples
        that are `left_out` are predicted, but teach nothing.
        """
        if not self._starts:
            return Fit({}, np.zeros((1, dense.vectors.shape[1] if dense else 0)), [])
        starts, right = np.asarray(self._starts), np.asarray(self._right)
        importance = np.asarray(self._importance) * ~np.array(left_out or False)
        sizes = np.diff(starts, append=len(right))
        per_option = np.repeat(importance, sizes)
        matrix, columns = self._matrix(per_option * (right > 0), needs_support)
        senses = _Senses(dense, sizes)
        spread = np.array([spread_of(*column) for column in columns] + senses.spreads)
        # Scaling each weight by its rough curvature lets L-BFGS settle in few steps.
        uses = np.concatenate([matrix.T @ per_option, senses.uses(per_option)])
        scale = 1 / np.sqrt(1 / spread**2 + 0.02 * uses)

        def shares_of(weights: np.ndarray) -> np.ndarray:
            single = weights.astype(np.float32)
            scores = matrix @ single[: len(columns)] + senses.scores(single[len(columns) :])
            odds = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), sizes))
            return odds / np.repeat(np.add.reduceat(odds, starts), sizes)

        def loss(scaled: np.ndarray) -> tuple[float, np.ndarray]:
            weights = scaled * scale
            shares = shares_of(weights)
            explained = np.add.reduceat(shares * right, starts) + 1e-300
            error = (shares - shares * right / np.repeat(explained, sizes)) * per_option
            error = error.astype(np.float32)
            prior = weights / spread**2
            value = -(importance * np.log(explained)).sum() + weights @ prior / 2
            slope = np.concatenate([matrix.T @ error, senses.slope(error)])
            return value, (slope + prior) * scale

        options = {"maxiter": steps, "maxcor": 5}
        start = np.zeros(len(spread))
        found = minimize(loss, start, jac=True, method="L-BFGS-B", options=options).x * scale
        weights: Weights = {}
        for (owner, name), weight in zip(columns, found.tolist(), strict=False):
            weights.setdefault(owner, {})[name] = weight
        rows = found[len(columns) :].reshape(senses.shape)
        return Fit(weights, rows, np.split(shares_of(found), starts[1:]))

    def _matrix(
        self, support: np.ndarray, needs_support: Callable[[str], bool]
    ) -> tuple[csr_matrix, list[tuple[str, Feature]]]:
        rows, owners, starts, lengths = np.asarray(self._terms, np.int32).reshape(-1, 4).T
        places = np.arange(lengths.sum()) + np.repeat(starts - lengths.cumsum() + lengths, lengths)
        keys = (
            np.repeat(owners.astype(np.int64) << 32, lengths)
            | np.asarray(self._pool, np.int32)[places]
        )
        rows = np.repeat(rows, lengths)
        distinct, column = np.unique(keys, return_inverse=True)
        is_free = np.array([not needs_support(owner) for owner in self._owners], bool)
        kept = is_free[distinct >> 32] | (np.bincount(column, support[rows]) >= 1)
        used = kept[column]
        column = (kept.cumsum() - 1)[column[used]]
        shape = (len(support), int(kept.sum()))
        matrix = csr_matrix((np.ones(len(column), np.float32), (rows[used], column)), shape=shape)
        owner_names, names = list(self._owners), list(self._names)
        return matrix, [
            (owner_names[key >> 32], names[key & 0xFFFFFFFF]) for key in distinct[kept].tolist()
        ]


class _Senses:
    """The dense part, with the options of each sense side by side."""

    def __init__(self, dense: Dense | None, sizes: np.ndarray) -> None:
        self._options = int(sizes.sum())
        dense = dense or Dense(np.zeros((len(sizes), 0)), np.zeros(self._options, int), 1.0)
        self.shape = (int(dense.senses.max()) + 1, dense.vectors.shape[1])
        self.spreads = [dense.spread] * (self.shape[0] * self.shape[1])
        order = np.argsort(dense.senses, kind="stable")
        self._rows = order[dense.senses[order] > 0]
        self._vectors = dense.vectors[np.repeat(np.arange(len(sizes)), sizes)[self._rows]]
        edges = np.searchsorted(dense.senses[self._rows], np.arange(1, self.shape[0] + 1))
        self._blocks = [slice(*pair) for pair in pairwise(edges.tolist())]

    def uses(self, importance: np.ndarray) -> np.ndarray:
        return self._by_sense(importance.astype(np.float32), self._vectors**2)

    def scores(self, weights: np.ndarray) -> np.ndarray:
        scores = np.zeros(self._options)
        for block, row in zip(self._blocks, weights.reshape(self.shape)[1:], strict=True):
            scores[self._rows[block]] = self._vectors[block] @ row
        return scores

    def slope(self, error: np.ndarray) -> np.ndarray:
        return self._by_sense(error, self._vectors)

    def _by_sense(self, amounts: np.ndarray, vectors: np.ndarray) -> np.ndarray:
        sums, amounts = np.zeros(self.shape), amounts[self._rows]
        for sense, block in enumerate(self._blocks, 1):
            sums[sense] = amounts[block] @ vectors[block]
        return sums.ravel()
