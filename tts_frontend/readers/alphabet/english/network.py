"""The trained network in numpy: letters in, the likeliest sounds of each letter out.

The arrays are so small that the number of numpy calls, not the arithmetic, sets the speed.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from tts_frontend.readers.alphabet.spelling import LETTERS

_BEAM = 5
# A path is given up when it is this much less likely than the best one.
_LEAST_SHARE = 0.01
_NEVER = -1e4
_HALF = np.array(0.5, dtype=np.float32)
_ZERO = np.array(0.0, dtype=np.float32)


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

    def paths(self, word: str, phones: bytes, capitalized: bool) -> list[Path]:
        """The best readings of a lower-case word, best first. `phones` may be empty."""
        letters = np.array([LETTERS.index(letter) for letter in word])
        inputs = self._letters[capitalized].take(letters, axis=0)
        if phones:
            inputs += self._phones.take(list(phones), axis=0)
        lower = self._lower.encode(inputs)
        encoded = self._upper.encode(lower.dot(self._upper.from_inputs) + self._upper.bias) + lower
        return self._search(encoded.dot(self._from_encoder) + self._bias.take(letters, axis=0))

    def _search(self, steps: np.ndarray) -> list[Path]:
        size, labels = len(self._from_state), self._labels
        beam: list[tuple[float, tuple[str, ...]]] = [(1.0, ())]
        carried = self._previous[:1]
        for context, logits in zip(steps[:, :size], steps[:, size:], strict=True):
            products = np.maximum(carried + context, _ZERO).dot(self._from_state)
            odds = np.exp(products[:, size:] + logits, dtype=np.float64)
            scales = [path[0] for path in beam] / np.add.reduce(odds, axis=1)
            odds = (odds * scales[:, None]).ravel()
            kept = (odds >= odds[odds.argmax()] * _LEAST_SHARE).nonzero()[0]
            grown, parents, chosen = [], [], []
            for p, cell in sorted(zip(odds[kept].tolist(), kept.tolist(), strict=True))[-_BEAM:]:
                parent, label = divmod(cell, len(labels))
                grown.append((p, (*beam[parent][1], labels[label])))
                parents.append(parent)
                chosen.append(label + 1)
            beam = grown
            carried = self._previous.take(chosen, axis=0) + products.take(parents, axis=0)[:, :size]
        return [Path(*path) for path in reversed(beam)]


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

        self._from_state = arranged("weight_hh")
        self.bias = (arranged("bias_ih") + arranged("bias_hh")).ravel()
        self.from_inputs = arranged("weight_ih").transpose(2, 0, 1, 3).reshape(-1, len(self.bias))

    def encode(self, projected: np.ndarray) -> np.ndarray:
        """The states for `inputs @ from_inputs + bias`, which this overwrites."""
        steps = projected.reshape(len(projected), 4, 2, 1, -1)
        steps[:, :, 1] = steps[::-1, :, 1]
        states = np.empty((len(steps), *steps.shape[2:]), np.float32)
        gates, cell = np.zeros(steps.shape[1:], np.float32), np.zeros(steps.shape[2:], np.float32)
        sigmoids, (admit, keep, emit, update) = gates[:3], gates
        for i, state in enumerate(states):
            if i:
                np.matmul(states[i - 1], self._from_state, gates)
            gates += steps[i]
            np.tanh(gates, gates)
            sigmoids *= _HALF
            sigmoids += _HALF
            cell *= keep
            cell += admit * update
            np.multiply(np.tanh(cell), emit, state)
        return np.concatenate([states[:, 0, 0], states[::-1, 1, 0]], axis=1)
