"""Fitting the long-vowel classifier on personal names."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.linear_model import LogisticRegression

from tts_frontend.readers.alphabet.romaji import features
from tts_frontend.readers.alphabet.romaji.features import ADD, KEEP, NO_DECISION, REPLACE
from tts_frontend.readers.alphabet.romaji.long_vowels import LongVowelModel
from tts_frontend.readers.alphabet.romaji.syllables import BREAK, LENGTH
from tts_frontend.training.romaji.romanise import Romanisation, romanisations
from tts_frontend.training.romaji.sources import JapaneseWord

_SEED = 0
_STRENGTH = 0.5
_LEAST_WEIGHT = 0.01
# A common name counts for more than a rare one, but by far less than its use would say.
_USE_POWER = 0.3
_USUAL_USE = 1e-7


class Name(NamedTuple):
    pron: str
    spelled: str
    romanisations: dict[Romanisation, float]
    weight: float


def personal_names(words: Iterable[JapaneseWord]) -> list[Name]:
    """One for each pronunciation, so that all its romanisations stay together."""
    uses: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for word in words:
        if word.kind == "person":
            uses[word.pron][word.spelled] += word.use
    names = []
    for pron, spellings in sorted(uses.items()):
        spelled = max(spellings, key=spellings.__getitem__)
        weight = (sum(spellings.values()) / _USUAL_USE) ** _USE_POWER
        if found := romanisations(pron, spelled):
            names.append(Name(pron, spelled, found, weight))
    return names


def train_classifier(
    names: Sequence[Name], pairs: Sequence[tuple[int, int]] = features.ALL_PAIRS
) -> LongVowelModel:
    numbers: dict[str, int] = defaultdict(lambda: len(numbers) + 1)
    examples: list[dict[tuple[int, ...], float]] = [defaultdict(float) for _ in features.HEADS]
    for name in names:
        for romanisation, share in name.romanisations.items():
            for slots, answers in _questions(romanisation):
                values = [numbers[slot] for slot in slots]
                for head, answer in answers:
                    examples[head][*values, answer] += share * name.weight
    pair_array = np.array(pairs, np.int8)
    weights = np.stack([_fit(rows, pair_array, len(numbers) + 1) for rows in examples], axis=1)
    used = np.flatnonzero(np.abs(weights).max(axis=1) >= _LEAST_WEIGHT).astype(np.int32)
    return LongVowelModel(list(numbers), pair_array, used, weights[used].astype(np.float16))


def _questions(romanisation: Romanisation) -> Iterable[tuple[list[str], list[tuple[int, bool]]]]:
    """The slots of each mora, and the answer of each head that the decoder asks there."""
    steps = [step for step in romanisation if step.syllable != BREAK]
    moras = [step.syllable for step in steps]
    history = (NO_DECISION, NO_DECISION)
    for index, (syllable, decision, split) in enumerate(steps):
        answers = []
        if syllable != LENGTH and history[1] == KEEP and features.may_replace(moras, index):
            answers.append((features.REPLACE_HEAD, decision == REPLACE))
        if decision != REPLACE and features.may_add(moras, index):
            answers.append((features.ADD_HEAD, decision == ADD))
        if features.may_split(moras, index):
            answers.append((features.SPLIT_HEAD, split))
        if answers:
            yield features.slot_names(moras, index, history), answers
        history = (history[1], decision)


def _fit(examples: dict[tuple[int, ...], float], pairs: np.ndarray, values: int) -> np.ndarray:
    table = np.array(list(examples), np.int32)
    indices = features.pair_indices(table[:, :-1], pairs, values)
    seen = np.zeros(values * values, bool)
    seen[indices] = True
    columns = (np.cumsum(seen) - 1)[indices].ravel()
    matrix = csr_matrix(
        (np.ones(columns.size), columns, np.arange(0, columns.size + 1, len(pairs)))
    )
    model = LogisticRegression(
        C=_STRENGTH, solver="liblinear", fit_intercept=False, random_state=_SEED, tol=1e-3
    )
    model.fit(matrix, table[:, -1], sample_weight=np.array(list(examples.values())))
    weights = np.zeros(values * values)
    weights[seen] = model.coef_[0]
    return weights
