"""The features by which a detour is weighed against MeCab's own words. Training uses them too."""

from functools import cache, lru_cache
from typing import Final

from tts_frontend.readers.japanese.context_features import (
    context_features,
    plan_after,
    plan_at,
    plan_before,
)
from tts_frontend.readers.japanese.detours import STAND_INS, Detour
from tts_frontend.readers.japanese.entries import Entry, Family
from tts_frontend.readers.japanese.passage import Passage
from tts_frontend.readers.japanese.plan import FUNCTION_WORDS, Plan
from tts_frontend.readers.japanese.register import register_at
from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of
from tts_frontend.tagging.dictionary import connection_cost
from tts_frontend.tagging.tagger import listed_words, tag

#: The owner of the weights that all detours share.
ANY_DETOUR: Final = "any detour"
#: The feature of a word whose weight is the log odds of its split, before any context is seen.
SPLIT: Final = hash_of("split")

#: The feature of a spelling whose weight is how far its share of all words is above `RAREST`,
#: in powers of ten.
COMMONNESS: Final = hash_of("commonness")
RAREST: Final = -7.5

_COST_STEP: Final = 3000
_MOST_STEPS: Final = 8
_LONGEST_SHAPE: Final = 4

cached_hash: Final = lru_cache(maxsize=16_384)(hash_of)


def detour_score(passage: Passage, detour: Detour) -> float:
    plans = passage.plans
    features: list[int] = [cached_hash(name) for name in detour_features(passage, detour)]
    score = listed_weight(passage, detour) + WEIGHTS.add_up(cached_hash(ANY_DETOUR), features)
    score += WEIGHTS.add_up(cached_hash(family_name(detour)), features)
    if detour.entries and (own := detour.entries[0].own):
        score += WEIGHTS.add_up(own, own_features(plans, detour))
    return score


def own_features(plans: list[Plan], detour: Detour, names: list[str] | None = None) -> list[int]:
    """What an entry with weights of its own weighs."""
    register = register_at(plans, detour.start)
    return context_features(plans, detour.start, detour.end, register, names)


def listed_weight(passage: Passage, detour: Detour) -> float:
    """What the dictionaries and the training text say of it, wherever it stands."""
    if not detour.entries:
        return WEIGHTS.get(passage.plans[detour.start].hash + SPLIT)
    return sum([entry.weight for entry in detour.entries], 0.0)


def family_name(detour: Detour) -> str:
    return " then ".join([entry.family for entry in detour.entries]) or Family.NEAR_PATH


def detour_features(passage: Passage, detour: Detour) -> list[str]:
    plans, start, end = passage.plans, detour.start, detour.end
    before, after = plan_before(plans, start), plan_after(plans, end)
    first, last = plans[start], plans[end - 1]
    dearer = _clipped(_cost_gap(plans, detour) / _COST_STEP)
    takes_number = any(index in passage.numbers for index in range(start, end))
    theirs = [_commonness(plan.hash) for plan in plans[start:end]]
    ours = [_commonness(cached_hash(entry.spelling)) for entry in detour.entries]
    ours += [_commonness(plan.hash) for plan in detour.words]
    commoner = _clipped(sum(ours, 0.0) - sum(theirs, 0.0))
    return [
        # A feature that is there once for each step weighs the amount.
        *["dearer to MeCab" if dearer > 0 else "cheaper to MeCab"] * abs(dearer),
        *["its words are commoner" if commoner > 0 else "its words are rarer"] * abs(commoner),
        f"dearer to MeCab by about {dearer * _COST_STEP}",
        f"its words are commoner by about 1e{commoner}",
        f"the rarest word replaced: 1e{round(min(theirs))}",
        f"the rarest word brought in: 1e{round(min(ours, default=0.0))}",
        f"in place of {_shape(plans[start:end])}{' with a number' if takes_number else ''}",
        f"leaving {_shape(detour.words) or 'nothing'}{' and a number' if detour.number else ''}",
        f"kind of word before: {before.kind.name}",
        f"kind of word after: {after.kind.name}",
        f"word before: {before.surface}",
        f"word after: {after.surface}",
        f"first word replaced: {first.surface}",
        f"last word replaced: {last.surface}",
        f"last word brought in: {detour.words[-1].surface if detour.words else 'an entry'}",
        f"kinds at its start: {before.kind.name} {first.kind.name}",
        f"kinds at its end: {last.kind.name} {after.kind.name}",
    ]


def _clipped(steps: float) -> int:
    return min(max(round(steps), -_MOST_STEPS), _MOST_STEPS)


def _commonness(spelling: int) -> float:
    return WEIGHTS.get(spelling + COMMONNESS) + RAREST


def _shape(plans: list[Plan]) -> str:
    return " ".join([_class_of(plan) for plan in plans[:_LONGEST_SHAPE]])


def _class_of(plan: Plan) -> str:
    word = plan.word
    if word.pos1 in FUNCTION_WORDS:
        return "particle"
    if word.pos1 in ("接頭辞", "接尾辞"):
        return "prefix" if word.pos1 == "接頭辞" else "suffix"
    if word.pos1 in ("動詞", "形容詞"):
        return "verb"
    if word.pos2 == "固有名詞":
        return "name"
    return "character" if len(plan.surface) == 1 else "word"


def _cost_gap(plans: list[Plan], detour: Detour) -> int:
    """How much dearer the detour is to MeCab than its own words, if ours are free."""
    inside = plans[detour.start : detour.end]
    before = plan_at(plans, detour.start - 1).word.context
    after = plan_at(plans, detour.end).word.context
    steps = [_as_word(entry) for entry in detour.entries]
    steps += [(plan.word.context, plan.word.cost) for plan in detour.words]
    own = [(plan.word.context, plan.word.cost) for plan in inside]
    return _path_cost(before, steps, after) - _path_cost(before, own, after)


def _path_cost(before: int, steps: list[tuple[int, int]], after: int) -> int:
    total = 0
    for context, cost in steps:
        total += connection_cost(before, context) + cost
        before = context
    last: int = connection_cost(before, after)
    return total + last


def _as_word(entry: Entry) -> tuple[int, int]:
    """Its context id and cost."""
    if entry.family == Family.NEAR_PATH:
        return _listed_noun(entry.spelling)
    return _context_of(entry.family), 0


@lru_cache(maxsize=1024)
def _listed_noun(spelling: str) -> tuple[int, int]:
    words = listed_words(spelling)
    word = next((word for word in words if word.pos2 == "普通名詞"), words[0])
    return word.context, word.cost


@cache
def _context_of(family: Family) -> int:
    return tag(f"{STAND_INS[family]}さん")[0].context
