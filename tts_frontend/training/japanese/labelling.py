"""Finds which kana of a sentence's reference belong to which word."""

import heapq
import re
from dataclasses import dataclass

from tts_frontend.evaluation.metrics import expand
from tts_frontend.kana import fold, mark_long_vowels
from tts_frontend.normalize import normalize
from tts_frontend.pipeline.spans import claim_spans
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.tagging.respelling import analyze
from tts_frontend.training.japanese.inventory import Inventory, folded
from tts_frontend.training.japanese.spelling import character_readings

_NOT_KANA = re.compile("[^ァ-ヴー]")
_MOST_REFERENCES = 8
# What it costs to explain a word's kana in each way, from the likeliest to the least likely.
_RIVAL, _BY_CHARACTER, _FREE, _FREE_FOR_KANA = 1, 4, 10, 25


@dataclass(slots=True)
class Sentence:
    """`labels[i]` holds the readings of word i that the reference allows.

    It is empty where another reader took the word, or where the reference says nothing of it.
    """

    plans: list[Plan]
    labels: list[set[str]]
    source: str
    weight: float = 1.0


@dataclass(slots=True)
class _Unit:
    index: int | None
    known: list[tuple[str, int]]
    longest: int
    free_cost: int


def label_sentence(text: str, reference: str, source: str, inventory: Inventory) -> Sentence:
    _, plans, claims = claim_spans(analyze(normalize(text).text), (), "read")
    units = _units(plans, {first: (last, pieces) for first, last, pieces in claims}, inventory)
    labels: list[set[str]] = [set() for _ in plans]
    for choice in expand(reference)[:_MOST_REFERENCES]:
        said = _align(units, _NOT_KANA.sub("", choice))
        for unit, kana in zip(units, said, strict=False):
            if unit.index is not None:
                labels[unit.index].add(kana)
    return Sentence(plans, labels, source)


def _units(plans: list[Plan], claims: dict, inventory: Inventory) -> list[_Unit]:
    units = []
    index = 0
    while index < len(plans):
        if index in claims:
            index, pieces = claims[index]
            for piece in pieces:
                known = [(_NOT_KANA.sub("", kana), 0) for kana, _ in piece.candidates]
                units.append(_Unit(None, known, len(known[0][0]) + 12, _BY_CHARACTER * 2))
            continue
        plan = plans[index]
        if plan.surface not in "、。":
            options = inventory.options(plan)
            known = [(option.kana, min(rank, _RIVAL)) for rank, option in enumerate(options)]
            if plan.has_kanji and len(plan.surface) == 1:
                spelled = sorted(character_readings(plan.surface))
                known += [(mark_long_vowels(kana), _BY_CHARACTER) for kana in spelled]
            cost = _FREE if plan.has_kanji else _FREE_FOR_KANA
            units.append(_Unit(index, known, 3 * len(plan.surface) + 2, cost))
        index += 1
    return units


def _align(units: list[_Unit], reference: str) -> list[str]:
    """The cheapest way to share the reference among the units; empty if there is none."""
    target = fold(reference)
    heap: list[tuple[float, int, int, tuple]] = [(0.0, 0, 0, ())]
    seen = set()
    while heap:
        cost, behind, used, path = heapq.heappop(heap)
        at = -behind
        if at == len(units) and used == len(target):
            return _unwind(path)
        if at == len(units) or (at, used) in seen:
            continue
        seen.add((at, used))
        unit = units[at]
        # Folding looks one kana back, so a reading is compared behind the kana before it.
        lead = target[max(used - 1, 0) : used]
        for kana, price in unit.known:
            if target.startswith(folded(lead + kana), used - len(lead)):
                heapq.heappush(heap, (cost + price, -at - 1, used + len(kana), (path, kana)))
        usual = len(unit.known[0][0])
        for end in range(used, min(used + unit.longest, len(target)) + 1):
            if reference[end : end + 1] not in tuple("ャュョー"):
                guess = unit.free_cost + abs(end - used - usual) / 2 + 3 * (end == used)
                kana = mark_long_vowels(reference[used:end])
                heapq.heappush(heap, (cost + guess, -at - 1, end, (path, kana)))
    return []


def _unwind(path: tuple) -> list[str]:
    said = []
    while path:
        path, kana = path
        said.append(kana)
    return said[::-1]
