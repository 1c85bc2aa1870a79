"""Words labelled with their reader, from the packaged dictionaries."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tts_frontend.kana import fold
from tts_frontend.readers.alphabet.clusters import is_easily_said
from tts_frontend.readers.alphabet.letters import is_spelled_out
from tts_frontend.readers.alphabet.romaji.known import known_readings
from tts_frontend.readers.alphabet.romaji.reader import read_romaji
from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.readers.alphabet.router import case_of
from tts_frontend.training.english.mentions import Mention
from tts_frontend.training.romaji.romanise import romanisations, spell
from tts_frontend.training.romaji.sources import JapaneseWord

_SEED = 0
_SHORTEST = 2
# Dictionaries give a word in one case, and text in any. These are the shares that are recased.
_WORDS_IN_CAPITALS = 0.1
_SHORT_WORDS_IN_CAPITALS = 0.02
_LONGEST_SHORT_WORD = 4
_WORDS_IN_OTHER_CASE = 0.25
_INITIALS_IN_LOWER_CASE = 0.5
_INITIALS_IN_TITLE_CASE = 0.05
_KUNREI_SHARE = 0.08
_LEAST_WORD_USE = 3e-7


class Example(NamedTuple):
    word: str
    reader: str
    #: Whether the word is foreign, yet right as romaji too: Panama, Toronto.
    reads_as_romaji: bool = False


def router_examples(mentions: Sequence[Mention], words: Sequence[JapaneseWord]) -> list[Example]:
    chance = random.Random(_SEED)
    examples = {*_recased(_from_mentions(mentions), chance), *_from_japanese(words, chance)}
    return sorted(example for example in examples if len(example.word) >= _SHORTEST)


def is_japanese(spelling: str, kana: str) -> bool:
    """Whether the kana is, or holds, the reading of a Japanese word of this spelling."""
    syllables = parse(spelling)
    return is_romaji(syllables) and any(
        fold(known.kana) in fold(kana) for known in known_readings(syllables)
    )


def _from_mentions(mentions: Sequence[Mention]) -> Iterator[Example]:
    votes: dict[str, Counter[Example]] = defaultdict(Counter)
    for mention in mentions:
        spelling, kana, written = mention.spelling, mention.kana, mention.written
        # A gloss in capitals may be a translation of its kana, and says nothing of how it is read.
        trusted = written or not spelling.isupper()
        # UniDic, and Sudachi after it, spell out every acronym, even SERENA.
        if mention.source != "jmdict" and is_easily_said(spelling):
            trusted = trusted and not is_spelled_out(spelling, kana)
        if trusted and spelling.isalpha() and case_of(spelling) != "mixed":
            votes[spelling][_labelled(spelling, kana)] += 1
    for _, labels in sorted(votes.items()):
        yield max(sorted(labels), key=labels.__getitem__)


def _labelled(spelling: str, kana: str) -> Example:
    if is_spelled_out(spelling, kana):
        return Example(spelling, "letters")
    if is_japanese(spelling, kana):
        return Example(spelling, "romaji")
    same = is_romaji(parse(spelling)) and fold(read_romaji(spelling)[0].kana) == fold(kana)
    return Example(spelling, "english", same)


def _recased(examples: Iterable[Example], chance: random.Random) -> Iterator[Example]:
    for example in examples:
        yield example
        word = example.word
        if example.reader == "letters":
            if chance.random() < _INITIALS_IN_LOWER_CASE:
                yield example._replace(word=word.lower())
            if chance.random() < _INITIALS_IN_TITLE_CASE:
                yield example._replace(word=word.capitalize())
        elif _takes_capitals(word, chance):
            yield example._replace(word=word.upper())
        elif chance.random() < _WORDS_IN_OTHER_CASE:
            yield example._replace(word=word.capitalize() if word.islower() else word.lower())


def _takes_capitals(word: str, chance: random.Random) -> bool:
    is_short = len(word) <= _LONGEST_SHORT_WORD
    return chance.random() < (_SHORT_WORDS_IN_CAPITALS if is_short else _WORDS_IN_CAPITALS)


def _from_japanese(words: Sequence[JapaneseWord], chance: random.Random) -> Iterator[Example]:
    chosen = {
        (word.pron, word.spelled, word.kind != "word")
        for word in words
        if word.kind != "word" or word.use >= _LEAST_WORD_USE
    }
    spelled = []
    for pron, written, is_name in sorted(chosen):
        if found := romanisations(pron, written):
            (steps,) = chance.choices(list(found), list(found.values()))
            word = spell([step.syllable for step in steps], kunrei=chance.random() < _KUNREI_SHARE)
            spelled.append(Example(word.capitalize() if is_name else word, "romaji"))
    return _recased(spelled, chance)
