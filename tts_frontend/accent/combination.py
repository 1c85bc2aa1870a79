"""UniDic's combination rules, applied left to right. The network takes the result as advice."""

from typing import NamedTuple

from tts_frontend.accent.grammar import FLATTEN, FROM_END, KEEP, OWN, OWN_OR_FLAT
from tts_frontend.accent.moras import CLOSING, syllable_head
from tts_frontend.accent.unit import BEGINS, Unit

#: What the rules say of a unit, as bits: it joins the unit before, which was accented by then;
#: the pitch falls in it; and that fall is after its last mora.
JOINS, AFTER_ACCENT, HAS_FALL, FINAL_FALL = 1, 2, 4, 8
#: A code is `limits * ADVICE_CODES + advice`, and fits a byte.
ADVICE_CODES = 16


class Advice(NamedTuple):
    """For each unit, its code and the mora after which the rules let the pitch fall (or 0)."""

    codes: bytearray
    falls: list[int]


def combine(units: list[Unit]) -> Advice:
    codes = bytearray(len(units))
    falls = [0] * len(units)
    host = ""  # none, as after a pause
    holder = -1  # the unit that holds the nucleus of the words joined so far
    for index, unit in enumerate(units):
        limits = unit.limits if host else unit.limits | BEGINS
        grammar = unit.grammar
        link = None if limits & BEGINS else grammar.links.get(host)
        host = grammar.host
        if link is None:
            codes[index] = limits * ADVICE_CODES
            falls[index] = unit.accent
            holder = index if unit.accent else -1
            continue
        accented = holder >= 0
        codes[index] = limits * ADVICE_CODES + JOINS + AFTER_ACCENT * accented
        if link[accented] != KEEP:
            if accented:
                falls[holder] = 0
            holder, fall = _apply(link[accented], units, index)
            if fall:
                falls[holder] = fall
        elif (
            unit.kana == "ノ"
            and holder == index - 1
            and _yields_to_no(units[holder], falls[holder])
        ):
            falls[holder], holder = 0, -1
    for index, fall in enumerate(falls):
        if fall:
            codes[index] += HAS_FALL + FINAL_FALL * (fall == len(units[index].moras))
    return Advice(codes, falls)


def _yields_to_no(unit: Unit, fall: int) -> bool:
    """A listed noun loses a final fall before の, which UniDic does not say: ヤマ\\ガ, ヤマノ."""
    return fall == len(unit.moras) > 1 and unit.grammar.pos == "名詞" and unit.lemma != "*"


def _apply(effect: int, units: list[Unit], index: int) -> tuple[int, int]:
    """The unit that now holds the nucleus and the mora in it, or -1 and 0."""
    unit = units[index]
    if effect in (OWN, OWN_OR_FLAT):
        if 0 < unit.accent < len(unit.moras):
            return index, unit.accent
        return (index, 1) if effect == OWN else (-1, 0)
    if effect == FLATTEN:
        return -1, 0
    if effect >= FROM_END:
        return index, syllable_head(unit.moras, len(unit.moras) + FROM_END - effect)
    if effect > 0 and (effect > 1 or unit.moras[0] not in CLOSING):
        return index, syllable_head(unit.moras, effect)
    before = units[index - 1].moras
    return index - 1, syllable_head(before, len(before) + min(effect, 0))
