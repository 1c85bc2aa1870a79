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
    features = doubt_features(plans, index)
    doubt = WEIGHTS.add_up(_ANY_WORD, features) + WEIGHTS.add_up(plan.kind.doubt, features)
    return 1.0 / (1.0 + exp(plan.doubt + doubt))


def trust_in_entry(source: str) -> float:
    doubt = WEIGHTS.get(_ANY_ENTRY + BIAS) + WEIGHTS.get(_ANY_ENTRY + hash_of(source))
    return 1.0 / (1.0 + exp(doubt))


def doubt_features(plans: list[Plan], index: int) -> list[int]:
    plan = plans[index]
    if not plan.has_kanji:
        return [BIAS]
    features = kind_features(plans, index, index + 1)
    features.append(BIAS)
    features.append(register_feature(register_at(plans, index)))
    features.append(_RARITY[floor(-plan.commonness)])
    return features
