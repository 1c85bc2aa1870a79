"""The chance that a reading is wrong for a reason that the choice cannot see.

The right one may be in no dictionary. This is why scores sum to less than 1.
"""

from math import exp, floor
from typing import Final

from tts_frontend.readers.japanese.context_features import kind_features, register_feature
from tts_frontend.readers.japanese.kinds import doubt_owner
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.readers.japanese.register import register_at
from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of

#: The feature that always holds.
BIAS: Final = hash_of("bias")
#: The owners of the doubt that all words share, and all entries.
ANY_WORD: Final = doubt_owner("")
ANY_ENTRY: Final = doubt_owner("entry")

_ANY_WORD: Final = hash_of(ANY_WORD)
_ANY_ENTRY: Final = hash_of(ANY_ENTRY)
_RARITY: Final = [hash_of(f"one word in 1e{power}") for power in range(9)]


def trust_in_word(plans: list[Plan], index: int) -> float:
    plan = plans[index]
    doubt = plan.doubt
    if not plan.has_kanji:
        doubt += _weight(plan, BIAS)
    else:
        before, after, register, rarity = _features_of_kanji(plans, index)
        doubt += _weight(plan, before) + _weight(plan, after) + _weight(plan, BIAS)
        doubt += _weight(plan, register) + _weight(plan, rarity)
    return 1.0 / (1.0 + exp(doubt))


def trust_in_entry(source: str) -> float:
    doubt = WEIGHTS.get(_ANY_ENTRY + BIAS) + WEIGHTS.get(_ANY_ENTRY + hash_of(source))
    return 1.0 / (1.0 + exp(doubt))


def _weight(plan: Plan, feature: int) -> float:
    return WEIGHTS.get(_ANY_WORD + feature) + WEIGHTS.get(plan.kind.doubt + feature)


def doubt_features(plans: list[Plan], index: int) -> list[int]:
    """What `trust_in_word` weighs, for training."""
    return [BIAS, *_features_of_kanji(plans, index)] if plans[index].has_kanji else [BIAS]


def _features_of_kanji(plans: list[Plan], index: int) -> tuple[int, int, int, int]:
    before, after = kind_features(plans, index, index + 1)
    register = register_feature(register_at(plans, index))
    return before, after, register, _RARITY[floor(-plans[index].commonness)]
