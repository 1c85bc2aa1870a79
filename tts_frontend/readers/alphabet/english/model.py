"""The trained reader, for English words and foreign names that no dictionary holds.

A network proposes readings from the letters and, where CMUdict has the word, its pronunciation.
A linear ranker then weighs them with a joint n-gram model and the window table.
"""

import math
from collections.abc import Sequence
from functools import cache
from operator import mul
from pathlib import Path

import marisa_trie
import numpy as np

from tts_frontend.blas import one_blas_thread
from tts_frontend.pieces import Candidates, rank
from tts_frontend.readers.alphabet.english.network import Network
from tts_frontend.readers.alphabet.english.ngrams import Ngrams
from tts_frontend.readers.alphabet.english.sounds import from_sounds
from tts_frontend.readers.alphabet.english.window import best_window_reading, read_window
from tts_frontend.readers.alphabet.spelling import plain_letters
from tts_frontend.resources import MODELS_DIR

MODEL_DIR = MODELS_DIR / "english"
LONGEST_WORD = 40
#: The last three belong to the case that no proposal is right.
FEATURES = ("network", "ngrams", "window", "none", "none: capitalized", "none: pronounced")

_WORST_NGRAM_GAP = -15.0


class Proposer:
    """Readings and their features, before they are ranked."""

    def __init__(self, folder: Path) -> None:
        with np.load(folder / "network.npz") as arrays:
            self._network = Network(arrays)
        with np.load(folder / "ngrams.npz") as arrays:
            self._ngrams = Ngrams(marisa_trie.Trie().mmap(str(folder / "ngrams.marisa")), arrays)
        self._phones = marisa_trie.BytesTrie().mmap(str(folder / "phones.marisa"))

    def propose(self, letters: str, pronounced: bool) -> list[tuple[str, Sequence[float]]]:
        """Each reading with its FEATURES, then "" for none of them."""
        word, capitalized = letters.lower(), letters[0].isupper() and not letters.isupper()
        phones = self._phones.get(word, [b""])[0] if pronounced else b""
        paths = self._network.paths(word, phones, capitalized)
        by_ngrams = self._ngrams.log_probabilities(word, [path.chunks for path in paths])
        by_window, best = best_window_reading(word), max(by_ngrams)
        proposals: list[tuple[str, Sequence[float]]] = []
        for path, score in zip(paths, by_ngrams, strict=True):
            if kana := from_sounds("".join(path.chunks)):
                gap = max(score - best, _WORST_NGRAM_GAP)
                features = (math.log(path.probability), gap, kana == by_window, 0, 0, 0)
                proposals.append((kana, features))
        return [*proposals, ("", (0, 0, 0, 1, capitalized, bool(phones)))]


class EnglishModel:
    """The files of one folder. Safe to share between threads."""

    def __init__(self, folder: Path = MODEL_DIR) -> None:
        self._proposer = Proposer(folder)
        with np.load(folder / "ranker.npz") as arrays:
            self._weights: list[float] = [float(arrays[name]) for name in FEATURES]

    def read(self, word: str, *, pronounced: bool = True) -> Candidates:
        """With `pronounced` false, the word is read as if CMUdict did not have it."""
        letters = plain_letters(word)
        if not 0 < len(letters) <= LONGEST_WORD:
            return read_window(letters.lower())
        odds = [
            (kana, math.exp(sum(map(mul, features, self._weights))))
            for kana, features in self._proposer.propose(letters, pronounced)
        ]
        total = sum(share for _, share in odds)
        return rank((kana, share / total) for kana, share in odds if kana) or read_window(letters)


@cache
def load_model() -> EnglishModel:
    return EnglishModel()


def read_model(word: str) -> Candidates:
    with one_blas_thread():
        return load_model().read(word)
