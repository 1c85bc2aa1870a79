"""Learns how often a matched spelling is the compound, against reading it word by word."""

from collections.abc import Iterator
from itertools import product
from math import prod

import numpy as np

from tts_frontend.kana import fold
from tts_frontend.readers.japanese.compounds import (
    ANY_SOURCE,
    Compound,
    compound_features,
    find_compound,
)
from tts_frontend.training.japanese.choice import Predictions
from tts_frontend.training.japanese.compounds import Mined
from tts_frontend.training.japanese.examples import right_options
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.labelling import Sentence
from tts_frontend.training.japanese.logit import Feature, Problem, Weights

#: The owner of each spelling's own weight.
OWN = "own"
#: The owner of the weights of a compound's traits.
TRAITS = "traits"

_SPREAD, _SPREAD_OF_OWN = 0.8, 2.0
_LEAST_CHANCE = 0.01


def matched_compounds(sentence: Sentence) -> Iterator[Compound]:
    """The compounds in the stretches that the Japanese reader reads, none inside another."""
    plans, labels = sentence.plans, sentence.labels
    done = 0
    for start in range(len(plans)):
        limit = next((at for at in range(start, len(plans)) if not labels[at]), len(plans))
        compound = find_compound(plans, start, limit)
        if compound and compound.end > done:
            done = compound.end
            yield compound


def train_gate(
    sentences: list[Sentence], mined: dict[str, Mined], held_out: Predictions, inventory: Inventory
) -> Weights:
    problem = Problem()
    for number, sentence in enumerate(sentences):
        for compound in matched_compounds(sentence):
            span = range(compound.start, compound.end)
            spelling = "".join(sentence.plans[at].surface for at in span)
            features = list(_static_features(spelling, mined[spelling]))
            for name in compound_features(sentence.plans, compound):
                features += [(ANY_SOURCE, name), (compound.source, name)]
            by_word = prod(
                _chance(sentence, at, held_out.get((number, at)), inventory) for at in span
            )
            problem.add(
                [features, []], [_is_right(sentence, compound), max(by_word, _LEAST_CHANCE)]
            )
    spread = [_SPREAD_OF_OWN if owner == OWN else _SPREAD for owner, _ in problem.columns]
    return problem.by_owner(problem.fit(np.ones(len(problem)), np.array(spread)))


def static_weight(spelling: str, mined: Mined, weights: Weights) -> float:
    """What is known of a compound before its context is seen, in log odds."""
    features = _static_features(spelling, mined)
    return mined.prior + sum(weights.get(owner, {}).get(name, 0.0) for owner, name in features)


def _static_features(spelling: str, mined: Mined) -> Iterator[Feature]:
    yield OWN, spelling
    for trait in ("bias", *mined.traits, f"{min(len(spelling), 5)} characters"):
        yield TRAITS, trait
        yield TRAITS, f"{mined.source} {trait}"


def _is_right(sentence: Sentence, compound: Compound) -> bool:
    labels = sentence.labels[compound.start : compound.end]
    return fold(compound.kana) in {fold("".join(said)) for said in product(*labels)}


def _chance(
    sentence: Sentence, index: int, predicted: np.ndarray | None, inventory: Inventory
) -> float:
    right = right_options(sentence.plans[index], sentence.labels[index], inventory)
    return float(right[0] if predicted is None else predicted @ right)
