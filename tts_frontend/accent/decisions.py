"""Decides a sentence's phrases: which units each holds, where it falls, and how sure that is."""

from math import exp, pow
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.accent.combination import Advice, Duty, combine
from tts_frontend.accent.inputs import moras_of_places
from tts_frontend.accent.network import Network, place_scores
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
    steps, scores = network.odds(units, advice)
    decide(steps)
    decisions: list[Decision] = []
    start = length = 0
    for end in range(1, len(units) + 1):
        length += len(units[end - 1].moras)
        is_over = end == len(units) or steps[end].begins or not length
        if is_over or length + len(units[end].moras) > LONGEST_PHRASE:
            decision = Decision(start, end, length, steps[start].breath)
            if length:
                chance = _place_fall(decision, units, advice, scores, steps)
                if not any(units[at].pinned for at in range(start, end)):
                    decision.confidence = network.ceiling * pow(chance, network.power)
            decisions.append(decision)
            start, length = end, 0
    return decisions


def _place_fall(
    decision: Decision, units: list[Unit], advice: list[Advice], scores: bytes, steps: list[Step]
) -> float:  # fmt: skip
    """Sets the nucleus. Gives the chance that these moras fall just so, however they are cut."""
    start, end = decision.start, decision.end
    offset = 0
    for at in range(start, end):
        unit, step = units[at], steps[at]
        if step.falls:
            mora, step.if_falling = _likeliest_mora(unit, advice[at], scores, at, at == start, 0)
            decision.nucleus = offset + mora
            # A fall after the last mora sounds as none does.
            step.if_level = 1.0 if decision.nucleus == decision.length else 0.0
        elif at == end - 1 and not decision.nucleus and advice[at].duty is not Duty.NEVER:
            last = len(unit.moras)
            _, step.if_falling = _likeliest_mora(unit, advice[at], scores, at, at == start, last)
        offset += len(unit.moras)
    return min(chance_of_falls(steps, start, end), 1.0)


def _likeliest_mora(
    unit: Unit, advice: Advice, scores: bytes, index: int, begins: bool, only: int
) -> tuple[int, float]:
    """The mora after which a fall in the unit is likeliest, or else `only`; and its chance."""
    if len(advice.places) == 1 or len(unit.moras) == 1:
        sure = advice.places[0] if advice.places else 1
        return (only, 0.0) if only and only != sure else (sure, 1.0)
    moras, places = moras_of_places(unit, advice), place_scores(scores, index, begins)
    best, best_odds, total = only, 0.0, 0.0
    for mora in range(1, len(unit.moras) + 1):
        summed = 0.0
        for place in range(len(moras)):
            if moras[place] == mora:
                summed += exp(places[place])
        total += summed
        if mora == only or (not only and summed > best_odds):
            best, best_odds = mora, summed
    return best, best_odds / total
