"""Trains the choice among a word's readings."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from tts_frontend.progress import progress
from tts_frontend.readers.japanese.context_features import (
    KIND_FEATURES,
    NEIGHBOUR_FEATURES,
    TEMPLATES,
    clause_features,
    neighbour_features,
    phrase_features,
    register_feature,
    topic_features,
)
from tts_frontend.readers.japanese.meanings import (
    DIMENSIONS,
    PLACES,
    VECTORS,
    ZERO,
    places_around,
    scale_of,
)
from tts_frontend.readers.japanese.plan import word_key
from tts_frontend.readers.japanese.register import register_at
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.logit import Dense, Feature, Features, Problem, Terms, Weights
from tts_frontend.training.japanese.options import Option, options_of
from tts_frontend.training.japanese.sentence import FAIR, Origin, Sentence

#: The owner of the weights that do not depend on context.
TRAITS = "="

IMPORTANCE = {
    Origin.CORPUS: 1.0, Origin.LINE: 1.0, Origin.OCCURRENCE: 1.5,
    Origin.RUBY: 0.5, Origin.KANA: 0.5, Origin.PHRASE: 1.5, Origin.CUE: 4.0,
    Origin.DICTIONARY: 0.5, Origin.NAME: 0.8, Origin.ADDRESS: 0.3, Origin.DROPPED: 0.45,
    Origin.COMPOUND: 0.4, Origin.COINED: 0.22,
}  # fmt: skip
# They are a few words, and say nothing of what lies beyond.
_FRAGMENTS = (Origin.PHRASE, Origin.CUE, Origin.DICTIONARY)
_WITHOUT_TOPICS = (Origin.DICTIONARY, Origin.NAME, Origin.ADDRESS)
_NEAREST_FEATURES = NEIGHBOUR_FEATURES + 2
_LEAST_FOR_A_SENSE = 4
_STEPS_OF_TRIAL = 40
_SPREAD_OF_TRAIT, _SPREAD_OF_NEIGHBOUR, _SPREAD_OF_TOPIC = 1.3, 0.75, 0.4
_SPREAD_OF_FAMILY, _SPREAD_OF_SENSE, _SPREAD_OF_REGISTER = 0.6, 1.4, 0.8
# Ruby and kana spellings say next to nothing of how common a reading is.
_SPREAD_OF_SKEW = 3.0


#: By a sentence's text and a word's index: whether the best reading was right, and its chance.
Verdicts = dict[tuple[str, int], tuple[bool, float]]


class Example(NamedTuple):
    sentence: Sentence
    word: int
    options: list[Option]
    right: list[float]


@dataclass
class ChoiceModel:
    """`rows` numbers the senses. `seen` has each example's origin and prediction, by word.

    `unseen` is how a trial model did on the sentences that are `for_doubt`, without seeing them.
    """

    weights: Weights
    senses: np.ndarray
    rows: dict[str, int]
    seen: dict[str, list[tuple[Origin, np.ndarray]]]
    unseen: Verdicts


def choice_examples(sentences: Iterable[Sentence], inventory: Inventory) -> Iterator[Example]:
    for sentence in sentences:
        for index, start, end in sentence.labelled_words():
            plan = sentence.passage.plans[index]
            options = options_of(plan, inventory)
            # A dictionary spells いう as it is written, which says nothing of how it is spoken.
            is_heard = plan.has_kanji or sentence.origin in (Origin.CORPUS, Origin.OCCURRENCE)
            if len(options) > 1 and is_heard:
                right = [sentence.agreement(start, end, option.kana) for option in options]
                if any(right) and min(right) < max(right):
                    right = _preferring_usual(sentence, options, right)
                    yield Example(sentence, index, options, right)


def _preferring_usual(sentence: Sentence, options: list[Option], right: list[float]) -> list[float]:
    """Where a corpus allows several readings, the usual one is still the one to give."""
    if sentence.origin != Origin.CORPUS:
        return right
    usual = [float(one > 0 and option.is_usual) for option, one in zip(options, right, strict=True)]
    return usual if any(usual) else [float(one > 0) for one in right]


def contested_words(examples: Iterable[Example]) -> dict[str, set[str]]:
    """For each spelling that is read in several ways, the owners of those readings."""
    heard: dict[str, set[str]] = defaultdict(set)
    for sentence, index, options, right in examples:
        heard[sentence.passage.plans[index].surface].add(options[right.index(max(right))].own)
    return {surface: owners for surface, owners in heard.items() if len(owners) > 1}


def train_choice(examples: list[Example]) -> ChoiceModel:
    contested = {own for owners in contested_words(examples).values() for own in owners}
    rows = _sense_rows(examples, contested)
    builder = _Builder(contested)
    for example in progress(examples, "word choice"):
        builder.add(example)
    senses = [
        rows.get(option.sense, 0) if sentence.origin not in _WITHOUT_TOPICS else 0
        for sentence, _, options, _ in examples
        for option in options
    ]
    dense = Dense(_context_vectors(examples), np.array(senses, int), _SPREAD_OF_SENSE)
    fit_problem = partial(builder.problem.fit, builder.spread_of, contested.__contains__, dense)
    left_out = [example.sentence.for_doubt for example in examples]
    trial = fit_problem(steps=_STEPS_OF_TRIAL, left_out=left_out).predicted
    unseen = {
        (sentence.passage.text, index): (right[shares.argmax()] > 0, float(shares.max()))
        for (sentence, index, _, right), shares in zip(examples, trial, strict=True)
        if sentence.for_doubt
    }
    fit = fit_problem()
    seen = defaultdict(list)
    for (sentence, index, _, _), predicted in zip(examples, fit.predicted, strict=True):
        seen[word_key(sentence.passage.plans[index].word)].append((sentence.origin, predicted))
    return ChoiceModel(
        fit.weights, fit.senses.reshape(len(fit.senses), len(PLACES), -1), rows, seen, unseen
    )


def _sense_rows(examples: list[Example], contested: set[str]) -> dict[str, int]:
    uses: Counter[str] = Counter()
    for sentence, _, options, right in examples:
        option = options[right.index(max(right))]
        if option.own in contested and sentence.origin not in _WITHOUT_TOPICS:
            uses[option.sense] += 1
    frequent = [sense for sense, count in uses.items() if count >= _LEAST_FOR_A_SENSE]
    return {sense: row for row, sense in enumerate(frequent, 1)}


def _context_vectors(examples: list[Example]) -> np.ndarray:
    """For each example, its vectors of the `PLACES` side by side."""
    vectors = np.zeros((len(examples), len(PLACES), DIMENSIONS), np.float32)
    table = np.frombuffer(VECTORS.read(), np.uint8).reshape(-1, DIMENSIONS)
    for row, (sentence, index, _, _) in zip(vectors, examples, strict=True):
        for vector, place in zip(row, places_around(sentence.passage.plans, index), strict=True):
            vector[:] = (table[place].sum(0, dtype=int) - len(place) * ZERO) * scale_of(place)
        if sentence.origin == Origin.CUE:
            row[0] = 0  # a cue tends to be near, but not just before
    return vectors.reshape(len(examples), len(PLACES) * DIMENSIONS)


def skew_owner(origin: Origin) -> str:
    return f"@{origin}"


def skew_traits(option: Option, origin: Origin) -> tuple[str, ...]:
    is_broad = origin in (Origin.DICTIONARY, Origin.RUBY)
    return (option.shared, *option.traits) if is_broad else (option.shared, option.own)


class _Builder:
    def __init__(self, contested: set[str]) -> None:
        self.problem = Problem()
        self._contested = contested
        self._families: set[str] = set()
        self._spreads: dict[Feature, float] = {}
        self._kept: dict[tuple[str, ...], Features] = {}

    def add(self, example: Example) -> None:
        sentence, index, options, right = example
        is_contested = any(option.own in self._contested for option in options)
        near, far = self._context(sentence, index, is_contested)
        kinds = self.problem.features(filter(None, near[:KIND_FEATURES]))
        neighbours = self.problem.features(filter(None, near[:NEIGHBOUR_FEATURES]))
        context = self.problem.features([*filter(None, near), *far] if is_contested else [])
        terms = [self._terms(one, sentence.origin, kinds, neighbours, context) for one in options]
        self.problem.add(terms, right, IMPORTANCE[sentence.origin] * sentence.weight)

    def _context(self, sentence: Sentence, index: int, whole: bool) -> tuple[list[int], list[int]]:
        """The features of the `TEMPLATES`, with 0 where the origin cannot tell, and the others."""
        plans, origin, span = sentence.passage.plans, sentence.origin, (index, index + 1)
        near = neighbour_features(plans, *span) + (phrase_features(plans, *span) if whole else [])
        is_fragment = origin in _FRAGMENTS and plans[-1].word.pos2 != "句点"
        if is_fragment:
            for at, (_, left, right) in enumerate(TEMPLATES[: len(near)]):
                if left > index or index + right >= len(plans) or origin == Origin.CUE:
                    near[at] = 0
        if origin in _WITHOUT_TOPICS or not whole:
            return near[:_NEAREST_FEATURES], []
        topics = topic_features(plans, *span)
        self._spreads.update(dict.fromkeys(topics, _SPREAD_OF_TOPIC))
        far = topics + (clause_features(plans, *span) if origin != Origin.CUE else [])
        if origin not in (*_FRAGMENTS, Origin.RUBY):
            far.append(register_feature(register_at(plans, index)))
            self._spreads[far[-1]] = _SPREAD_OF_REGISTER
        return near, far

    def _terms(
        self, option: Option, origin: Origin, kinds: Features, near: Features, context: Features
    ) -> Terms:
        self._families.add(option.family)
        terms = [
            (TRAITS, self._static(option.traits)),
            (option.shared, kinds),
            (option.family, near),
        ]
        if option.own in self._contested:
            terms.append((option.own, context))
        if origin not in (*FAIR, Origin.DROPPED):
            # Takes up the difference between this origin's mix of readings and that of real text.
            terms.append((skew_owner(origin), self._static(skew_traits(option, origin))))
        if origin in (Origin.DICTIONARY, Origin.RUBY):
            terms.append((f"@{origin} {option.shared}", kinds))
        return terms

    def _static(self, names: tuple[str, ...]) -> Features:
        return self._kept.get(names) or self._kept.setdefault(names, self.problem.features(names))

    def spread_of(self, owner: str, name: Feature) -> float:
        if owner in (skew_owner(Origin.RUBY), skew_owner(Origin.KANA)):
            return _SPREAD_OF_SKEW
        if owner == TRAITS or owner.startswith("@"):
            return _SPREAD_OF_TRAIT
        if owner in self._families:
            return _SPREAD_OF_FAMILY
        return self._spreads.get(name, _SPREAD_OF_NEIGHBOUR)
