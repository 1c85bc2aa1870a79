"""Learns how often none of a word's known readings is right."""

import numpy as np

from tts_frontend.japanese.choice import doubt_owner
from tts_frontend.japanese.compounds import compound_probability
from tts_frontend.japanese.context import neighbour_kinds
from tts_frontend.training.japanese.compounds import OWN, matched_compounds
from tts_frontend.training.japanese.examples import right_options
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.labelling import Sentence
from tts_frontend.training.japanese.logit import Problem, Weights

_ANY = "?"
_SPREADS = {"bias": 2.0}
_SPREAD = 0.6


def train_doubt(sentences: list[Sentence], inventory: Inventory) -> Weights:
    """Weights by kind of word, and under `OWN` by surface."""
    problem = Problem()
    for sentence in sentences:
        plans = sentence.plans
        in_compound = {
            index
            for compound in matched_compounds(sentence)
            if compound_probability(plans, compound) > 0.5
            for index in range(compound.start, compound.end)
        }
        for index, (plan, labels) in enumerate(zip(plans, sentence.labels, strict=True)):
            if labels and plan.kana and index not in in_compound:
                names = ["bias", *(neighbour_kinds(plans, index, index + 1) if plan.has_kanji else ())]
                features = [(owner, name) for owner in (_ANY, doubt_owner(plan)) for name in names]
                missed = not any(right_options(plan, labels, inventory))
                problem.add([[*features, (OWN, plan.surface)], []], [missed, not missed])
    spread = np.array([
        1.0 if owner == OWN else _SPREADS.get(name, _SPREAD) for owner, name in problem.columns
    ])  # fmt: skip
    weights = problem.by_owner(problem.fit(np.ones(len(problem)), spread))
    # Adding the shared weights in now leaves one table to consult for each word.
    for owner, named in weights.items():
        if owner not in (_ANY, OWN):
            weights[owner] = {name: named.get(name, 0.0) + w for name, w in weights[_ANY].items()}
    return weights
