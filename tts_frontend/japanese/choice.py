"""Chooses among one word's readings by its context."""

from math import exp

from tts_frontend.japanese.context import context_features, neighbour_kinds
from tts_frontend.japanese.kanji import read_kanji
from tts_frontend.japanese.model import weights_of
from tts_frontend.japanese.plan import Plan
from tts_frontend.japanese.word import Word
from tts_frontend.pieces import SILENT, Candidates, certain
from tts_frontend.reading import Candidate

_LEAST_SCORE = 0.002


def best_reading(plans: list[Plan], index: int) -> str:
    """The first candidate of `choose`."""
    plan = plans[index]
    if not plan.decides:
        return plan.kana
    if not plan.choices:
        return read_kanji(plans, index)[0].kana
    scores = _scores(plans, index)
    return plan.choices[scores.index(max(scores))].kana


def choose(plans: list[Plan], index: int) -> tuple[Candidates, Word]:
    """The word's scored readings, and the UniDic entry of the best."""
    plan = plans[index]
    choices = plan.choices
    if not choices:
        if plan.decides:
            return read_kanji(plans, index), plan.word
        if not plan.kana or plan.kana in "、。":
            return certain(plan.kana) if plan.kana else SILENT, plan.word
        return (Candidate(plan.kana, _trust(plans, index)),), plan.word
    scores = _scores(plans, index)
    top = max(scores) if plan.decides else scores[0]
    odds = [exp(score - top) if score < top else 1.0 for score in scores]
    best = choices[scores.index(top)]
    scale = _trust(plans, index) / sum(odds)
    rivals = [
        Candidate(choice.kana, share * scale)
        for choice, share in zip(choices, odds, strict=True)
        if share > _LEAST_SCORE and choice is not best
    ]
    if len(rivals) > 1:
        rivals.sort(key=lambda candidate: -candidate.score)
    return (Candidate(best.kana, scale), *rivals), best.word


def _scores(plans: list[Plan], index: int) -> list[float]:
    plan = plans[index]
    features = context_features(plans, index) if plan.decides else []
    before, after = features[:2] or neighbour_kinds(plans, index, index + 1)
    return [
        bias
        + shared.get(before, 0.0)
        + shared.get(after, 0.0)
        + (sum(filter(None, map(own.get, features))) if own else 0.0)
        for _, bias, own, shared, _ in plan.choices
    ]


def doubt_owner(plan: Plan) -> str:
    return "?" + plan.kind


def _trust(plans: list[Plan], index: int) -> float:
    """The probability that one of the word's known readings is right at all."""
    plan = plans[index]
    weights = weights_of(doubt_owner(plan)) or weights_of("?")
    doubt = plan.doubt + weights.get("bias", 0.0)
    if plan.has_kanji:
        before, after = neighbour_kinds(plans, index, index + 1)
        doubt += weights.get(before, 0.0) + weights.get(after, 0.0)
    return 1.0 / (1.0 + exp(doubt))
