"""Chooses among one word's readings by its context."""

from math import exp
from typing import Final

from tts_frontend.pieces import SILENT, Candidates, candidate, certain
from tts_frontend.readers.japanese.context_features import context_features, kind_after, kind_before
from tts_frontend.readers.japanese.kanji import read_kanji
from tts_frontend.readers.japanese.kinds import doubt_owner
from tts_frontend.readers.japanese.plan import Choice, Plan
from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of
from tts_frontend.tagging.word import Word

#: The feature that always holds.
BIAS: Final = hash_of("bias")

_ANY_KIND: Final = hash_of(doubt_owner(""))
_LEAST_ODDS: Final = 0.002


def choose(plans: list[Plan], index: int, scored: bool = True) -> tuple[Candidates, Word]:
    """The word's readings, and the UniDic entry of the best. Unless `scored`, the best alone."""
    plan = plans[index]
    kept = plan.settled if scored else plan.unscored
    if kept is not None:
        return kept, plan.usual_word
    if not plan.kana:
        return read_kanji(plans, index) if plan.has_kanji else SILENT, plan.word
    choices = plan.choices
    scores = _scores(plans, index, len(choices) if scored else plan.contenders)
    best = _best(scores, plan.contenders)
    kana, word = (choices[best].kana, choices[best].word) if choices else (plan.kana, plan.word)
    candidates = _with_rivals(plans, index, scores, best) if scored else certain(kana)
    if scored and not (plan.has_kanji or choices):
        plan.settled = candidates
    elif not (scored or plan.contenders):
        plan.usual_word, plan.unscored = word, candidates
    return candidates, word


def _with_rivals(plans: list[Plan], index: int, scores: list[float], best: int) -> Candidates:
    plan = plans[index]
    if plan.kana in "、。":
        return certain(plan.kana)
    choices = plan.choices
    if not choices:
        return (candidate(plan.kana, _trust(plans, index)),)
    odds = [exp(min(score - scores[best], 0.0)) for score in scores]
    scale = _trust(plans, index) / sum(odds)
    rivals = [(-share, at) for at, share in enumerate(odds) if at != best and share > _LEAST_ODDS]
    rivals.sort()
    others = [candidate(choices[at].kana, odds[at] * scale) for _, at in rivals]
    return (candidate(choices[best].kana, scale), *others)


def _best(scores: list[float], contenders: int) -> int:
    best = 0
    for at in range(1, contenders):
        if scores[at] > scores[best]:
            best = at
    return best


def _scores(plans: list[Plan], index: int, count: int) -> list[float]:
    """The log odds of the word's first `count` choices here."""
    if not count:
        return []
    plan = plans[index]
    before, after = kind_before(plans, index), kind_after(plans, index + 1)
    features = context_features(plans, index) if plan.contenders else []
    choices = plan.choices
    return [_score(choices[at], before, after, features) for at in range(count)]


def _score(choice: Choice, before: int, after: int, features: list[int]) -> float:
    score = choice.bias
    if choice.shared:
        score += WEIGHTS.get(choice.shared + before) + WEIGHTS.get(choice.shared + after)
    if choice.own:
        score = WEIGHTS.add_up(score, choice.own, features)
    return score


def _trust(plans: list[Plan], index: int) -> float:
    """The probability that one of the word's known readings is right at all."""
    plan = plans[index]
    doubt = plan.doubt
    for feature in doubt_features(plans, index):
        doubt += WEIGHTS.get(_ANY_KIND + feature) + WEIGHTS.get(plan.kind.doubt + feature)
    return 1.0 / (1.0 + exp(doubt))


def doubt_features(plans: list[Plan], index: int) -> list[int]:
    if plans[index].has_kanji:
        return [BIAS, kind_before(plans, index), kind_after(plans, index + 1)]
    return [BIAS]
