"""The features by which a detour is weighed against MeCab's own words. Training uses them too."""

from functools import cache, lru_cache
from typing import Final

from tts_frontend.readers.japanese.commonness import commonness_of
from tts_frontend.readers.japanese.context_features import (
    context_features,
    plan_after,
    plan_at,
    plan_before,
)
from tts_frontend.readers.japanese.cues import Amount, Cue, Cues
from tts_frontend.readers.japanese.detours import STAND_INS, Detour
from tts_frontend.readers.japanese.entries import Entry, Family
from tts_frontend.readers.japanese.passage import Passage
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.readers.japanese.register import register_at
from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of
from tts_frontend.tagging.dictionary import connection_cost
from tts_frontend.tagging.tagger import listed_words, tag

#: The owner of the weights that all detours share.
ANY_DETOUR: Final = "any detour"
#: The feature of a word whose weight is the log odds of its split, before any context is seen.
SPLIT: Final = hash_of("split")

#: The feature of a word whose weight is the logarithm of how many listed compounds end with it.
TAIL: Final = hash_of("tail")

_COST_STEP: Final = 3000
_ANY_DETOUR: Final = hash_of(ANY_DETOUR)
_DEARER: Final = Amount("dearer to MeCab", "cheaper to MeCab")
_COMMONER: Final = Amount("its words are commoner", "its words are rarer")
_READIER_TAIL: Final = Amount("its last word ends more compounds", "its last word ends fewer")
_RAREST_REPLACED: Final = Cue("the rarest word replaced, in powers of ten")
_RAREST_BROUGHT: Final = Cue("the rarest word brought in, in powers of ten")
_IN_PLACE_OF: Final = Cue("in place of")
_LEAVING: Final = Cue("leaving")
_KIND_BEFORE: Final = Cue("kind of word before")
_KIND_AFTER: Final = Cue("kind of word after")
_WORD_BEFORE: Final = Cue("word before")
_WORD_AFTER: Final = Cue("word after")
_FIRST_REPLACED: Final = Cue("first word replaced")
_LAST_REPLACED: Final = Cue("last word replaced")
_LAST_BROUGHT: Final = Cue("last word brought in")
_KINDS_AT_START: Final = Cue("kinds at its start")
_KINDS_AT_END: Final = Cue("kinds at its end")

_FAMILY_OWNERS: Final[dict[str, int]] = {}


def detour_score(passage: Passage, detour: Detour) -> float:
    features = detour_features(passage, detour)
    name = family_name(detour)
    family = _FAMILY_OWNERS.get(name) or _FAMILY_OWNERS.setdefault(name, hash_of(name))
    score = listed_weight(passage, detour) + WEIGHTS.add_up(_ANY_DETOUR, features)
    score += WEIGHTS.add_up(family, features)
    if detour.entries and (own := detour.entries[0].own):
        score += WEIGHTS.add_up(own, own_features(passage.plans, detour))
    return score


def own_features(plans: list[Plan], detour: Detour, names: list[str] | None = None) -> list[int]:
    """What an entry with weights of its own weighs."""
    register = register_at(plans, detour.start)
    return context_features(plans, detour.start, detour.end, register, names)


def listed_weight(passage: Passage, detour: Detour) -> float:
    """What the dictionaries and the training text say of it, wherever it stands."""
    if not detour.entries:
        return WEIGHTS.get(passage.plans[detour.start].hash + SPLIT)
    return _total([entry.weight for entry in detour.entries])


def family_name(detour: Detour) -> str:
    return " then ".join([entry.family for entry in detour.entries]) or Family.NEAR_PATH


def detour_features(passage: Passage, detour: Detour, names: list[str] | None = None) -> list[int]:
    """Given a list of `names`, it also says what each one means."""
    plans, start, end = passage.plans, detour.start, detour.end
    before, after = plan_before(plans, start), plan_after(plans, end)
    first, last = plans[start], plans[end - 1]
    replaced = plans[start:end]
    theirs = [plan.commonness for plan in replaced]
    ours = [commonness_of(entry.hash) for entry in detour.entries]
    for plan in detour.words:
        ours.append(plan.commonness)
    cues = Cues(names)
    cues.amount(_DEARER, _cost_gap(plans, detour) / _COST_STEP)
    cues.amount(_COMMONER, _total(ours) - _total(theirs))
    if len(ours) > 1:
        # MeCab's costs already favour a ready tail of its own.
        tail = detour.words[-1].hash if detour.words else detour.entries[-1].hash
        readier = WEIGHTS.get(tail + TAIL) - WEIGHTS.get(last.hash + TAIL)
        cues.amount(_READIER_TAIL, max(readier, 0.0))
    cues.number(_RAREST_REPLACED, _least(theirs))
    cues.number(_RAREST_BROUGHT, _least(ours) if ours else 0.0)
    cues.shape(_IN_PLACE_OF, replaced, passage.has_number(start, end))
    cues.shape(_LEAVING, detour.words, bool(detour.number))
    cues.kind(_KIND_BEFORE, before)
    cues.kind(_KIND_AFTER, after)
    cues.word(_WORD_BEFORE, before)
    cues.word(_WORD_AFTER, after)
    cues.word(_FIRST_REPLACED, first)
    cues.word(_LAST_REPLACED, last)
    if detour.words:
        cues.word(_LAST_BROUGHT, detour.words[-1])
    cues.kinds(_KINDS_AT_START, before, first)
    cues.kinds(_KINDS_AT_END, last, after)
    return cues.features


def _total(values: list[float]) -> float:
    total = 0.0
    for value in values:
        total += value
    return total


def _least(values: list[float]) -> float:
    least = values[0]
    for value in values:
        least = min(least, value)
    return least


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
