"""The trained network in numpy: letters in, the likeliest sounds of each letter out.

The arrays are so small that the number of numpy calls, not the arithmetic, sets the speed. So
many words step together. Each still has matrix products of its own: BLAS rounds one large product
otherwise, and a word's scores must not depend on the words that came with it.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from tts_frontend.readers.alphabet.spelling import LETTERS

_BEAM = 5
# A path is given up when it is this much less likely than the best one.
_LEAST_SHARE = 0.01
_NEVER = -1e4
_HALF = np.array(0.5, dtype=np.float32)
_ZERO = np.array(0.0, dtype=np.float32)


class Spelling(NamedTuple):
    """A word in lower case. `phones` may be empty."""

    word: str
    phones: bytes
    capitalized: bool


class Path(NamedTuple):
    """The sounds of each letter, and their probability."""

    probability: float
    chunks: tuple[str, ...]


class Network:
    """Runs the arrays that `training.english.network` exports. Safe to share between threads."""

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        weights = {name: arrays[name].astype(np.float32) for name in arrays if "." in name}
        self._labels: list[str] = arrays["labels"].tolist()
        self._previous = weights["previous.weight"]
        self._lower, self._upper = _Layer(weights, "lower"), _Layer(weights, "upper")
        # The lower layer's inputs are sums of embeddings, so its products can be looked up.
        project, phones = self._lower.from_inputs, weights["phones.weight"]
        self._phones = (phones - phones[0]) @ project
        self._letters = [
            (weights["letters.weight"] + trait + phones[0]) @ project + self._lower.bias
            for trait in weights["traits.weight"][:2]
        ]
        size = len(weights["decoder.weight"])
        from_state, from_encoder = np.split(weights["output.weight"], [size], axis=1)
        # Each product gives the decoder's next input and the logits side by side.
        self._from_encoder = np.concatenate([weights["context.weight"], from_encoder]).T.copy()
        self._from_state = np.concatenate([weights["decoder.weight"], from_state]).T.copy()
        logit_bias = np.where(arrays["allowed"], weights["output.bias"], np.float32(_NEVER))
        self._bias = np.hstack([np.tile(weights["context.bias"], (len(LETTERS), 1)), logit_bias])

    def paths(self, spellings: Sequence[Spelling]) -> list[list[Path]]:
        """The best readings of each word, best first. Longer words must come before shorter."""
        letters = [[LETTERS.index(letter) for letter in one.word] for one in spellings]
        lower = self._lower.encode(list(map(self._inputs, letters, spellings)))
        upper = self._upper.encode(
            [x.dot(self._upper.from_inputs) + self._upper.bias for x in lower]
        )
        steps = np.empty((len(letters[0]), len(letters), self._bias.shape[1]), np.float32)
        for index, own in enumerate(letters):
            products = (upper[index] + lower[index]).dot(self._from_encoder)
            steps[: len(own), index] = products + self._bias.take(own, axis=0)
        return self._search(steps, list(map(len, letters)))

    def _inputs(self, letters: list[int], spelling: Spelling) -> np.ndarray:
        inputs = self._letters[spelling.capitalized].take(letters, axis=0)
        if spelling.phones:
            inputs += self._phones.take(list(spelling.phones), axis=0)
        return inputs

    def _search(self, steps: np.ndarray, lengths: list[int]) -> list[list[Path]]:
        """A beam for each word. The paths of all beams are the rows of one array."""
        size, labels = len(self._from_state), self._labels
        found: list[list[Path]] = [[] for _ in lengths]
        owners = list(range(len(lengths)))
        paths: list[tuple[float, tuple[str, ...]]] = [(1.0, ())] * len(lengths)
        carried = self._previous[:1]
        for taken, step in enumerate(steps, 1):
            inputs = step.take(owners, axis=0)
            states = np.maximum(carried + inputs[:, :size], _ZERO)
            products = np.matmul(states[:, None], self._from_state)[:, 0]
            odds = np.exp(products[:, size:] + inputs[:, size:], dtype=np.float64)
            odds *= ([path[0] for path in paths] / np.add.reduce(odds, axis=1))[:, None]
            beams = _likeliest(odds, owners)
            grown, owners, parents, chosen = [], [], [], []
            for owner, beam in enumerate(beams):
                for p, cell in beam:
                    parent, label = divmod(cell, len(labels))
                    chunks = (*paths[parent][1], labels[label])
                    if lengths[owner] == taken:
                        found[owner].append(Path(p, chunks))
                        continue
                    grown.append((p, chunks))
                    owners.append(owner)
                    parents.append(parent)
                    chosen.append(label + 1)
            if paths := grown:
                carried = self._previous.take(chosen, axis=0)
                carried += products.take(parents, axis=0)[:, :size]
        return found


def _likeliest(odds: np.ndarray, owners: list[int]) -> list[list[tuple[float, int]]]:
    """For each owner of rows, its best cells with their places in the whole array, best first."""
    if not owners[-1]:
        odds = odds.ravel()
        kept = (odds >= odds[odds.argmax()] * _LEAST_SHARE).nonzero()[0]
        return [sorted(zip(odds[kept].tolist(), kept.tolist(), strict=True), reverse=True)[:_BEAM]]
    firsts = np.searchsorted(owners, np.arange(owners[-1] + 1))
    least = np.maximum.reduceat(odds.ravel(), firsts * odds.shape[1]) * _LEAST_SHARE
    kept = np.flatnonzero(odds >= least.take(owners)[:, None])
    cells = list(zip(odds.take(kept).tolist(), kept.tolist(), strict=True))
    edges = [*kept.searchsorted(firsts * odds.shape[1]).tolist(), len(cells)]
    return [sorted(cells[start:end], reverse=True)[:_BEAM] for start, end in pairwise(edges)]


class _Layer:
    """A bidirectional LSTM whose two directions step together.

    Weights are laid out as [gate, direction, input, unit]. The three sigmoid gates come first
    and are halved, so that one tanh serves all four: sigmoid(x) = (tanh(x / 2) + 1) / 2.
    """

    def __init__(self, weights: Mapping[str, np.ndarray], name: str) -> None:
        def arranged(part: str) -> np.ndarray:
            ways = [np.atleast_2d(weights[f"{name}.{part}_l0{way}"].T) for way in ("", "_reverse")]
            admit, keep, update, emit = np.split(np.stack(ways), 4, axis=2)
            return np.ascontiguousarray([admit / 2, keep / 2, emit / 2, update])

        self._from_state = arranged("weight_hh")[:, :, None]
        self.bias = (arranged("bias_ih") + arranged("bias_hh")).ravel()
        self.from_inputs = arranged("weight_ih").transpose(2, 0, 1, 3).reshape(-1, len(self.bias))

    def encode(self, projected: list[np.ndarray]) -> list[np.ndarray]:
        """The states for each word's `inputs @ from_inputs + bias`. The longest comes first."""
        lengths = list(map(len, projected))
        shape = (4, 2, len(lengths), 1, len(self.bias) // 8)
        steps = np.empty((lengths[0], *shape), np.float32)
        for index, word in enumerate(projected):
            ways = word.reshape(len(word), 4, 2, -1)
            steps[: len(word), :, 0, index, 0] = ways[:, :, 0]
            steps[: len(word), :, 1, index, 0] = ways[::-1, :, 1]
        states = np.empty((len(steps), *shape[1:]), np.float32)
        cell = np.zeros(shape[1:], np.float32)
        # From the end of one word to the end of the next longer, the same words are still going.
        done = 0
        for count in range(len(lengths), 0, -1):
            if (end := lengths[count - 1]) > done:
                self._step(
                    steps[:end, :, :, :count], states[:end, :, :count], cell[:, :count], done
                )
                done = end
        return [
            np.concatenate(
                [states[:size, 0, index, 0], states[size - 1 :: -1, 1, index, 0]], axis=1
            )
            for index, size in enumerate(lengths)
        ]

    def _step(self, steps: np.ndarray, states: np.ndarray, cell: np.ndarray, first: int) -> None:
        """Fills `states` from the letter `first` on."""
        gates = np.zeros(steps.shape[1:], np.float32)
        sigmoids, (admit, keep, emit, update) = gates[:3], gates
        for i in range(first, len(steps)):
            if i:
                np.matmul(states[i - 1], self._from_state, gates)
            gates += steps[i]
            np.tanh(gates, gates)
            sigmoids *= _HALF
            sigmoids += _HALF
            cell *= keep
            cell += admit * update
            np.multiply(np.tanh(cell), emit, states[i])
