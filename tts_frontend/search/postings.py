"""An inverted index of code n-grams, scored by Okapi BM25."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tts_frontend.progress import checkpoint
from tts_frontend.search.jpma import CODE_BITS, EDGE

K1, B, K3 = 1.2, 0.75, 7.0
SHORTEST_GRAM = 2
#: An n-gram and a passage's number share 64 bits while they are sorted.
LONGEST_GRAM = 7

# Small enough to stay in the processor's cache.
_SCAN_BLOCK = 1 << 17
_PASSAGE_BITS = 64 - CODE_BITS * LONGEST_GRAM


def ngrams(codes: np.ndarray, n: int) -> tuple[np.ndarray, np.ndarray]:
    """The n-gram at each place as one number, and whether it lies within one passage's edges."""
    count = max(len(codes) - n + 1, 0)
    grams = np.zeros(count, dtype=np.uint64)
    whole = np.ones(count, dtype=bool)
    for offset in range(n):
        window = codes[offset : offset + count]
        grams <<= CODE_BITS
        grams |= window
        if 0 < offset < n - 1:
            whole &= window != EDGE
    return grams, whole


def occurrences(codes: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Every place where a run of codes starts."""
    places = []
    for start in range(0, len(codes), _SCAN_BLOCK):
        block = codes[start : start + _SCAN_BLOCK + len(wanted) - 1]
        found = np.ones(max(len(block) - len(wanted) + 1, 0), dtype=bool)
        for offset, code in enumerate(wanted):
            found &= block[offset : offset + len(found)] == code
        places.append(np.flatnonzero(found) + start)
    return np.concatenate(places)


def is_short(query: np.ndarray, n: int) -> bool:
    """Whether every n-gram of the query holds an edge, so that none could match mid-passage."""
    return len(query) - 2 < n


@dataclass
class Postings:
    """`passages[starts[i]:starts[i + 1]]` are those that hold `grams[i]`, `counts` times each."""

    n: int
    codes: np.ndarray
    grams: np.ndarray
    starts: np.ndarray
    passages: np.ndarray
    counts: np.ndarray

    def __post_init__(self) -> None:
        self.edges = np.flatnonzero(self.codes == EDGE)
        # BM25's length term. A passage's length is its number of n-grams.
        lengths = np.maximum(np.diff(self.edges) + 2 - self.n, 1)
        usual = lengths.mean() if len(lengths) else 1
        self._damping = (K1 * (1 - B + B * lengths / usual)).astype(np.float32)

    @classmethod
    def build(cls, codes: np.ndarray, n: int) -> "Postings":
        keys, whole = ngrams(codes, n)
        keys <<= _PASSAGE_BITS
        keys |= np.cumsum(codes[: len(keys)] == EDGE, dtype=np.uint32) - 1
        keys = keys[whole]
        keys.sort()
        firsts = _run_starts(keys)
        counts = _run_lengths(firsts)
        keys = keys[firsts]
        passages = keys.astype(np.uint32) & ((1 << _PASSAGE_BITS) - 1)
        keys >>= _PASSAGE_BITS
        starts = np.flatnonzero(_run_starts(keys))
        return cls(n, codes, keys[starts], np.append(starts, len(keys)), passages, counts)

    def best(self, query: np.ndarray, top: int) -> list[tuple[int, float]]:
        """The best passages that share a term with the query's codes. Ties keep their order."""
        scores = np.zeros(len(self.edges) - 1, dtype=np.float32)
        for passages, counts, repeats in self._terms(query):
            checkpoint()
            # Adding 1 keeps the weight positive for a term that most passages hold.
            rarity = np.log1p((len(scores) - len(passages) + 0.5) / (len(passages) + 0.5))
            weight = np.float32(rarity * (K1 + 1) * (K3 + 1) * repeats / (K3 + repeats))
            np.add.at(scores, passages, weight * counts / (counts + self._damping.take(passages)))
        found = np.flatnonzero(scores > 0)
        if len(found) > top:
            found = found[scores[found] >= np.partition(scores[found], -top)[-top]]
        found = found[np.argsort(-scores[found], kind="stable")[:top]]
        return list(zip(found.tolist(), scores[found].tolist(), strict=True))

    def _terms(self, query: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray, int]]:
        """For each term: its passages, its count in each, and its count in the query."""
        grams, repeats = np.unique(ngrams(query, self.n)[0], return_counts=True)
        for gram, repeat, place in zip(grams, repeats, self.grams.searchsorted(grams), strict=True):
            if place < len(self.grams) and self.grams[place] == gram:
                span = slice(self.starts[place], self.starts[place + 1])
                yield self.passages[span], self.counts[span], repeat
        if is_short(query, self.n) and len(places := occurrences(self.codes, query[1:-1])):
            holders = self.edges.searchsorted(places) - 1
            firsts = _run_starts(holders)
            yield holders[firsts], _run_lengths(firsts), 1


def _run_starts(ordered: np.ndarray) -> np.ndarray:
    firsts = np.ones(len(ordered), dtype=bool)
    firsts[1:] = ordered[1:] != ordered[:-1]
    return firsts


def _run_lengths(firsts: np.ndarray) -> np.ndarray:
    """Capped at 255, long after BM25 has stopped telling counts apart."""
    repeats = np.flatnonzero(~firsts)
    runs, extra = np.unique(repeats - np.arange(1, len(repeats) + 1), return_counts=True)
    lengths = np.ones(len(firsts) - len(repeats), dtype=np.uint8)
    lengths[runs] = np.minimum(extra + 1, 255)
    return lengths
