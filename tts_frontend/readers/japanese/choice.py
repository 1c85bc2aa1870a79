"""Chooses among one word's readings by its context."""

from math import exp
from typing import Final

from tts_frontend.pieces import SILENT, Candidates, candidate, certain
from tts_frontend.progress import Work, spend
from tts_frontend.readers.japanese.context_features import (
    KIND_FEATURES,
    context_features,
    neighbour_features,
    plan_at,
)
from tts_frontend.readers.japanese.doubt import trust_in_word
from tts_frontend.readers.japanese.kanji import read_kanji
from tts_frontend.readers.japanese.meanings import meaning_score, places_around
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.readers.japanese.register import register_at, ruby_share
from tts_frontend.readers.japanese.weights import WEIGHTS
from tts_frontend.tagging.word import Word

_LEAST_ODDS: Final = 0.002
# In log odds, the gaps that a reading's own weights, and word vectors, hardly ever close.
_BEYOND_CONTEXT: Final = 7.0
_BEYOND_MEANING: Final = 4.5


def choose(plans: list[Plan], index: int, scored: bool = True) -> tuple[Candidates, Word]:
    """The word's readings, and the UniDic entry of the best. Unless `scored`, the best alone."""
    plan = plans[index]
    kept = plan.settled if scored else plan.unscored
    if kept is not None:
        return kept, plan.usual_word
    if not plan.kana:
        spend(Work.CHOICES, len(plan.surface) * plan.has_kanji)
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
    if plan.is_pause:
        return certain(plan.kana)
    choices = plan.choices
    if not choices:
        return (candidate(plan.kana, trust_in_word(plans, index)),)
    top = scores[best]
    total = 0.0
    for score in scores:
        total += exp(min(score - top, 0.0))
    scale = trust_in_word(plans, index) / total
    found = [candidate(choices[best].kana, scale)]
    for at in range(len(scores)):
        if at != best and (odds := exp(min(scores[at] - top, 0.0))) > _LEAST_ODDS:
            place = len(found)
            while place > 1 and found[place - 1][1] < odds * scale:
                place -= 1
            found.insert(place, candidate(choices[at].kana, odds * scale))
    return tuple(found)


def _best(scores: list[float], contenders: int) -> int:
    best = 0
    for at in range(1, contenders):
        if scores[at] > scores[best]:
            best = at
    return best


def _scores(plans: list[Plan], index: int, count: int) -> list[float]:
    """The log odds of the word's first `count` choices here.

    The cheap features come first, and each dearer kind is asked only if they leave it close.
    """
    plan = plans[index]
    scores = _by_neighbours(plans, index, count)
    if plan.contenders and _add_context(plans, index, scores) and _asks_for_meanings(plan, scores):
        places = places_around(plans, index)
        for at in range(count):
            if sense := plan.choices[at].sense:
                for number in range(len(places)):
                    scores[at] += meaning_score(places, sense, number)
    return scores


def _by_neighbours(plans: list[Plan], index: int, count: int) -> list[float]:
    if not count:
        return []
    plan = plans[index]
    neighbours = neighbour_features(plans, index, index + 1)
    kinds = neighbours[:KIND_FEATURES]
    ruby = ruby_share(plans, index) if plan.contenders else 0.0
    scores: list[float] = []
    for at in range(count):
        choice = plan.choices[at]
        score = choice.bias + ruby * choice.in_ruby
        if choice.shared:
            score += WEIGHTS.add_up(choice.shared, kinds)
        if choice.family:
            score += WEIGHTS.add_up(choice.family, neighbours)
        scores.append(score)
    return scores


def _add_context(plans: list[Plan], index: int, scores: list[float]) -> list[int]:
    """Adds their own weights to the choices that are within reach, if several are. Gives those."""
    plan = plans[index]
    least = scores[_best(scores, plan.contenders)] - _BEYOND_CONTEXT
    within = [at for at in range(len(scores)) if scores[at] > least]
    if len(within) < 2 or within[1] >= plan.contenders or _is_alone(plans, index):
        return []
    spend(Work.CHOICES, 1)
    context = context_features(plans, index, index + 1, register_at(plans, index))
    for at in within:
        if own := plan.choices[at].own:
            scores[at] += WEIGHTS.add_up(own, context)
    return within


def _is_alone(plans: list[Plan], index: int) -> bool:
    """Training saw few words with only punctuation beside them, and no context is no evidence."""
    before, after = plan_at(plans, index - 1), plan_at(plans, index + 1)
    is_closed = before.word.pos2 == after.word.pos2 == "句点"
    return is_closed and len(plans) <= 2


def _asks_for_meanings(plan: Plan, scores: list[float]) -> bool:
    least = scores[_best(scores, plan.contenders)] - _BEYOND_MEANING
    close, has_sense = 0, False
    for at in range(plan.contenders):
        if scores[at] > least:
            close += 1
            has_sense = has_sense or plan.choices[at].sense != 0
    return close > 1 and has_sense


def features_asked(plans: list[Plan], index: int) -> tuple[list[int], bool]:
    """The choices whose own weights count here, and whether the word vectors do."""
    plan = plans[index]
    scores = _by_neighbours(plans, index, len(plan.choices))
    within = _add_context(plans, index, scores) if plan.contenders else []
    return within, bool(within) and _asks_for_meanings(plan, scores)
