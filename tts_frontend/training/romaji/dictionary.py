"""Building the dictionary of Japanese names, places and common words in romaji."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from tts_frontend.kana import fold, mark_long_vowels
from tts_frontend.readers.alphabet.romaji.known import WORDS_PATH, Known, save_words
from tts_frontend.readers.alphabet.romaji.long_vowels import LongVowelModel, load_model
from tts_frontend.readers.alphabet.romaji.syllables import BREAK, Syllable, canonical, parse
from tts_frontend.training.romaji.romanise import romanisations, spell
from tts_frontend.training.romaji.sources import JapaneseWord, jmnedict_names, unidic_words

# What each way of writing a name in JMnedict adds to its use. Popular names have many.
_USE_OF_SPELLING = 1e-8
_LEAST_SPELLINGS = 2
_LEAST_WORD_USE = 1e-7
_LEAST_USE = 2e-9
_MOST_MORAS = 9
_LONG_O_BEFORE_VOWEL = re.compile("o-(?=[aiueoy])")


@dataclass
class _Total:
    as_name: float = 0.0
    as_word: float = 0.0
    #: The commonest of the words that fold alike gives the pronunciation and the accent.
    chief: JapaneseWord | None = None

    def add(self, word: JapaneseWord, share: float) -> None:
        if word.kind == "word":
            self.as_word += word.use * share
        else:
            self.as_name += word.use * share
        if self.chief is None or _claim(word) > _claim(self.chief):
            self.chief = word


def _claim(word: JapaneseWord) -> tuple[bool, float]:
    # Names are romanised far more often than words are.
    return word.accent is not None, word.use / (10 if word.kind == "word" else 1)


def build_romaji_dictionary() -> int:
    """Returns the number of rows written."""
    words = unidic_words()
    names = with_pronunciations(jmnedict_names(), words, load_model())
    rows = list(dictionary_rows([*words, *names]))
    save_words(rows, WORDS_PATH)
    return len(rows)


def dictionary_rows(words: Iterable[JapaneseWord]) -> Iterator[tuple[str, Known]]:
    """Each canonical spelling with one of its readings."""
    totals: dict[tuple[str, str], _Total] = defaultdict(_Total)
    for word in _merged(words):
        if word.kind != "word" or word.use >= _LEAST_WORD_USE:
            for romanisation, share in romanisations(word.pron, word.spelled).items():
                if len(romanisation) <= _MOST_MORAS:
                    for spelling in _spellings(tuple(step.syllable for step in romanisation)):
                        totals[spelling, fold(word.pron)].add(word, share)
    for (spelling, _), total in totals.items():
        if total.chief and total.as_name + total.as_word >= _LEAST_USE:
            yield (
                spelling,
                Known(total.chief.pron, total.as_name, total.as_word, total.chief.accent),
            )


def _spellings(syllables: tuple[Syllable, ...]) -> set[str]:
    """Before a vowel the h of oh looks like a consonant, so Ohishi needs a key of its own."""
    spelling = canonical(syllables)
    return {spelling, _LONG_O_BEFORE_VOWEL.sub("oh", spelling).replace("ohu", "ofu")}


def _merged(words: Iterable[JapaneseWord]) -> Iterable[JapaneseWord]:
    merged: dict[tuple[str, str, str], JapaneseWord] = {}
    for word in sorted(words, key=lambda word: -word.use):
        key = word.pron, word.spelled, word.kind
        chief = merged.get(key)
        merged[key] = chief._replace(use=chief.use + word.use) if chief else word
    return merged.values()


def with_pronunciations(
    names: Iterable[tuple[str, int]], known: Sequence[JapaneseWord], model: LongVowelModel
) -> Iterator[JapaneseWord]:
    """JMnedict only spells its names. UniDic or the classifier says which vowels are long."""
    pron_of = {word.spelled: word.pron for word in sorted(known, key=_claim)}
    for spelled, spellings in names:
        if spelled in pron_of or spellings >= _LEAST_SPELLINGS:
            pron = pron_of.get(spelled) or _guess_pron(spelled, model)
            yield JapaneseWord(pron, spelled, "person", spellings * _USE_OF_SPELLING)


def _guess_pron(spelled: str, model: LongVowelModel) -> str:
    if mark_long_vowels(spelled) == spelled:
        return spelled
    for romanisation in romanisations(spelled, spelled):
        syllables = [step.syllable for step in romanisation if step.syllable != BREAK]
        for kana, _ in model.read(parse(spell(syllables))):
            if fold(kana) == fold(spelled):
                return kana
    return mark_long_vowels(spelled)
