"""Fit the weights that turn the model's features into calibrated probabilities."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from tts_frontend.kana import fold
from tts_frontend.readers.alphabet.english.model import FEATURES, Proposer
from tts_frontend.readers.alphabet.english.sounds import from_sounds
from tts_frontend.training.english.examples import GAZETTEER, STANDARD, Example


class Choice(NamedTuple):
    """One row of features per proposal, and which of them are right."""

    features: np.ndarray
    right: np.ndarray


def choices(proposer: Proposer, examples: Iterable[Example]) -> Iterator[Choice]:
    """The proposals for words that the proposer has not learned, with and without phones."""
    allowed = defaultdict(set)
    spellings = {}
    for word, chunks, capitalized, style in examples:
        if style != GAZETTEER:
            allowed[word].add(fold(from_sounds("".join(chunks))))
        if style == STANDARD:
            spellings[word] = word.capitalize() if capitalized else word
    for word, spelling in spellings.items():
        plain, pronounced = proposer.propose(spelling, False), proposer.propose(spelling, True)
        for proposals in [plain] if plain == pronounced else [plain, pronounced]:
            right = np.array([fold(kana) in allowed[word] for kana, _ in proposals])
            right[-1] = not right[:-1].any()
            yield Choice(np.array([features for _, features in proposals], dtype=float), right)


def fit_ranker(rows: list[Choice]) -> np.ndarray:
    """The weights under which a right proposal is likeliest, by a softmax over each word's."""
    features = np.concatenate([row.features for row in rows])
    right = np.concatenate([row.right for row in rows])
    starts = np.cumsum([0] + [len(row.right) for row in rows[:-1]])

    def loss(weights: np.ndarray) -> float:
        odds = np.exp(features @ weights)
        return -np.log(np.add.reduceat(odds * right, starts) / np.add.reduceat(odds, starts)).mean()

    return minimize(loss, np.eye(len(FEATURES))[0], bounds=[(-5, 5)] * len(FEATURES)).x


def accuracy(rows: list[Choice], weights: np.ndarray) -> float:
    answered = (row for row in rows if len(row.right) > 1)
    return sum(row.right[(row.features[:-1] @ weights).argmax()] for row in answered) / len(rows)
