"""The features by which a word's surroundings bear on its reading. Training uses them too."""

from typing import Final

from tts_frontend.readers.japanese.plan import Plan, plan_of
from tts_frontend.readers.japanese.weights import hash_of, hash_of_character
from tts_frontend.tagging.word import Word

#: How far to the left and right each feature looks. The topics come after these.
FEATURE_REACH: Final = (
    (1, 0), (0, 1), (1, 0), (0, 1), (1, 0), (0, 1), (2, 0), (0, 2), (2, 0), (0, 2), (1, 1),
)  # fmt: skip

_TOPIC_REACH: Final = 6
_SALTS: Final[list[int]] = [hash_of(f"feature {number}") for number in range(len(FEATURE_REACH))]
#: Stands for what lies before and after the text.
_EDGE: Final = Word("。", "補助記号,句点,*,*,*,*", kept=True)


def _at(plans: list[Plan], index: int) -> Plan:
    return plans[index] if 0 <= index < len(plans) else plan_of(_EDGE)


def kind_before(plans: list[Plan], start: int) -> int:
    return _SALTS[0] + _at(plans, start - 1).kind.hash


def kind_after(plans: list[Plan], end: int) -> int:
    return _SALTS[1] + _at(plans, end).kind.hash


def context_features(plans: list[Plan], index: int) -> list[int]:
    """The nearest come first, starting with the kinds of the two neighbours."""
    earlier, before = _at(plans, index - 2), _at(plans, index - 1)
    after, later = _at(plans, index + 1), _at(plans, index + 2)
    features = [
        kind_before(plans, index),
        kind_after(plans, index + 1),
        _SALTS[2] + before.hash,
        _SALTS[3] + after.hash,
        _SALTS[4] + hash_of_character(before.surface[-1]),
        _SALTS[5] + hash_of_character(after.surface[0]),
        _SALTS[6] + _pair(earlier.hash, before.hash),
        _SALTS[7] + _pair(after.hash, later.topic or later.hash),
        _SALTS[8] + _pair(earlier.kind.hash, before.hash),
        _SALTS[9] + _pair(after.hash, later.kind.hash),
        _SALTS[10] + _pair(before.hash, after.hash),
    ]
    for near in range(max(index - _TOPIC_REACH, 0), min(index + 1 + _TOPIC_REACH, len(plans))):
        if near != index and (topic := plans[near].topic):
            features.append(topic)
    return features


def _pair(first: int, second: int) -> int:
    return first + second + (second << 1)
