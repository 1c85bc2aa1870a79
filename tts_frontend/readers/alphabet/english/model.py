"""The trained reader, for English words and foreign names that no dictionary holds.

A network proposes readings from the letters and, where CMUdict has the word, its pronunciation.
A linear ranker then weighs them with a joint n-gram model and the window table.
"""

import math
from collections.abc import Iterable, Sequence
from functools import cache
from operator import mul
from pathlib import Path

import marisa_trie
import numpy as np

from tts_frontend.blas import one_blas_thread
from tts_frontend.pieces import Candidates, rank
from tts_frontend.progress import checkpoint
from tts_frontend.readers.alphabet.english.network import Network, Spelling
from tts_frontend.readers.alphabet.english.network import Path as Sounds
from tts_frontend.readers.alphabet.english.ngrams import Ngrams
from tts_frontend.readers.alphabet.english.sounds import from_sounds
from tts_frontend.readers.alphabet.english.window import best_window_reading, read_window
from tts_frontend.readers.alphabet.spelling import plain_letters
from tts_frontend.resources import MODELS_DIR

MODEL_DIR = MODELS_DIR / "english"
LONGEST_WORD = 40
#: The last three belong to the case that no proposal is right.
FEATURES = ("network", "ngrams", "window", "none", "none: capitalized", "none: pronounced")

Proposals = list[tuple[str, Sequence[float]]]

_WORST_NGRAM_GAP = -15.0
# Enough to share the cost of numpy's calls, and few enough to stop between two batches.
_LETTERS_AT_ONCE = 250
_MOST_KEPT = 4096

_guesses: dict[str, Candidates] = {}


class Proposer:
    """Readings and their features, before they are ranked."""

    def __init__(self, folder: Path) -> None:
        with np.load(folder / "network.npz") as arrays:
            self._network = Network(arrays)
        with np.load(folder / "ngrams.npz") as arrays:
            self._ngrams = Ngrams(marisa_trie.Trie().mmap(str(folder / "ngrams.marisa")), arrays)
        self._phones = marisa_trie.BytesTrie().mmap(str(folder / "phones.marisa"))

    def propose(self, letters: str, pronounced: bool) -> Proposals:
        """Each reading with its FEATURES, then "" for none of them."""
        return self.propose_together([letters], pronounced)[0]

    def propose_together(self, words: Sequence[str], pronounced: bool) -> list[Proposals]:
        """Longer words must come before shorter."""
        spellings = [self._spelling(letters, pronounced) for letters in words]
        return list(map(self._proposals, spellings, self._network.paths(spellings)))

    def _spelling(self, letters: str, pronounced: bool) -> Spelling:
        word, capitalized = letters.lower(), letters[0].isupper() and not letters.isupper()
        return Spelling(word, self._phones.get(word, [b""])[0] if pronounced else b"", capitalized)

    def _proposals(self, spelling: Spelling, paths: list[Sounds]) -> Proposals:
        word, phones, capitalized = spelling
        by_ngrams = self._ngrams.log_probabilities(word, [path.chunks for path in paths])
        by_window, best = best_window_reading(word), max(by_ngrams)
        proposals: Proposals = []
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
        return self._ranked(letters, self._proposer.propose(letters, pronounced))

    def read_together(self, words: Sequence[str]) -> list[Candidates]:
        """Just what `read` gives. The words are plain letters, none too long, longest first."""
        return list(map(self._ranked, words, self._proposer.propose_together(words, True)))

    def _ranked(self, letters: str, proposals: Proposals) -> Candidates:
        odds = [
            (kana, math.exp(sum(map(mul, features, self._weights)))) for kana, features in proposals
        ]
        total = sum(share for _, share in odds)
        return rank((kana, share / total) for kana, share in odds if kana) or read_window(letters)


@cache
def load_model() -> EnglishModel:
    return EnglishModel()


def read_model(word: str) -> Candidates:
    letters = plain_letters(word)
    guess = _guesses.get(letters)
    if guess is None:
        checkpoint()
        with one_blas_thread():
            guess = load_model().read(letters)
        if len(letters) <= LONGEST_WORD:
            _keep({letters: guess})
    return guess


def guess_together(words: Iterable[str]) -> None:
    """Work out what `read_model` will be asked for, in a fraction of the time."""
    wanted = {letters for letters in map(plain_letters, words) if 0 < len(letters) <= LONGEST_WORD}
    if len(_guesses) + len(wanted) > _MOST_KEPT:
        _guesses.clear()
    waiting = sorted(
        [letters for letters in wanted if letters not in _guesses], key=len, reverse=True
    )
    while waiting:
        checkpoint()
        count = _LETTERS_AT_ONCE // len(waiting[0])
        batch, waiting = waiting[:count], waiting[count:]
        with one_blas_thread():
            _keep(dict(zip(batch, load_model().read_together(batch), strict=True)))


def _keep(guesses: dict[str, Candidates]) -> None:
    if len(_guesses) > 2 * _MOST_KEPT:
        _guesses.clear()
    _guesses.update(guesses)
