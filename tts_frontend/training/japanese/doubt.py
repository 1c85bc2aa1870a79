"""Learns how much more often a best reading is wrong than the choice among readings expects."""

from collections.abc import Iterable
from math import prod

from tts_frontend.readers.japanese.choice import choose
from tts_frontend.readers.japanese.doubt import ANY_ENTRY, ANY_WORD, BIAS, doubt_features
from tts_frontend.readers.japanese.kinds import doubt_owner
from tts_frontend.readers.japanese.lattice import Region
from tts_frontend.readers.japanese.mixture import region_pieces
from tts_frontend.training.japanese.choice import Verdicts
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


def train_doubt(sentences: Iterable[Sentence], unseen: Verdicts) -> Weights:
    """Weights by kind of word and source of entry, and under `OWN` by surface."""
    problem = Problem()
    for sentence in sentences:
        plans, detoured = sentence.passage.plans, set[int]()
        for region in labelled_regions(sentence, _BEAM):
            for detour in region.cuts[0].detours:
                detoured.update(range(detour.start, detour.end))
                for entry in detour.entries[:1]:
                    terms = [(ANY_ENTRY, problem.features([BIAS, entry.source]))]
                    problem.add([terms, []], _outcome_of_region(sentence, region))
        for index, start, end in sentence.labelled_words() if sentence.for_doubt else ():
            plan = plans[index]
            # Where a corpus has ハ for this は, it is the corpus that is wrong.
            is_misspelled = sentence.origin == Origin.CORPUS and is_particle(plan.word)
            if plan.kana and index not in detoured and not is_misspelled:
                features = problem.features(doubt_features(plans, index))
                terms = [(ANY_WORD, features), (doubt_owner(plan.kind.name), features)]
                (kana, score), *_ = said = choose(plans, index)[0]
                is_right = sentence.agreement(start, end, kana) > 0
                verdict = is_right, score / sum(share for _, share in said)
                if plan.contenders:
                    verdict = unseen.get((sentence.passage.text, index), verdict)
                outcome = _outcome(*verdict)
                own = (OWN, problem.features([plan.surface]))
                problem.add([[*terms, own], []], outcome)
    return {OWN: {}} | problem.fit(_spread_of).weights


def _outcome(is_right: bool, chance: float) -> list[float]:
    """How likely it was if the doubt came true, and if it did not."""
    return [0.0, 1.0] if is_right else [1.0, 1.0 - chance]


def _outcome_of_region(sentence: Sentence, region: Region) -> list[float]:
    pieces = region_pieces(sentence.passage, region, scored=True)
    is_right = all(sentence.agreement(one.start, one.end, one.kana) for one in pieces)
    return _outcome(is_right, prod(one.candidates[0].score for one in pieces))


def _spread_of(owner: str, name: Feature) -> float:
    return _SPREAD_OF_OWN if owner == OWN else _SPREAD_OF_BIAS if name == BIAS else _SPREAD
