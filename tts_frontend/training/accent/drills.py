"""Phrases with the accent that the dictionaries and the grammar give them, in the standard style.

A corpus has few such utterances, and each of its labellers has habits. These hold the network to
the standard wherever it has a choice, and context gives no reason to leave it.
"""

import random
from collections.abc import Iterable, Iterator
from itertools import cycle, product, takewhile

from tts_frontend.accent.combination import Duty, combine
from tts_frontend.accent.guess import Stock
from tts_frontend.accent.unit import Unit
from tts_frontend.training.accent.compounds import Compound
from tts_frontend.training.accent.examples import Example, Label, example_of, units_of

_PARTICLES = ("", "が", "を", "は", "で", "に", "も", "と", "から", "です", "の")
_CASES = ("が", "を", "は", "で", "に", "も", "と")
_TITLES = ("さん", "さんは", "君", "くんが", "ちゃん", "様", "様の", "氏", "たち")
_KIN = ("お父", "お母", "お兄", "お姉", "おじい", "おばあ", "お嬢")
_NUMBERS = (*range(1, 16), 20, 24, 30, 50, 100, 365, 1000, 10_000)
_COUNTERS = ("", *"円年月日時分秒人本枚回個歳階度台冊%", "時間", "か月", "km", "ドル")
_COMPOUNDS_IN_A_ROW = 4


def drills(texts: Iterable[str]) -> Iterator[Example]:
    """Those of the texts' words that the rules leave the network a choice about."""
    numbers = [f"{number}{counter}" for number, counter in product(_NUMBERS, _COUNTERS)]
    phrases = {
        tuple((unit.spelling, unit.kana) for unit in phrase): phrase
        for text in (*texts, *numbers)
        for units in units_of(text)
        for phrase in _phrases(units)
    }
    particles = cycle([_after("山", particle) for particle in _PARTICLES])
    titles = cycle([_after("山田", title) for title in _TITLES])
    possessive = _after("山", "の")
    for kin, title in product(_KIN, ("さん", "さんは", "さんと", "ちゃんが", "様の")):
        yield from _by_rule(units_of(kin + title)[0])
    for phrase in phrases.values():
        head = phrase[0]
        after = next(particles) if head.grammar.pos in ("名詞", "代名詞") else []
        yield from _by_rule(phrase + after)
        if head.grammar.stock is Stock.NAME:
            yield from _by_rule(phrase + next(titles))
        if after and head.accent == len(head.moras):
            yield from _by_rule(phrase + possessive)


def compound_drills(compounds: Iterable[Compound]) -> Iterator[Example]:
    """A few in a row, each with a particle, so that they teach the inside of a sentence too."""
    shuffled = [one for one in compounds if len(one.units) > 1]
    random.Random(0).shuffle(shuffled)
    cases = cycle([_after("山", case) for case in _CASES])
    for first in range(0, len(shuffled), _COMPOUNDS_IN_A_ROW):
        units: list[Unit] = []
        labels: list[Label] = []
        for compound in shuffled[first : first + _COMPOUNDS_IN_A_ROW]:
            nucleus = compound.accents[0]
            for number, unit in enumerate(compound.units + next(cases)):
                fall = nucleus if 0 < nucleus <= len(unit.moras) else 0
                units.append(unit)
                labels.append(Label(False if number else None, fall))
                nucleus -= len(unit.moras)
        yield example_of(units, labels)


def _after(host: str, ending: str) -> list[Unit]:
    return units_of(host + ending)[0][1:]


def _phrases(units: list[Unit]) -> Iterator[list[Unit]]:
    """Each content word, with its endings and particles if it is a verb or an adjective."""
    for index, unit in enumerate(units):
        if not (unit.grammar.attached or unit.grammar.pos == "接頭辞" or unit.pinned):
            following = units[index + 1 :] if unit.grammar.inflects else []
            endings = list(takewhile(lambda one: one.grammar.is_function, following))
            if endings or not unit.grammar.is_stem:
                yield [unit, *endings]


def _by_rule(units: list[Unit]) -> Iterator[Example]:
    advice = combine(units)
    if any(one.duty is Duty.FREE or len(one.places) > 1 for one in advice):
        yield example_of(units, [Label(not at, one.fall) for at, one in enumerate(advice)])
