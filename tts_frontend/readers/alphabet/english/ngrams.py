"""A joint n-gram model: how likely a string of (letter, sounds) pairs is."""

from array import array
from collections.abc import Mapping, Sequence

import marisa_trie
import numpy as np

ORDER = 5
_EDGE = "#"
_UNSEEN = -12.0


def pair_symbols(pairs: Sequence[str]) -> dict[str, str]:
    """One character for each pair, written as the letter and then its sounds."""
    return {pair: chr(0x100 + number) for number, pair in enumerate(pairs)}


def encode(word: str, chunks: Sequence[str], symbols: Mapping[str, str]) -> str:
    """Right to left, which makes errors unlike those of the network's left-to-right search."""
    pairs = [symbols.get(letter + chunk, "?") for letter, chunk in zip(word, chunks, strict=True)]
    return _EDGE + "".join(reversed(pairs)) + _EDGE


class Ngrams:
    """A back-off model. The arrays `scores` and `backoffs` are indexed by the trie's key ids."""

    def __init__(self, trie: marisa_trie.Trie, arrays: Mapping[str, np.ndarray]) -> None:
        self._trie = trie
        self._symbols = pair_symbols(arrays["pairs"].tolist())
        # Single items come out of an array several times faster than out of numpy.
        self._scores = array("f", arrays["scores"].astype(np.float32).tobytes())
        self._backoffs = array("f", arrays["backoffs"].astype(np.float32).tobytes())

    def log_probabilities(self, word: str, readings: Sequence[Sequence[str]]) -> list[float]:
        """For each reading, given as the sounds of each letter."""
        known: dict[str, float] = {}
        totals = []
        for chunks in readings:
            text = encode(word, chunks, self._symbols)
            grams = [text[max(end - ORDER, 0) : end] for end in range(2, len(text) + 1)]
            known.update({gram: self._last(gram) for gram in grams if gram not in known})
            totals.append(sum([known[gram] for gram in grams]))
        return totals

    def _last(self, gram: str) -> float:
        """The log probability of the last symbol after the others."""
        penalty = 0.0
        while gram:
            if (index := self._trie.get(gram)) is not None:
                return penalty + self._scores[index]
            if (index := self._trie.get(gram[:-1])) is not None:
                penalty += self._backoffs[index]
            gram = gram[1:]
        return penalty + _UNSEEN
