"""Finds which kana of a sentence's reference belong to which word."""

import heapq
import re
from dataclasses import dataclass
from operator import add

from tts_frontend.evaluation.metrics import expand
from tts_frontend.kana import fold, mark_long_vowels
from tts_frontend.normalize import normalize
from tts_frontend.pipeline.spans import claim_spans
from tts_frontend.readers.japanese.passage import Passage
from tts_frontend.script import has_kanji
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.options import options_of
from tts_frontend.training.japanese.sentence import Label, Origin, Sentence, cells_of, laid_out
from tts_frontend.training.japanese.spelling import character_readings, folded

_NOT_KANA = re.compile("[^ァ-ヴー]")
_MOST_REFERENCES = 8
# What it costs to explain a word's kana in each way, from the likeliest to the least likely.
_RIVAL, _BY_CHARACTER, _FREE, _FREE_FOR_KANA = 1, 4, 10, 25


@dataclass(slots=True)
class _Unit:
    """A word, or a piece of another reader's. `known` holds readings and their costs."""

    start: int
    end: int
    known: list[tuple[str, int]]
    longest: int
    free_cost: int

    def is_guess(self, kana: str) -> bool:
        return all(kana != known for known, cost in self.known if cost <= _RIVAL)


def aligned_sentence(text: str, reference: str, weight: float, inventory: Inventory) -> Sentence:
    passage, runs = laid_out(normalize(text).text)
    units = _units(passage, inventory)
    choices = expand(reference)[:_MOST_REFERENCES]
    ways = [said for choice in choices if (said := _align(units, _NOT_KANA.sub("", choice)))]
    labels: list[Label] = []
    guessing = False
    for unit, readings in zip(units, zip(*ways, strict=True), strict=False):
        is_guess = unit.is_guess(readings[0])
        label = Label(unit.start, unit.end, readings)
        # Where kanji that are read oddly meet, the aligner cannot know whose kana are whose.
        if guessing and is_guess and labels[-1].end == unit.start:
            start, _, heads = labels.pop()
            label = Label(start, unit.end, tuple(map(add, heads, readings)))
        labels.append(label)
        guessing = is_guess and has_kanji(passage.text[unit.start : unit.end])
    labels = [
        Label(start, end, tuple(dict.fromkeys(readings)))
        for start, end, readings in labels
        if all(readings)
    ]
    return Sentence(passage, runs, labels, cells_of(passage.text, labels), Origin.CORPUS, weight)


def _units(passage: Passage, inventory: Inventory) -> list[_Unit]:
    analysis, plans, found = claim_spans(passage.analysis, (), "read")
    claims = {first: (last, pieces) for first, last, pieces in found}
    units = []
    index = 0
    while index < len(plans):
        if index in claims:
            index, pieces = claims[index]
            for piece in pieces:
                known = [(_NOT_KANA.sub("", kana), 0) for kana, _ in piece.candidates]
                longest = len(known[0][0]) + 12
                units.append(_Unit(piece.start, piece.end, known, longest, _BY_CHARACTER * 2))
            continue
        plan = plans[index]
        if plan.surface not in "、。":
            options = options_of(plan, inventory)
            known = [(option.kana, min(rank, _RIVAL)) for rank, option in enumerate(options)]
            if plan.has_kanji and len(plan.surface) == 1:
                spelled = sorted(character_readings(plan.surface))
                known += [(mark_long_vowels(kana), _BY_CHARACTER) for kana in spelled]
            cost = _FREE if plan.has_kanji else _FREE_FOR_KANA
            start, end = analysis.starts[index : index + 2]
            units.append(_Unit(start, end, known, 3 * len(plan.surface) + 2, cost))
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
