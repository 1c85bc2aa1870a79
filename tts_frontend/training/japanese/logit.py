"""A conditional logit: a softmax over each example's own options, with shared sparse weights."""

from array import array
from collections.abc import Iterable, Sequence

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

#: An owner and a name. A feature that the reader looks up has a hash for its name.
Feature = tuple[str, str | int]
Weights = dict[str, dict[str | int, float]]


class Problem:
    """Examples, each a list of options of which one or more are right."""

    def __init__(self) -> None:
        self.columns: dict[Feature, int] = {}
        self._indices = array("i")
        self._row_ends = array("i", [0])
        self._right = array("d")
        self._starts = array("i")
        self._matrix: csr_matrix | None = None

    def __len__(self) -> int:
        return len(self._starts)

    def add(self, options: Iterable[Iterable[Feature]], right: Sequence[float]) -> None:
        """`right[i]` is the probability that option i would give the reference's answer."""
        self._starts.append(len(self._right))
        self._right.extend(right)
        columns = self.columns
        for features in options:
            self._indices.extend([columns.setdefault(name, len(columns)) for name in features])
            self._row_ends.append(len(self._indices))

    @property
    def matrix(self) -> csr_matrix:
        if self._matrix is None:
            values = np.ones(len(self._indices))
            shape = (len(self._right), len(self.columns))
            self._matrix = csr_matrix((values, self._indices, self._row_ends), shape=shape)
        return self._matrix

    def probabilities(self, weights: np.ndarray) -> list[np.ndarray]:
        """Each example's distribution over its options."""
        return np.split(self._softmax(self.matrix @ weights), self._starts[1:])

    def fit(self, importance: np.ndarray, spread: np.ndarray, steps: int = 110) -> np.ndarray:
        """Weights under Gaussian priors whose standard deviations are `spread`."""
        starts, right = np.asarray(self._starts), np.asarray(self._right)
        sizes = np.diff(starts, append=len(right))
        per_option = np.repeat(importance, sizes)
        matrix = self.matrix
        # Scaling each weight by its rough curvature lets L-BFGS settle in few steps.
        scale = 1 / np.sqrt(1 / spread**2 + 0.02 * (matrix.T @ per_option))

        def loss(scaled: np.ndarray) -> tuple[float, np.ndarray]:
            weights = scaled * scale
            shares = self._softmax(matrix @ weights)
            explained = np.add.reduceat(shares * right, starts) + 1e-300
            error = shares - shares * right / np.repeat(explained, sizes)
            prior = weights / spread**2
            value = -(importance * np.log(explained)).sum() + (weights * prior).sum() / 2
            return value, (matrix.T @ (error * per_option) + prior) * scale

        options = {"maxiter": steps, "maxcor": 6}
        start = np.zeros(len(spread))
        return minimize(loss, start, jac=True, method="L-BFGS-B", options=options).x * scale

    def by_owner(self, weights: np.ndarray) -> Weights:
        grouped: Weights = {}
        for (owner, name), weight in zip(self.columns, weights.tolist(), strict=True):
            grouped.setdefault(owner, {})[name] = weight
        return grouped

    def _softmax(self, scores: np.ndarray) -> np.ndarray:
        starts = np.asarray(self._starts)
        sizes = np.diff(starts, append=len(scores))
        odds = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), sizes))
        return odds / np.repeat(np.add.reduceat(odds, starts), sizes)
