"""What the network is told about a unit, and the places where it may put a fall."""

from enum import IntEnum
from itertools import product
from typing import Final

from tts_frontend.accent.combination import Advice, Duty
from tts_frontend.accent.moras import shape_of, syllable_head
from tts_frontend.accent.unit import Boundary, Unit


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

_BY_RULE: Final[int] = Place.BY_RULE
_DUTIES: Final[int] = len(Duty)
_RULE_FALLS: Final[int] = len(RuleFall)


def verdict_of(unit: Unit, advice: Advice) -> int:
    """Its place in `VERDICTS`."""
    boundary: int = advice.boundary
    duty: int = advice.duty
    if advice.fall:
        rule = RuleFall.FINAL if advice.fall == len(unit.moras) else RuleFall.INSIDE
    else:
        rule = RuleFall.PASSED_ON if advice.local_fall else RuleFall.NONE
    fall: int = rule
    row: int = (boundary * _DUTIES + duty) * _RULE_FALLS + fall
    return 4 * row + (2 if advice.joins else 0) + (1 if advice.after_accent else 0)


def traits(unit: Unit) -> list[str]:
    """Its facts, each a name in the network's vocabulary."""
    pos, moras, spelling, accent = unit.grammar.pos, unit.moras, unit.spelling, unit.accent
    length = len(moras)
    script = "kanji" if unit.is_kanji else "katakana" if unit.is_katakana else "other"
    other = _kind(unit.accents[-1], length) if unit.is_listed else "guessed"
    shape = shape_of(moras)
    own = [
        f"accent {pos} {_kind(accent, length)} {other}",
        f"nucleus {_up_to(length, 7)} {_up_to(accent, 6)}",
        f"size {_up_to(length, 9)} {_up_to(len(spelling), 4)} {script}",
        f"{unit.entry.lemma} {pos}",
        f"ends in {moras[-1] if moras else 'no mora'}",
        f"begins with {moras[0] if moras else 'no mora'}",
        f"first syllables {shape[:4]} {_up_to(length, 7)} {script}",
        f"last syllables {shape[-5:]}",
        f"last written {spelling[-1:]} {moras[-1] if moras else ''}",
    ]
    return unit.grammar.traits + own


def _up_to(count: int, most: int) -> str:
    return "0123456789"[min(count, most)]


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
    found[_BY_RULE] = advice.places[0]
    return [mora if mora in advice.places else 0 for mora in found]
