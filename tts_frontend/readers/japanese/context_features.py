"""The features by which the surroundings of `plans[start:end]` bear on its reading.

A feature is a sum of hashes. Given a list of `names`, a function also says what each one means.
"""

from typing import Final, NamedTuple

from tts_frontend.readers.japanese.plan import Plan, plan_of
from tts_frontend.readers.japanese.register import Register
from tts_frontend.readers.japanese.weights import hash_of, hash_of_character
from tts_frontend.tagging.word import Word


class Template(NamedTuple):
    """A feature of the nearest words, and how far it looks to the left and to the right."""

    name: str
    left: int
    right: int


#: In the order of `neighbour_features`, then of `phrase_features`.
TEMPLATES: Final = (
    Template("kind of word before", 1, 0),
    Template("kind of word after", 0, 1),
    Template("word before", 1, 0),
    Template("word after", 0, 1),
    Template("kinds on both sides", 1, 1),
    Template("length of the run of lone kanji", 0, 0),
    Template("character before", 1, 0),
    Template("character after", 0, 1),
    Template("two words before", 2, 0),
    Template("two words after", 0, 2),
    Template("a kind, then the word before", 2, 0),
    Template("the word after, then a kind", 0, 2),
    Template("words on both sides", 1, 1),
    Template("three words after", 0, 3),
    Template("kind before and word after", 1, 1),
)
#: How many of those are the `kind_features`, and the `neighbour_features`.
KIND_FEATURES: Final = 2
NEIGHBOUR_FEATURES: Final = 6
TOPIC_REACH: Final = 8

_SALTS: Final[list[int]] = [hash_of(template.name) for template in TEMPLATES]
#: By the lone kanji before a word, then by those after it.
_RUNS: Final[list[int]] = [_SALTS[5] + hash_of("stride") * run for run in range(9)]
_TOPIC: Final = hash_of("topic")
_CASE: Final = hash_of("case")
_ARGUMENT: Final = hash_of("argument")
_NEXT: Final = hash_of("next content word")
_REGISTERS: Final[dict[Register, int]] = {one: hash_of(f"register {one}") for one in Register}
#: Stands for what lies before and after the text.
_EDGE: Final = Word("。", "補助記号,句点,*,*,*,*", kept=True)


def plan_at(plans: list[Plan], index: int) -> Plan:
    return plans[index] if 0 <= index < len(plans) else plan_of(_EDGE)


def plan_before(plans: list[Plan], start: int) -> Plan:
    return _past_space(plans, start - 1, start - 2)


def plan_after(plans: list[Plan], end: int) -> Plan:
    return _past_space(plans, end, end + 1)


def _past_space(plans: list[Plan], index: int, beyond: int) -> Plan:
    """The two halves of a name are neighbours, though a space often parts them."""
    plan = plan_at(plans, index)
    if plan.is_space and plan_at(plans, beyond).word.pos3 == "人名":
        return plans[beyond]
    return plan


def kind_features(plans: list[Plan], start: int, end: int) -> tuple[int, int]:
    before, after = plan_before(plans, start), plan_after(plans, end)
    return _SALTS[0] + before.kind.hash, _SALTS[1] + after.kind.hash


def neighbour_features(plans: list[Plan], start: int, end: int) -> list[int]:
    """The `kind_features`, and what else the word on each side tells."""
    before, after = plan_before(plans, start), plan_after(plans, end)
    return [
        _SALTS[0] + before.kind.hash,
        _SALTS[1] + after.kind.hash,
        _SALTS[2] + before.hash,
        _SALTS[3] + after.hash,
        _SALTS[4] + _pair(before.kind.hash, after.kind.hash),
        _RUNS[3 * _lone_kanji(plans, start - 1, -1) + _lone_kanji(plans, end, 1)],
    ]


def _lone_kanji(plans: list[Plan], index: int, step: int) -> int:
    """How many of the next two words are one kanji each. Among such, a kanji is read as Chinese."""
    if not plan_at(plans, index).is_lone_kanji:
        return 0
    return 2 if plan_at(plans, index + step).is_lone_kanji else 1


def phrase_features(plans: list[Plan], start: int, end: int) -> list[int]:
    earlier, before = plan_at(plans, start - 2), plan_at(plans, start - 1)
    after, later = plan_at(plans, end), plan_at(plans, end + 1)
    third = plan_at(plans, end + 2)
    return [
        _SALTS[6] + hash_of_character(before.surface, len(before.surface) - 1),
        _SALTS[7] + hash_of_character(after.surface),
        _SALTS[8] + _pair(earlier.hash, before.hash),
        _SALTS[9] + _pair(after.hash, later.topic or later.hash),
        _SALTS[10] + _pair(earlier.kind.hash, before.hash),
        _SALTS[11] + _pair(after.hash, later.kind.hash),
        _SALTS[12] + _pair(before.hash, after.hash),
        _SALTS[13] + _pair(_pair(after.hash, later.hash), third.topic or third.hash),
        _SALTS[14] + _pair(before.kind.hash, after.hash),
    ]


def register_feature(register: Register, names: list[str] | None = None) -> int:
    if names is not None:
        names.append(f"register: {register}")
    return _REGISTERS[register]


def clause_features(
    plans: list[Plan], start: int, end: int, names: list[str] | None = None
) -> list[int]:
    """The nouns and case particles that a verb here would govern, and the next content word."""
    features: list[int] = []
    for at in range(start - 1, max(start - 1 - TOPIC_REACH, 0), -1):
        plan = plans[at]
        if plan.ends_clause:
            break
        if plan.is_case:
            features.append(_CASE + plan.hash)
            features.append(_ARGUMENT + _pair(plans[at - 1].hash, plan.hash))
            if names is not None:
                names.append(f"case in the clause: {plan.surface}")
                names.append(f"argument in the clause: {plans[at - 1].surface}{plan.surface}")
    for at in range(end, min(end + TOPIC_REACH, len(plans))):
        if topic := plans[at].topic:
            features.append(_NEXT + topic)
            if names is not None:
                names.append(f"next content word: {plans[at].word.base}")
            break
    return features


def topic_features(
    plans: list[Plan], start: int, end: int, names: list[str] | None = None
) -> list[int]:
    features: list[int] = []
    for at in range(max(start - TOPIC_REACH, 0), min(end + TOPIC_REACH, len(plans))):
        if (at < start or at >= end) and (topic := plans[at].topic):
            features.append(_TOPIC + topic)
            if names is not None:
                names.append(f"word nearby: {plans[at].word.base}")
    return features


def context_features(
    plans: list[Plan], start: int, end: int, register: Register, names: list[str] | None = None
) -> list[int]:
    """All of the above."""
    if names is not None:
        names.extend([_describe(plans, start, end, template) for template in TEMPLATES])
    features = neighbour_features(plans, start, end)
    features += phrase_features(plans, start, end)
    features.append(register_feature(register, names))
    features += clause_features(plans, start, end, names)
    features += topic_features(plans, start, end, names)
    return features


def _describe(plans: list[Plan], start: int, end: int, template: Template) -> str:
    left = "".join([plan.surface for plan in plans[max(start - template.left, 0) : start]])
    right = "".join([plan.surface for plan in plans[end : end + template.right]])
    return f"{template.name}: {left}_{right}"


def _pair(first: int, second: int) -> int:
    return first + second + (second << 1)
