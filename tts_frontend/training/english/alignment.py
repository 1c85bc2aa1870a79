"""Learn, without labels, which sounds each letter of a word stands for."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from tts_frontend.readers.alphabet.spelling import LETTERS

# An x stands for two consonants, so it is aligned as the two letters "xX".
_ALPHABET = {letter: index for index, letter in enumerate(" " + LETTERS + "X")}
_MOST_SOUNDS = 3
_LENGTH_PRIOR = np.array([0.2, 1.0, 0.2, 0.02])
_KEPT_CHUNKS = 700
_SOFT_ROUNDS = 6
_HARD_ROUNDS = 2
_DISCOUNT = 0.9
_BACKOFF_COUNT = 8.0
_FLOOR = 1e-7

Pair = tuple[str, str]


class Alignment(NamedTuple):
    """The sounds of each letter, and the log probability of each of those choices."""

    chunks: list[str]
    scores: list[float]


class _Batch(NamedTuple):
    """Pairs of one shape. `chunks[n, k, j]` numbers the k sounds that end at position j."""

    rows: list[int]
    letters: np.ndarray
    chunks: np.ndarray


class Aligner:
    """Expectation maximisation over P(sounds | letter), then over P(sounds | letter, next).

    A pair is a lower-case spelling, which may hold spaces, and one character per sound.
    """

    def __init__(self, pairs: Sequence[Pair]) -> None:
        sounds = sorted({sound for _, said in pairs for sound in said})
        self._sounds = {sound: index for index, sound in enumerate(sounds, start=2)}
        self._base = len(sounds) + 2
        batches = list(self._batches(pairs))
        counts = self._count_softly(batches)
        # Rare chunks share number 0, which keeps the table with context small.
        kept = np.argsort(-counts.sum(axis=0), kind="stable")[:_KEPT_CHUNKS]
        self._numbers = np.zeros(counts.shape[1], dtype=np.intp)
        self._numbers[kept] = np.arange(1, len(kept) + 1)
        self._by_letter = _normalize(np.pad(counts[:, kept], ((0, 0), (1, 0))))
        self._fit_context(np.zeros((len(_ALPHABET), *self._by_letter.shape)))
        for _ in range(_HARD_ROUNDS):
            self._fit_context(self._count_best(batches))

    def align(self, pairs: Sequence[Pair]) -> list[Alignment | None]:
        """The best alignment of each pair, or None where the letters are too few."""
        found: list[Alignment | None] = [None] * len(pairs)
        for batch in self._batches(pairs):
            ends, _, scores = self._best_paths(batch)
            for row, cuts, steps in zip(batch.rows, ends.tolist(), scores.tolist(), strict=True):
                if cuts[0] == 0:
                    found[row] = _cut(pairs[row], cuts, steps)
        return found

    def _batches(self, pairs: Sequence[Pair]) -> Iterator[_Batch]:
        shapes = defaultdict(list)
        for row, (spelling, said) in enumerate(pairs):
            shapes[len(spelling) + spelling.count("x"), len(said)].append(row)
        for (width, length), rows in shapes.items():
            if not 0 < length <= width * _MOST_SOUNDS:
                continue
            letters = [[_ALPHABET[c] for c in pairs[row][0].replace("x", "xX")] for row in rows]
            sounds = np.array([[self._sounds.get(c, 1) for c in pairs[row][1]] for row in rows])
            chunks = np.zeros((len(rows), _MOST_SOUNDS + 1, length + 1), dtype=np.int32)
            for size in range(1, _MOST_SOUNDS + 1):
                chunks[:, size, 1:] = chunks[:, size - 1, :-1] * self._base + sounds
            yield _Batch(rows, np.array(letters), chunks)

    def _count_softly(self, batches: list[_Batch]) -> np.ndarray:
        table = np.ones((len(_ALPHABET), self._base**_MOST_SOUNDS))
        for _ in range(_SOFT_ROUNDS):
            table[_ALPHABET[" "], 1:] = 0
            cells = [batch.letters[:, :, None, None] * table.shape[1] for batch in batches]
            cells = [at + batch.chunks[:, None] for at, batch in zip(cells, batches, strict=True)]
            shares = [_posteriors(table.take(at) * _LENGTH_PRIOR[:, None]) for at in cells]
            flat_cells, flat_shares = (np.concatenate(each, axis=None) for each in (cells, shares))
            counts = np.bincount(flat_cells, flat_shares, table.size).reshape(table.shape)
            table = _normalize(counts)
        return counts

    def _count_best(self, batches: list[_Batch]) -> np.ndarray:
        counts = np.zeros_like(self._table)
        for batch in batches:
            _, numbers, _ = self._best_paths(batch)
            np.add.at(counts, (_following(batch.letters), batch.letters, numbers), 1)
        counts[:, :, 0] = 0
        self._by_letter = _normalize(np.maximum(counts.sum(axis=0) - _DISCOUNT, 0))
        return counts

    def _fit_context(self, counts: np.ndarray) -> None:
        smoothed = np.maximum(counts - _DISCOUNT, 0) + _BACKOFF_COUNT * self._by_letter
        self._table = np.log(_normalize(smoothed) + _FLOOR).astype(np.float32)
        self._table[:, _ALPHABET[" "]] = -np.inf
        self._table[:, _ALPHABET[" "], self._numbers[0]] = 0

    def _best_paths(self, batch: _Batch) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Viterbi: where each letter's sounds end, their chunk numbers and their scores."""
        (count, width), length = batch.letters.shape, batch.chunks.shape[2]
        numbers, following = self._numbers[batch.chunks], _following(batch.letters)
        best = np.full((count, length), -np.inf, dtype=np.float32)
        best[:, 0] = 0
        sizes = []
        for i in range(width):
            steps = self._table[
                following[:, i, None, None], batch.letters[:, i, None, None], numbers
            ]
            paths = _shifted(best, -np.inf) + steps
            sizes.append(paths.argmax(axis=1))
            best = paths.max(axis=1)
        rows = np.arange(count)
        ends = np.full((count, width + 1), length - 1)
        chosen = np.zeros((count, width), dtype=np.intp)
        for i in reversed(range(width)):
            size = sizes[i][rows, ends[:, i + 1]]
            chosen[:, i] = numbers[rows, size, ends[:, i + 1]]
            ends[:, i] = ends[:, i + 1] - size
        return ends, chosen, self._table[following, batch.letters, chosen]


def _normalize(counts: np.ndarray) -> np.ndarray:
    return counts / np.maximum(counts.sum(axis=-1, keepdims=True), 1e-30)


def _following(letters: np.ndarray) -> np.ndarray:
    return np.pad(letters[:, 1:], ((0, 0), (0, 1)))


def _shifted(values: np.ndarray, empty: float) -> np.ndarray:
    """`result[n, k, j]` is `values[n, j - k]`."""
    result = np.full((len(values), _MOST_SOUNDS + 1, values.shape[1]), empty, dtype=values.dtype)
    result[:, 0] = values
    for size in range(1, _MOST_SOUNDS + 1):
        result[:, size, size:] = values[:, :-size]
    return result


def _posteriors(steps: np.ndarray) -> np.ndarray:
    """Forward-backward over `steps[pair, letter, size, end]`."""
    count, width, _, length = steps.shape
    forward = np.zeros((count, length))
    forward[:, 0] = 1
    shares = np.empty_like(steps)
    for i in range(width):
        shares[:, i] = _shifted(forward, 0) * steps[:, i]
        forward = shares[:, i].sum(axis=1)
    backward = np.zeros((count, length))
    backward[:, -1] = 1 / np.maximum(forward[:, -1], 1e-300)
    for i in reversed(range(width)):
        shares[:, i] *= backward[:, None]
        arriving = steps[:, i] * backward[:, None]
        backward = arriving[:, 0].copy()
        for size in range(1, _MOST_SOUNDS + 1):
            backward[:, :-size] += arriving[:, size, size:]
    return shares


def _cut(pair: Pair, ends: list[int], steps: list[float]) -> Alignment:
    spelling, said = pair
    found = Alignment([], [])
    at = 0
    for letter in spelling:
        after = at + (2 if letter == "x" else 1)
        found.chunks.append(said[ends[at] : ends[after]])
        found.scores.append(sum(steps[at:after]))
        at = after
    return found
