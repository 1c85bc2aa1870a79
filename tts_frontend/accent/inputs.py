"""What the network is told about a unit, and the places where it may put a fall."""

from enum import IntEnum
from functools import lru_cache
from itertools import product
from typing import Final

from tts_frontend.accent.combination import Advice, Duty
from tts_frontend.accent.moras import shape_of, syllable_head
from tts_frontend.accent.unit import Boundary, Unit

TRAITS: Final = 13


class Place(IntEnum):
    """Several may be the same mora."""

    BY_RULE = 0
    OWN = 1
    SECOND_LISTED = 2
    LAST_MORA = 3
    BEFORE_OWN = 4
    FIRST = 5
    SECOND = 6
    LAST_SYLLABLE = 7
    SECOND_LAST = 8
    THIRD_LAST = 9
    FOURTH_LAST = 10


class RuleFall(IntEnum):
    NONE = 0
    INSIDE = 1
    FINAL = 2
    #: There would be one, if its compound ended here.
    PASSED_ON = 3


#: All that the rules may say of a unit: the network has a row for each.
VERDICTS: Final = list(product(Boundary, Duty, RuleFall, (False, True), (False, True)))

_DUTIES: Final = len(Duty)
_RULE_FALLS: Final = len(RuleFall)


def verdict_of(unit: Unit, advice: Advice) -> int:
    """Its place in `VERDICTS`."""
    if advice.fall:
        fall = RuleFall.FINAL if advice.fall == len(unit.moras) else RuleFall.INSIDE
    else:
        fall = RuleFall.PASSED_ON if advice.local_fall else RuleFall.NONE
    row = (int(advice.boundary) * _DUTIES + int(advice.duty)) * _RULE_FALLS + int(fall)
    return (row * 2 + int(advice.joins)) * 2 + int(advice.after_accent)


def traits(unit: Unit) -> tuple[str, ...]:
    """`TRAITS` facts, each a name in the network's vocabulary."""
    grammar, moras, spelling = unit.grammar, unit.moras, unit.spelling
    last = spelling[-1:]
    script = "kanji" if unit.is_kanji else "katakana" if unit.is_katakana else "other"
    shape = shape_of(moras)
    return (
        *grammar.traits,
        *_accent_traits(grammar.pos, unit.accent, unit.accents[-1], len(moras), unit.is_listed),
        _size_trait(len(moras), len(spelling), script),
        f"{unit.entry.lemma} {grammar.pos}",
        f"ends in {moras[-1] if moras else 'no mora'}",
        f"begins with {moras[0] if moras else 'no mora'}",
        f"first syllables {shape[:4]} {min(len(moras), 7)} {script}",
        f"last syllables {shape[-5:]}",
        f"last written {last} {moras[-1] if moras else ''}",
    )


@lru_cache(maxsize=4096)
def _accent_traits(pos: str, accent: int, other: int, length: int, listed: bool) -> tuple[str, str]:
    kinds = f"accent {pos} {_kind(accent, length)} {_kind(other, length) if listed else 'guessed'}"
    return kinds, f"nucleus {min(length, 7)} {min(accent, 6)}"


@lru_cache(maxsize=1024)
def _size_trait(moras: int, characters: int, script: str) -> str:
    return f"size {min(moras, 9)} {min(characters, 4)} {script}"


def _kind(accent: int, length: int) -> str:
    if accent == 0:
        return "flat"
    return "final" if accent == length else "head" if accent == 1 else "middle"


def moras_of_places(unit: Unit, advice: Advice) -> list[int]:
    """The mora that each `Place` stands for, in order; 0 where the rules forbid it."""
    moras, length = unit.moras, len(unit.moras)
    own, other = unit.accent, unit.accents[len(unit.accents) > 1]
    found = [
        advice.fall or advice.local_fall or own or 1,
        own or other or 1,
        other or own or 1,
        length,
        syllable_head(moras, own - 1),
        1,
        syllable_head(moras, 2),
        syllable_head(moras, length),
        syllable_head(moras, length - 1),
        syllable_head(moras, length - 2),
        syllable_head(moras, length - 3),
    ]
    if not advice.places:
        return found
    found[Place.BY_RULE] = advice.places[0]
    return [mora if mora in advice.places else 0 for mora in found]
