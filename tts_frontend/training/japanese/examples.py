"""Labelled sentences from the corpora, the model-written phrases, and the dictionaries."""

import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator

from tts_frontend.evaluation.references import read_references
from tts_frontend.kana import mark_long_vowels
from tts_frontend.progress import progress
from tts_frontend.readers.japanese.passage import Passage
from tts_frontend.readers.japanese.plan import plans_of
from tts_frontend.script import KANJI
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.japanese.addresses import towns
from tts_frontend.training.japanese.alignment import aligned_sentence
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.labels import labelled_phrases, usual_given_names
from tts_frontend.training.japanese.names import likeliest_given_name
from tts_frontend.training.japanese.okurigana import BARE
from tts_frontend.training.japanese.sentence import (
    Label,
    Origin,
    Sentence,
    cells_of,
    labelled_sentence,
)
from tts_frontend.training.japanese.spelling import pronounce

_WEIGHT_OF_SPEECH = 1.5
_NOUNS = ("jmdict.common.noun", "jmdict.plain.noun", "sudachi.common.名詞", "sudachi.proper.一般")
_LONG_COMPOUND = re.compile(f"[ぁ-ゖァ-ー{KANJI}]+[{KANJI}]{{2}}[ぁ-ゖァ-ー{KANJI}]*")
_PEOPLE, _ADDRESSES = 24_000, 4_000
_ONE_FRESH_IN = 5
_SHARE_WITH_SPACE, _SHARE_WITH_TOWN = 0.15, 0.7
_LONGEST_GIVEN_NAME = 3
_PERSON_FRAMES = (
    "_", "_", "_さん", "_さんが来た。", "_は答えた。", "担当の_です。", "今日は_と会う。",
    "_氏の話では", "昨日、_選手が勝った。", "講師は_先生です。", "_教授によると", "_議員は",
    "_の作品", "私は_といいます。", "_様", "_主演の映画", "作家の_が", "_も参加する。",
    "_九段に挑む。", "監督に_を迎えた。", "_部長に聞いた。", "_社長が会見した。", "_容疑者を逮捕",
    "_被告は", "_医師の診察", "_君", "_ちゃん", "_知事と", "_記者", "_代表が", "新しい担任は_だ。",
)  # fmt: skip
_ADDRESS_FRAMES = (
    "_", "_", "_1-2-3", "_2丁目5番", "_三丁目", "_120番地", "住所は_です。", "_に住む。",
    "_にある店", "昨日、_で火事があった。", "_の会社", "_出身", "_から来た。", "本社は_。",
)  # fmt: skip


def corpus_sentences(paths: Iterable[str], inventory: Inventory) -> Iterator[Sentence]:
    rows = [row for path in paths for row in read_references(path)]
    for row in progress(rows, "aligning"):
        # Only a transcript of speech has accent marks, and it tells best how words are said.
        weight = _WEIGHT_OF_SPEECH if row.accent else 1.0
        yield aligned_sentence(row.text, row.reading, weight, inventory)


def phrase_sentences() -> Iterator[Sentence]:
    for kanji, kana, phrases, cues in labelled_phrases():
        sentences = [_framed(phrase, [(kanji, kana)], Origin.PHRASE) for phrase in phrases]
        yield from sentences
        if sentences:
            yield from (_beside(cue, sentences[0]) for cue in cues)


def _framed(
    frame: str, names: Iterable[tuple[str, str]], origin: Origin, space: str = ""
) -> Sentence:
    """The frame with the names, one after another, in place of each _."""
    first, *others = frame.split("_")
    text, labels = first, []
    for between in others:
        for number, (name, kana) in enumerate(names):
            text += space if number else ""
            said = "".join(pronounce(name, kana) or [mark_long_vowels(kana)])
            labels.append(Label(len(text), len(text) + len(name), (said,)))
            text += name
        text += between
    return labelled_sentence(text, labels, origin)


def _beside(cue: str, sentence: Sentence) -> Sentence:
    """The sentence's labelled word with nothing but a cue word near it."""
    start, end, readings = sentence.labels[0]
    analysis = sentence.passage.analysis
    index = analysis.index_at(start)
    word, shift = analysis.words[index], len(cue) - analysis.starts[index]
    fits = end <= analysis.starts[index + 1]
    words = [*tag(cue), word]
    passage = Passage(Analysis(cue + word.surface, words), plans_of(words), {})
    labels = [Label(start + shift, end + shift, readings)] if fits else []
    return Sentence(passage, [(0, len(words))], labels, cells_of(passage.text, labels), Origin.CUE)


def dictionary_sentences(inventory: Inventory) -> Iterator[Sentence]:
    for surface, listings in progress(inventory.listings.items(), "compounds as examples"):
        _, kana, kind = listings[0]
        if kind.startswith(("jmdict.common", "jmdict.plain", BARE)):
            words = tag(surface)
            if len(words) > 1 and (cells := pronounce(surface, kana)):
                passage = Passage(Analysis(surface, words), plans_of(words), {})
                yield Sentence(passage, [(0, len(words))], [], [[*cells]], Origin.DICTIONARY)


def long_compounds(inventory: Inventory) -> Iterator[Sentence]:
    """Each is a test of the cut, once its own entry is set aside: 選手数 would be one."""
    for surface, listings in progress(inventory.listings.items(), "long compounds"):
        _, kana, kind = listings[0]
        if kind.startswith(_NOUNS) and _LONG_COMPOUND.fullmatch(surface):
            yield _framed("_を", [(surface, kana)], Origin.COMPOUND)


def name_sentences(inventory: Inventory) -> Iterator[Sentence]:
    """Surnames and given names paired at random, and addresses."""
    chance = random.Random(0)
    surnames = _as_borne(inventory.names.surnames, chance)
    given = _as_borne(inventory.names.given, chance)
    # Children's names change with fashion, and few of today's have a famous bearer yet.
    for at, name in zip(
        range(0, len(given), _ONE_FRESH_IN), _unborne(inventory, chance), strict=False
    ):
        given[at] = name
    usual = list(usual_given_names().items())
    for at in range(1, len(given) * bool(usual), _ONE_FRESH_IN):
        given[at] = chance.choice(usual)
    for person in zip(surnames, given, strict=False):
        space = " " if chance.random() < _SHARE_WITH_SPACE else ""
        yield _framed(chance.choice(_PERSON_FRAMES), person, Origin.NAME, space)
    for prefecture, municipality, town in chance.sample(towns(), min(_ADDRESSES, len(towns()))):
        head = chance.choice([prefecture + municipality, municipality, municipality[-1:]])
        address = head + (town if chance.random() < _SHARE_WITH_TOWN else ())
        yield _framed(chance.choice(_ADDRESS_FRAMES), address, Origin.ADDRESS)


def _as_borne(bearers: dict[str, Counter[str]], chance: random.Random) -> list[tuple[str, str]]:
    people = [(name, kana) for name, readings in bearers.items() for kana in readings.elements()]
    return chance.sample(people, min(_PEOPLE, len(people)))


def _unborne(inventory: Inventory, chance: random.Random) -> Iterator[tuple[str, str]]:
    short = [surface for surface in inventory.listings if len(surface) <= _LONGEST_GIVEN_NAME]
    for surface in chance.sample(short, len(short)):
        name = likeliest_given_name(surface, inventory.listings, inventory.names)
        if name and surface not in inventory.names.given:
            yield surface, name.kana
