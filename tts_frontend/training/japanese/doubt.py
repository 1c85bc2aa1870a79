"""Learns how often none of the known readings of a word or an entry is right."""

from collections.abc import Iterable

from tts_frontend.readers.japanese.doubt import ANY_ENTRY, ANY_WORD, BIAS, doubt_features
from tts_frontend.readers.japanese.kinds import doubt_owner
from tts_frontend.readers.japanese.lattice import Region
from tts_frontend.readers.japanese.mixture import region_pieces
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.training.japanese.cuts import labelled_regions
from tts_frontend.training.japanese.logit import Feature, Problem, Weights
from tts_frontend.training.japanese.options import is_particle
from tts_frontend.training.japanese.sentence import Origin, Sentence

#: The owner of each spelling's own share.
OWN = "own"
#: Stands in, in log odds, until the doubt weights are trained.
NO_DOUBT: Weights = {ANY_WORD: {BIAS: -7.0}, ANY_ENTRY: {BIAS: -7.0}}

_BEAM = 8
_SPREAD_OF_BIAS, _SPREAD_OF_OWN, _SPREAD = 2.0, 1.0, 0.6


def train_doubt(sentences: Iterable[Sentence]) -> Weights:
    """Weights by kind of word and source of entry, and under `OWN` by surface."""
    problem = Problem()
    for sentence in sentences:
        plans, detoured = sentence.passage.plans, set[int]()
        for region in labelled_regions(sentence, _BEAM):
            for detour in region.cuts[0].detours:
                detoured.update(range(detour.start, detour.end))
                for entry in detour.entries[:1]:
                    terms = [(ANY_ENTRY, problem.features([BIAS, entry.source]))]
                    missed = _is_missed(sentence, region)
                    problem.add([terms, []], [missed, not missed])
        for index, start, end in sentence.labelled_words():
            plan = plans[index]
            # Where a corpus has ハ for this は, it is the corpus that is wrong.
            is_misspelled = sentence.origin == Origin.CORPUS and is_particle(plan.word)
            if plan.kana and index not in detoured and not is_misspelled:
                features = problem.features(doubt_features(plans, index))
                terms = [(ANY_WORD, features), (doubt_owner(plan.kind.name), features)]
                missed = not any(sentence.agreement(start, end, kana) for kana in _readings(plan))
                own = (OWN, problem.features([plan.surface]))
                problem.add([[*terms, own], []], [missed, not missed])
    return {OWN: {}} | problem.fit(_spread_of).weights


def _readings(plan: Plan) -> list[str]:
    return [plan.kana, *(choice.kana for choice in plan.choices)]


def _is_missed(sentence: Sentence, region: Region) -> bool:
    return not all(
        any(sentence.agreement(piece.start, piece.end, kana) for kana, _ in piece.candidates)
        for piece in region_pieces(sentence.passage, region, scored=True)
    )


def _spread_of(owner: str, name: Feature) -> float:
    return _SPREAD_OF_OWN if owner == OWN else _SPREAD_OF_BIAS if name == BIAS else _SPREAD
