"""The arithmetic of the accent network, in C where that was compiled and else in numpy."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Final

import numpy as np

from tts_frontend.kernels import ARE_BUILT

if TYPE_CHECKING:
    from tts_frontend.kernels._native import Embedding, Layers

#: How many units each of the two layers sees on each side.
REACHES: Final = (2, 1)
#: No score goes beyond this, so that a limit outweighs them all.
MOST_SCORE: Final = 20.0

_MOST_WORK_AT_ONCE: Final = 1 << 18
_PANEL: Final = 16


def embedding_of(names: list[str], rows: np.ndarray) -> "NumpyEmbedding | Embedding":
    """The first row is for any other name."""
    if not ARE_BUILT:
        return NumpyEmbedding(names, rows)
    from tts_frontend.kernels import _native

    return _native.Embedding(names, rows.tobytes())


class NumpyEmbedding:
    def __init__(self, names: list[str], rows: np.ndarray) -> None:
        self._numbers: Final[dict[str, int]] = {name: row for row, name in enumerate(names, 1)}
        self._rows: Final = rows

    def sum(self, names: list[str]) -> bytes:
        rows = self._rows.take([self._numbers.get(name, 0) for name in names], 0)
        total: bytes = np.add.reduce(rows).tobytes()
        return total


def layers_of(
    weights: Mapping[str, np.ndarray], offsets: np.ndarray, leading: int
) -> "NumpyLayers | Layers":
    """`offsets` has a row for each verdict, which is added to the scores."""
    return (
        _native_layers(weights, offsets, leading)
        if ARE_BUILT
        else NumpyLayers(weights, offsets, leading)
    )


class NumpyLayers:
    def __init__(
        self, weights: Mapping[str, np.ndarray], offsets: np.ndarray, leading: int
    ) -> None:
        self._weights: Final = weights
        self._offsets: Final = offsets
        self._leading: Final = leading

    def odds(self, inputs: list[bytes], verdicts: list[int]) -> tuple[list[Any], bytes]:
        """For each unit, the odds of the leading columns; and every log odds, as doubles."""
        weights = self._weights
        rows = np.frombuffer(b"".join(inputs), np.float32).reshape(len(inputs), -1)
        rows = rows + weights["verdicts"].take(verdicts, 0)
        for number, reach in enumerate(REACHES):
            hidden = _product(_windows(rows, reach), weights[f"weight{number}"])
            hidden = np.maximum(hidden + weights[f"bias{number}"], 0)
            rows = rows + hidden if number else hidden
        scores = _product(rows, weights["output"]).clip(-MOST_SCORE, MOST_SCORE)
        logs = self._offsets.take(verdicts, 0) + scores
        return [tuple(row) for row in np.exp(logs[:, : self._leading]).tolist()], logs.tobytes()


def _product(rows: np.ndarray, weight: np.ndarray) -> np.ndarray:
    """A few rows at a time, since BLAS would wake its threads for more, at a greater cost."""
    step = max(_MOST_WORK_AT_ONCE // weight.size, 1)
    if len(rows) <= step:
        return rows.dot(weight)
    return np.concatenate([rows[at : at + step].dot(weight) for at in range(0, len(rows), step)])


def _windows(rows: np.ndarray, reach: int) -> np.ndarray:
    """Each row beside its neighbours, with zeros beyond the ends."""
    length, width = rows.shape
    margin = bytes(reach * rows.strides[0])
    padded = b"".join((margin, rows.data, margin))
    return np.ndarray((length, (2 * reach + 1) * width), rows.dtype, padded, 0, rows.strides).copy()


def _native_layers(
    weights: Mapping[str, np.ndarray], offsets: np.ndarray, leading: int
) -> "Layers":
    from tts_frontend.kernels import _native

    width: int = weights["verdicts"].shape[1]
    columns: int = offsets.shape[1]
    hidden: int = len(weights["bias0"]) + -len(weights["bias0"]) % _PANEL
    layers = [
        _in_panels(weights["weight0"], weights["bias0"], REACHES[0], width),
        _in_panels(weights["weight1"], weights["bias1"], REACHES[1], hidden),
        _in_panels(weights["output"], np.zeros(columns, np.float32), 0, hidden),
    ]
    verdicts = weights["verdicts"].tobytes()
    return _native.Layers(verdicts, width, layers, offsets.tobytes(), columns, leading, MOST_SCORE)


def _in_panels(
    weight: np.ndarray, bias: np.ndarray, reach: int, inputs: int
) -> tuple[bytes, bytes, int]:
    """Padded with zeros to so many inputs and to whole panels, each of which lies in one piece."""
    spare = -len(bias) % _PANEL
    by_place = weight.reshape(2 * reach + 1, -1, len(bias))
    padded = np.pad(by_place, ((0, 0), (0, inputs - by_place.shape[1]), (0, spare)))
    panels = padded.reshape(-1, (len(bias) + spare) // _PANEL, _PANEL).transpose(1, 0, 2)
    return panels.tobytes(), np.pad(bias, (0, spare)).tobytes(), reach
