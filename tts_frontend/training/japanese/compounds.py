"""Mines the compounds that word-by-word reading gets wrong, and learns when to trust each."""

from collections import Counter
from collections.abc import Iterator
from itertools import product
from math import prod

import numpy as np

from tts_frontend.japanese.choice import choose
from tts_frontend.japanese.compounds import LONGEST_COMPOUND, Compound, compound_features, find_compound
from tts_frontend.japanese.old_forms import modernize
from tts_frontend.japanese.plan import Plan, plans_of
from tts_frontend.japanese.tagger import tag
from tts_frontend.kana import devoiced, fold
from tts_frontend.progress import progress
from tts_frontend.training.japanese.choice import Predictions
from tts_frontend.training.japanese.examples import right_options
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.labelling import Sentence
from tts_frontend.training.japanese.logit import Problem, Weights
from tts_frontend.training.japanese.sources import Listing
from tts_frontend.training.japanese.spelling import pronounce

#: The owner of each compound's own weight.
OWN = "own"

# How far each kind of listing is believed when they disagree.
_VOTES = {
    "jmdict.common": 20.0, "jmdict.plain": 8.0, "jmdict.kana": 4.0, "sudachi.common": 5.0,
    "jmdict.rare": 1.5, "sudachi.proper": 1.2,
}  # fmt: skip
_LONGEST_SPELLING = 12
# Word-by-word reading must be this sure of the listed reading for the entry to be left out.
_SURE_FOR_WORDS, _SURE_FOR_NAMES = 0.9, 0.5
_SPREAD, _SPREAD_OF_OWN = 0.8, 2.0


def mine_compounds(inventory: Inventory) -> dict[str, tuple[str, list[str]]]:
    """Each spelling worth keeping, with its kind and the kana of each character."""
    mined = {}
    for surface, listings in progress(inventory.listings.items(), "mining compounds"):
        usable = len(surface) <= _LONGEST_SPELLING and modernize(surface) == surface
        if usable and (entry := _mine(surface, listings)):
            mined[surface] = entry
    return mined


def _mine(surface: str, listings: list[Listing]) -> tuple[str, list[str]] | None:
    is_word = listings[0].kind.startswith(("jmdict", "sudachi.common"))
    # A word is also tried after a noun, which MeCab cuts and tags differently.
    frames = ["、", "の", "本部"] if listings[0].kind.startswith("jmdict") else ["、"]
    readings = [found for lead in frames if (found := _read_by_word(lead, surface))]
    if not readings:
        return None
    listing, votes = _most_believed(listings)
    listed = fold(listing.kana)
    by_word, sureness = min(readings, key=lambda found: (found[0] == listed, found[1]))
    if by_word == listed and sureness >= (_SURE_FOR_WORDS if is_word else _SURE_FOR_NAMES):
        return None
    cells = pronounce(surface, listing.kana)
    if cells is None or (not is_word and by_word != listed and by_word in votes):
        return None
    sources = {row.kind.split(".")[0] for row in listings if fold(row.kana) == listed}
    rivalry = "alone" if len(votes) == 1 else "ours" if by_word != listed and by_word in votes else "many"
    change = "same" if by_word == listed else "voicing" if _voiceless(by_word) == _voiceless(listed) else "new"
    return f"{listing.kind}.{len(sources)}.{rivalry}.{change}", cells


def _read_by_word(lead: str, surface: str) -> tuple[str, float] | None:
    """The folded reading and its probability, if MeCab cuts the spelling into several words."""
    plans = plans_of(tag(f"{lead}{surface}を"))
    inside = range(1, len(plans) - 1)
    if not 1 < len(inside) <= LONGEST_COMPOUND or (plans[0].surface, plans[-1].surface) != (lead, "を"):
        return None
    best = [choose(plans, index)[0][0] for index in inside]
    sureness = prod(score for _, score in best)
    if any(plans[index].foreign for index in inside):
        sureness = min(sureness, _SURE_FOR_NAMES)  # The number reader would take it otherwise.
    return fold("".join(kana for kana, _ in best)), sureness


def _most_believed(listings: list[Listing]) -> tuple[Listing, Counter[str]]:
    votes: Counter[str] = Counter()
    for kana, source in dict.fromkeys((fold(row.kana), row.kind) for row in listings):
        vote = _VOTES.get(".".join(source.split(".")[:2]), 1.0)
        votes[kana] += vote / 4 if source.endswith(".other") else vote  # type: ignore[assignment]
    [(best, _)] = votes.most_common(1)
    return next(row for row in listings if fold(row.kana) == best), votes


def _voiceless(kana: str) -> str:
    return "".join(map(devoiced, kana))


def matched_compounds(sentence: Sentence) -> Iterator[Compound]:
    """The compounds in the stretches that the Japanese reader reads."""
    plans, labels = sentence.plans, sentence.labels
    limit = len(plans)
    limits = [limit := (limit if labels[at] else at) for at in reversed(range(len(plans)))][::-1]
    for start in range(len(plans)):
        if compound := find_compound(plans, start, limits[start]):
            yield compound


def is_right(sentence: Sentence, compound: Compound) -> bool:
    labels = sentence.labels[compound.start : compound.end]
    return fold(compound.kana) in {fold("".join(said)) for said in product(*labels)}


def train_gate(sentences: list[Sentence], held_out: Predictions, inventory: Inventory) -> Weights:
    """Learn how often a matched spelling is the compound, against reading it word by word."""
    problem = Problem()
    for number, sentence in enumerate(sentences):
        for compound in matched_compounds(sentence):
            span = range(compound.start, compound.end)
            by_word = prod(
                _chance(sentence.plans[at], sentence.labels[at], held_out.get((number, at)), inventory)
                for at in span
            )
            spelling = "".join(sentence.plans[at].surface for at in span)
            features = [*compound_features(sentence.plans, compound), (OWN, spelling)]
            problem.add([features, []], [is_right(sentence, compound), max(by_word, 1e-3)])
    spread = np.array([_SPREAD_OF_OWN if owner == OWN else _SPREAD for owner, _ in problem.columns])
    return problem.by_owner(problem.fit(np.ones(len(problem)), spread))


def _chance(plan: Plan, labels: set[str], predicted: np.ndarray | None, inventory: Inventory) -> float:
    right = right_options(plan, labels, inventory)
    return float(right[0] if predicted is None else predicted @ right)
