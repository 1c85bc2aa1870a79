"""Trains the choice among a word's readings."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tts_frontend.progress import progress
from tts_frontend.readers.japanese.context_features import FEATURE_REACH, context_features
from tts_frontend.readers.japanese.plan import word_key
from tts_frontend.training.japanese.examples import CORPUS, CUE, DICTIONARY, PHRASE, right_options
from tts_frontend.training.japanese.inventory import Inventory, Option
from tts_frontend.training.japanese.labelling import Sentence
from tts_frontend.training.japanese.logit import Feature, Problem, Weights

#: The owner of the weights that do not depend on context.
TRAITS = "="
FOLDS = 3

_NEAREST_FEATURES = 6
_IMPORTANCE = {CORPUS: 1.0, PHRASE: 1.5, CUE: 4.0, DICTIONARY: 0.6}
_SPREAD_OF_TRAIT, _SPREAD_OF_NEIGHBOUR, _SPREAD_OF_TOPIC = 1.3, 1.0, 0.55

#: (sentence, word) -> the probability of each of the word's options.
Predictions = dict[tuple[int, int], np.ndarray]


@dataclass
class ChoiceModel:
    """`held_out` is predicted by models that did not see the sentence, `fitted` by this one."""

    weights: Weights
    held_out: Predictions
    fitted: Predictions


def train_choice(sentences: list[Sentence], inventory: Inventory) -> ChoiceModel:
    problem = Problem()
    places = []
    for number, sentence in enumerate(sentences):
        for index, (plan, labels) in enumerate(zip(sentence.plans, sentence.labels, strict=True)):
            if labels and len(options := inventory.options(plan)) > 1:
                right = _preferring_usual(options, right_options(plan, labels, inventory))
                if any(right) and _is_informative(sentence, plan.has_kanji):
                    context = _context(sentence, index)
                    problem.add([_features(o, context, sentence.source) for o in options], right)
                    places.append((number, index))
    sources = [sentences[number].source for number, _ in places]
    importance = np.array([
        _IMPORTANCE[sentences[number].source] * sentences[number].weight for number, _ in places
    ])  # fmt: skip
    topics = {plan.topic for sentence in sentences for plan in sentence.plans}
    spread = np.array([_spread(owner, name in topics) for owner, name in problem.columns])
    # Neighbouring sentences share a fold, since they often share a document.
    folds = np.array([
        number // 20 % FOLDS if source == CORPUS else -1
        for (number, _), source in zip(places, sources, strict=True)
    ])  # fmt: skip
    held_out: Predictions = {}
    for fold in progress(range(FOLDS), "word choice"):
        predicted = problem.probabilities(problem.fit(importance * (folds != fold), spread))
        held_out |= {places[at]: predicted[at] for at in np.flatnonzero(folds == fold)}
    weights = problem.fit(importance, spread)
    fitted = dict(zip(places, problem.probabilities(weights), strict=True))
    return ChoiceModel(problem.by_owner(weights), held_out, fitted)


def _preferring_usual(options: list[Option], right: list[bool]) -> list[bool]:
    """Where a reference allows several readings, the usual one is still the one to give."""
    usual = [allowed and option.is_usual for option, allowed in zip(options, right, strict=True)]
    return usual if any(usual) else right


def _is_informative(sentence: Sentence, has_kanji: bool) -> bool:
    # A dictionary spells いう as it is written, which says nothing of how it is spoken.
    return has_kanji or sentence.source == CORPUS


def _context(sentence: Sentence, index: int) -> list[int]:
    """The word's features, with 0 for those that its source cannot speak for."""
    features = context_features(sentence.plans, index)
    if sentence.source == CORPUS:
        return features
    # A phrase or a headword stops where a sentence would go on.
    following = len(sentence.plans) - index - 1
    for at, (left, right) in enumerate(FEATURE_REACH):
        if left > index or right > following or sentence.source == CUE:
            features[at] = 0
    return features[:_NEAREST_FEATURES] if sentence.source == DICTIONARY else features


def _features(option: Option, context: list[int], source: str) -> Iterator[Feature]:
    yield from ((TRAITS, trait) for trait in option.traits)
    yield from ((option.shared, name) for name in context[:2] if name)
    yield from ((option.own, name) for name in context if name)
    if source != CORPUS:
        # Takes up the difference between this source's mix of readings and that of real text.
        yield f"@{source}", option.own
        yield f"@{source}", option.shared
    if source == DICTIONARY:
        yield from ((f"@{source}", trait) for trait in option.traits[:-1])
        yield from ((f"@{option.shared}", name) for name in context[:2] if name)


def _spread(owner: str, is_topic: bool) -> float:
    if owner == TRAITS or owner.startswith("@"):
        return _SPREAD_OF_TRAIT
    return _SPREAD_OF_TOPIC if is_topic else _SPREAD_OF_NEIGHBOUR


def predictions_by_word(
    sentences: list[Sentence], predictions: Predictions
) -> dict[str, list[tuple[str, np.ndarray]]]:
    """Each word's (source, prediction) pairs, by the word's key."""
    grouped = defaultdict(list)
    for (number, index), predicted in predictions.items():
        sentence = sentences[number]
        grouped[word_key(sentence.plans[index].word)].append((sentence.source, predicted))
    return grouped
