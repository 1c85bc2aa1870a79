"""The rules that join words, applied left to right. They advise the network, and limit it.

A *group* is a word or compound with its endings and particles. The rules work out every place
where it may fall, and the network chooses only among those.
"""

from enum import IntEnum
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.accent.guess import Stock
from tts_frontend.accent.heads import is_fixed, place_with_no_host
from tts_frontend.accent.links import KEEP, Action, Effect, Host, Link, always
from tts_frontend.accent.moras import CLOSING, syllable_head
from tts_frontend.accent.unit import Boundary, Unit

#: A unit's index, and the mora in it after which the pitch falls.
Spot = tuple[int, int]
_FLAT: Final[Spot] = (-1, 0)
_ANYWHERE: Final[list[int]] = []
# A word of so many moras keeps its own accent at the end of a compound, flat as it may be.
_LONG_WORD: Final = 5
# Before another word these may lose their fall, as そう does in そうして, but never move it.
_LEANING: Final = ("副詞", "連体詞", "代名詞", "接続詞")
# After a whole verb, そう is another word than the table's: イクソ\ーダ, ヨ\ムソーダ.
_HEARSAY: Final = Link([Effect(Action.AT, 1)], [KEEP], firm=True)


class Duty(IntEnum):
    """Whether the pitch falls in a unit."""

    FREE = 0
    NEVER = 1
    #: It does, unless its phrase has fallen already.
    IF_HIGH = 2
    ALWAYS = 3
    #: It does not, and the phrase must not have fallen before it.
    STAYS_HIGH = 4


@mypyc_attr(acyclic=True)
class Advice:
    """What the rules say of one unit."""

    def __init__(self, boundary: Boundary, joins: bool, after_accent: bool) -> None:
        self.boundary = boundary
        self.joins: Final = joins
        #: Whether the words that it joins had a fall by then.
        self.after_accent: Final = after_accent
        #: The mora after which the rules let the pitch fall, or 0.
        self.fall = 0
        #: The same, were its compound to end with it or with the next word.
        self.local_fall = 0
        self.duty = Duty.FREE
        #: The only moras after which it may fall. Empty if any will do.
        self.places: list[int] = _ANYWHERE


def combine(units: list[Unit]) -> list[Advice]:
    advice: list[Advice] = []
    while len(advice) < len(units):
        _Group(units, advice).work_out()
    return advice


@mypyc_attr(acyclic=True)
class _Group:
    """Adds the advice for the next group."""

    def __init__(self, units: list[Unit], advice: list[Advice]) -> None:
        self._units: Final = units
        self._advice: Final = advice
        self._start: Final = len(advice)
        head = units[self._start]
        #: Where it may fall, as far as it has been joined. The first is the rules' own choice.
        self._spots: list[Spot] = [(self._start, one) if one else _FLAT for one in head.accents]
        #: The units before this one are left to the network.
        self._firm_from = self._start if is_fixed(units, self._start) else self._start + 1
        self._advised: Spot = self._spots[0]
        self._is_sealed = False
        #: Whether its fall is heard even after another.
        self._is_heard = head.grammar.is_full

    def work_out(self) -> None:
        units, advice, start = self._units, self._advice, self._start
        head = units[start]
        follows_pause = not start or not units[start - 1].moras
        advice.append(Advice(Boundary.BEGINS if follows_pause else head.boundary, False, False))
        advice[start].local_fall = head.accent
        if follows_pause and head.grammar.is_function and (place := place_with_no_host(head)):
            self._advised, self._firm_from = (start, place), start
            self._spots = [self._advised]
        elif self._firm_from > start and head.is_listed and head.grammar.pos in _LEANING:
            self._firm_from = start
            self._spots += [] if _FLAT in self._spots else [_FLAT]
        elif self._firm_from > start:
            self._spots = [_FLAT]
        elif head.grammar.may_shift and head.accent > 1:
            self._spots.append((start, syllable_head(head.moras, head.accent - 1)))
        while len(advice) < len(units) and (link := _link_of(units, len(advice))):
            self._join(link, len(advice))
        if self._advised[1]:
            advice[self._advised[0]].fall = self._advised[1]
        if len(advice) == start + 1 and head.grammar.is_stem and _FLAT not in self._spots:
            self._spots.append(_FLAT)  # a bare stem may as well be the noun: ヨミ
        self._limit(len(advice))
        if head.pinned:
            advice[start].places = [head.accent] if head.accent else _ANYWHERE
            advice[start].duty = Duty.ALWAYS if head.accent else Duty.STAYS_HIGH

    def _join(self, link: Link, index: int) -> None:
        units, advice = self._units, self._advice
        unit = units[index]
        is_bound = link.firm or unit.grammar.pos == "接尾辞" or units[index - 1].entry.lemma == "御"
        boundary = Boundary.CONTINUES if is_bound else unit.boundary
        advice.append(Advice(boundary, True, self._advised[1] > 0))
        self._advised = self._usual_outcome(link, index, self._advised)
        if self._advised[0] >= index - 1 and self._advised[1]:
            advice[self._advised[0]].local_fall = self._advised[1]
        if link.firm:
            self._take(link, index, [])
            self._is_heard = self._is_heard or (link.heard and not self._is_sealed)
            self._is_sealed = self._is_sealed or link.on_accented[0].action is Action.SEAL
        else:
            if unit.grammar.is_function:
                self._limit_before(link, index)
            self._is_heard = False
            self._firm_from, self._spots = index + 1, [_FLAT]
            # The fall of a compound verb is the network's, but its ending still moves it.
            if unit.grammar.inflects and self._advised[0] == index:
                self._firm_from, self._spots = index, [self._advised, _FLAT]

    def _usual_outcome(self, link: Link, index: int, spot: Spot) -> Spot:
        if (spot[1] and self._is_sealed) or self._units[index].kana == "ノ":
            return self._outcomes(link, index, spot)[0]
        return _moved((link.on_accented if spot[1] else link.on_flat)[0], self._units, index, spot)

    def _outcomes(self, link: Link, index: int, spot: Spot) -> list[Spot]:
        units = self._units
        if spot[1] and self._is_sealed:
            return [spot]
        if units[index].kana == "ノ" and _yields_to_no(units, index, spot):
            return [_FLAT, spot] if spot[1] == len(units[spot[0]].moras) else [spot, _FLAT]
        effects = link.on_accented if spot[1] else link.on_flat
        return [_moved(effect, units, index, spot) for effect in effects]

    def _limit_before(self, link: Link, index: int) -> None:
        """A particle that the table lacks may take the fall, but does not undo the grammar."""
        self._take(link, index, self._spots.copy())
        self._spots = [_FLAT if spot[0] == index else spot for spot in self._spots]
        self._limit(index)

    def _take(self, link: Link, index: int, spots: list[Spot]) -> None:
        """Moves on to the link's outcomes, beside the given spots."""
        for spot in self._spots:
            for outcome in self._outcomes(link, index, spot):
                if not _holds(spots, outcome):
                    spots.append(outcome)
        self._spots = spots

    def _limit(self, end: int) -> None:
        if end <= self._firm_from:
            return
        advice, spots = self._advice, self._spots
        last = self._units[end - 1]
        # A fall after its last mora is not heard, and may not outlast a join with the next word.
        may_be_flat = _holds(spots, _FLAT) or _holds(spots, (end - 1, len(last.moras)))
        latest = -1
        for index, _ in spots:
            latest = max(latest, index)
        for index in range(self._firm_from, end):
            if not any(at == index for at, _ in spots):
                advice[index].places, advice[index].duty = _ANYWHERE, Duty.NEVER
                continue
            advice[index].places = [mora for at, mora in spots if at == index]
            if index == latest and not may_be_flat:
                is_heard = self._is_heard and all(at == index for at, _ in spots)
                advice[index].duty = Duty.ALWAYS if is_heard else Duty.IF_HIGH


def _holds(spots: list[Spot], spot: Spot) -> bool:
    """Compiled, this is quicker than `in`, which builds a tuple."""
    return any(index == spot[0] and mora == spot[1] for index, mora in spots)


def _link_of(units: list[Unit], index: int) -> Link | None:
    unit, before = units[index], units[index - 1]
    host = before.grammar.host
    if unit.boundary is Boundary.BEGINS or unit.pinned or host is Host.NONE:
        return None
    if host is Host.PREFIX:
        return always(before.grammar.on_next)
    if unit.grammar.pos == "動詞" and not before.grammar.is_stem:
        return None
    if unit.grammar.is_auxiliary and unit.spelling == "そう" and not before.grammar.is_stem:
        return _HEARSAY if host in (Host.VERB, Host.ADJECTIVE) else None
    if unit.grammar.stock is Stock.NAME and before.grammar.stock is Stock.NAME:
        return None
    if unit.boundary is Boundary.CONTINUES and unit.grammar.is_noun and host is not Host.PARTICLE:
        host = Host.NOUN
    pair = unit.entry.pairs.get(before.spelling) if unit.entry.pairs else None
    return (pair.get(host) if pair else None) or unit.entry.links.get(host)


def _yields_to_no(units: list[Unit], index: int, spot: Spot) -> bool:
    """A noun mostly loses a final fall before の, which UniDic does not say: ヤマ\\ガ, ヤマノ."""
    noun = units[index - 1]
    is_final = spot == (index - 1, syllable_head(noun.moras, len(noun.moras))) and spot[1] > 1
    return is_final and noun.grammar.is_noun and noun.entry.lemma != "*"


def _moved(effect: Effect, units: list[Unit], index: int, spot: Spot) -> Spot:
    unit, action = units[index], effect.action
    if action is Action.KEEP or action is Action.SEAL:
        return spot
    if action is Action.FLATTEN:
        return _FLAT
    if action is Action.OWN or action is Action.OWN_OR_FLAT:
        if 0 < unit.accent < len(unit.moras):
            return index, unit.accent
        stays_flat = action is Action.OWN_OR_FLAT or len(unit.moras) >= _LONG_WORD
        return _FLAT if stays_flat else (index, 1)
    place = effect.moras if action is Action.AT else len(unit.moras) - effect.moras
    if place > 1 or (place == 1 and unit.moras[0] not in CLOSING):
        return index, syllable_head(unit.moras, place)
    before = units[index - 1].moras
    if before[-1] in CLOSING and len(before) == 1 and index > 1 and units[index - 2].moras:
        return index - 2, len(units[index - 2].moras)
    return index - 1, syllable_head(before, len(before) + min(place, 0))
