"""Learns how often none of a word's known readings is right."""

import numpy as np

from tts_frontend.readers.japanese.choice import BIAS, doubt_features
from tts_frontend.readers.japanese.compounds import compound_probability
from tts_frontend.readers.japanese.kinds import doubt_owner
from tts_frontend.training.japanese.examples import right_options
from tts_frontend.training.japanese.gate import OWN, matched_compounds
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.labelling import Sentence
from tts_frontend.training.japanese.logit import Problem, Weights

_SPREAD_OF_BIAS, _SPREAD_OF_OWN, _SPREAD = 2.0, 1.0, 0.6


def train_doubt(sentences: list[Sentence], inventory: Inventory) -> Weights:
    """Weights by kind of word, and under `OWN` by surface."""
    problem = Problem()
    for sentence in sentences:
        plans, in_compound = sentence.plans, _words_in_compounds(sentence)
        for index, (plan, labels) in enumerate(zip(plans, sentence.labels, strict=True)):
            if labels and plan.kana and index not in in_compound:
                owners = doubt_owner(""), doubt_owner(plan.kind.name)
                features = [(o, name) for o in owners for name in doubt_features(plans, index)]
                missed = not any(right_options(plan, labels, inventory))
                problem.add([[*features, (OWN, plan.surface)], []], [missed, not missed])
    spread = [
        _SPREAD_OF_OWN if owner == OWN else _SPREAD_OF_BIAS if name == BIAS else _SPREAD
        for owner, name in problem.columns
    ]
    return problem.by_owner(problem.fit(np.ones(len(problem)), np.array(spread)))


def _words_in_compounds(sentence: Sentence) -> set[int]:
    return {
        index
        for compound in matched_compounds(sentence)
        if compound_probability(sentence.plans, compound) > 0.5
        for index in range(compound.start, compound.end)
    }
