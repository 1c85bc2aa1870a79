"""Decides a sentence's phrases: which units each holds, where it falls, and how sure that is."""

from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.accent.combination import Advice, Duty, combine
from tts_frontend.accent.inputs import moras_of_places
from tts_frontend.accent.network import Network, place_odds, steps_of
from tts_frontend.accent.paths import Step, chance_of_falls, decide
from tts_frontend.accent.unit import Unit

#: Positions in a full-context label stop at 49.
LONGEST_PHRASE: Final = 48


@mypyc_attr(acyclic=True)
class Decision:
    """The units from `start` up to `end` are one phrase, or else are a pause with no moras."""

    def __init__(self, start: int, end: int, length: int, breath_odds: float) -> None:
        self.start: Final = start
        self.end: Final = end
        self.length: Final = length
        #: The odds that a speaker who needs a breath takes it just before the phrase.
        self.breath_odds: Final = breath_odds
        #: The mora after which the pitch falls, or 0.
        self.nucleus = 0
        self.confidence = 1.0


def decide_phrases(units: list[Unit], network: Network) -> list[Decision]:
    if not units:
        return []
    advice = combine(units)
    odds = network.odds(units, advice)
    steps = steps_of(odds)
    decide(steps)
    decisions: list[Decision] = []
    start = length = 0
    for end in range(1, len(units) + 1):
        length += len(units[end - 1].moras)
        is_over = end == len(units) or steps[end].begins or not length
        if is_over or length + len(units[end].moras) > LONGEST_PHRASE:
            decision = Decision(start, end, length, steps[start].breath)
            if length:
                chance = _place_fall(decision, units, advice, odds, steps)
                if not any(units[at].pinned for at in range(start, end)):
                    decision.confidence = network.ceiling * chance**network.power
            decisions.append(decision)
            start, length = end, 0
    return decisions


def _place_fall(
    decision: Decision, units: list[Unit], advice: list[Advice], odds: bytes, steps: list[Step]
) -> float:  # fmt: skip
    """Sets the nucleus. Gives the chance that these moras fall just so, however they are cut."""
    start, end = decision.start, decision.end
    falling, level = [0.0] * (end - start), [1.0] * (end - start)
    offset = 0
    for at in range(start, end):
        unit = units[at]
        if steps[at].falls:
            shares = _shares_of_moras(unit, advice[at], odds, at, at == start)
            share = max(shares)
            decision.nucleus = offset + shares.index(share)
            falling[at - start] = share
            # A fall after the last mora sounds as none does.
            level[at - start] = float(decision.nucleus == decision.length)
        elif at == end - 1 and not decision.nucleus and advice[at].duty is not Duty.NEVER:
            falling[-1] = _shares_of_moras(unit, advice[at], odds, at, at == start)[-1]
        offset += len(unit.moras)
    return min(chance_of_falls(steps[start:end], falling, level), 1.0)


def _shares_of_moras(
    unit: Unit, advice: Advice, odds: bytes, index: int, begins: bool
) -> list[float]:
    """The chance that a fall in the unit is after each mora, counted from 1."""
    shares = [0.0] * (len(unit.moras) + 1)
    if len(advice.places) == 1 or len(unit.moras) == 1:
        shares[advice.places[0] if advice.places else 1] = 1.0
        return shares
    places = place_odds(odds, index, begins)
    total = 0.0
    for place, mora in enumerate(moras_of_places(unit, advice)):
        if mora:
            shares[mora] += places[place]
            total += places[place]
    return [share / total for share in shares]
