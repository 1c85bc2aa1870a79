"""Single phrases with the accent that the dictionary and its rules give them.

A corpus of sentences has no such utterances, and its one speaker has habits that are not the
standard. These hold the network to the dictionary wherever context gives no reason to leave it.
"""

from collections.abc import Iterable, Iterator
from itertools import cycle, product, takewhile

from tts_frontend.accent.combination import combine
from tts_frontend.accent.unit import Unit
from tts_frontend.training.accent.examples import Example, Label, example_of, units_of

_PARTICLES = ("", "が", "を", "は", "で", "に", "も", "と", "から", "です", "の")
_TITLES = ("さん", "さんは", "君", "くんが", "ちゃん", "様", "様の", "氏", "たち")
_KIN = ("お父", "お母", "お兄", "お姉", "おじい", "おばあ", "お嬢")
_NUMBERS = (*range(1, 16), 20, 24, 30, 50, 100, 365, 1000, 10_000)
_COUNTERS = ("", *"円年月日時分秒人本枚回個歳階度台冊%", "時間", "か月", "km", "ドル")
_VERB_ENDINGS = ("ます", "ない", "た", "たい", "れる", "られる", "せる", "させる", "ず", "て", "ば")
_COMPLETE_FORMS = ("終止形", "連体形", "意志推量形", "*")


def drills(texts: Iterable[str]) -> Iterator[Example]:
    numbers = [f"{number}{counter}" for number, counter in product(_NUMBERS, _COUNTERS)]
    phrases = {
        tuple((unit.spelling, unit.kana) for unit in phrase): phrase
        for text in (*texts, *numbers)
        for units in units_of(text)
        for phrase in _phrases(units)
    }
    particles = cycle([units_of(f"山{particle}")[0][1:] for particle in _PARTICLES])
    titles = cycle([units_of(f"山田{title}")[0][1:] for title in _TITLES])
    possessive = units_of("山の")[0][1:]
    for kin, title in product(_KIN, ("さん", "さんは", "さんと", "ちゃんが", "様の")):
        yield _by_rule(units_of(kin + title)[0])
    for phrase in phrases.values():
        after = next(particles) if phrase[0].grammar.pos in ("名詞", "代名詞") else []
        yield _by_rule(phrase + after)
        if phrase[0].grammar.name:
            yield _by_rule(phrase + next(titles))
        if after and phrase[0].accent == len(phrase[0].moras):
            yield _by_rule(phrase + possessive)


def _phrases(units: list[Unit]) -> Iterator[list[Unit]]:
    """Each content word, with its endings if it is a verb or an adjective."""
    for index, unit in enumerate(units):
        if unit.grammar.attached or unit.grammar.pos == "接頭辞" or unit.limits:
            continue
        following = units[index + 1 :] if unit.grammar.pos in ("動詞", "形容詞") else []
        phrase = [unit, *takewhile(_is_ending, following)]
        if phrase[-1].grammar.form.startswith(_COMPLETE_FORMS):
            yield phrase


def _is_ending(unit: Unit) -> bool:
    return unit.grammar.attached and unit.lemma in _VERB_ENDINGS


def _by_rule(units: list[Unit]) -> Example:
    labels = [Label(index == 0, fall) for index, fall in enumerate(combine(units).falls)]
    return example_of(units, labels)
