"""Build the dictionary: gather each spelling's readings, in each case that it is written in."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from tts_frontend.kana import fold, mark_long_vowels
from tts_frontend.pieces import Candidates
from tts_frontend.progress import progress
from tts_frontend.readers.alphabet.english.derived_words import inflection
from tts_frontend.readers.alphabet.english.entries import DICTIONARY_PATH, Entry, save_entries
from tts_frontend.readers.alphabet.english.known import read_built
from tts_frontend.readers.alphabet.english.model import read_model
from tts_frontend.readers.alphabet.letters import is_spelled_out
from tts_frontend.readers.alphabet.romaji.known import known_readings
from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.training.english.labelled import labelled_entries
from tts_frontend.training.english.pronunciations import words_said_whole
from tts_frontend.training.english.ranking import Evidence, ReadingRanker, likeliest, scaled, total
from tts_frontend.training.english.sources import AlphabetEntry, alphabet_entries

# What a name (Reading) counts for a common word (reading), in lower case and capitalised.
_NAME_SHARES = (0.3, 0.7)
# Longer words in capitals are ordinary words shouted, where there is such a word.
_LONGEST_ACRONYM = 4
_LONGEST_SHORT_WORD = 3
# The weights of a reading built on the stem, and of the model's guess where sources are thin.
_INFLECTED = 1.5
_GUESSED = 0.3
_THIN_EVIDENCE = 0.4
# Japanese drops English endings (users, ユーザー), but whoever reads the spelling says them.
_ENDINGS = {
    "s": "[スズツ]$",
    "ed": "[ドト]$",
    "ing": "ング$",
    "er": "[ーアカガサザタダナパバマヤラワァャ]$",
}
_DROPPED_ENDING = 0.02
# Frequencies in English text.
_COMMON = 1e-6
_ORDINARY = 3e-7
_EVERYDAY = 8e-6
_TOO_COMMON_FOR_ROMAJI = 2e-5


def build_english_dictionary(path: Path = DICTIONARY_PATH) -> None:
    """Ranking asks the model and the romaji dictionary, so build those first."""
    from wordfreq import get_frequency_dict

    builder = DictionaryBuilder(ReadingRanker(get_frequency_dict("ja")), get_frequency_dict("en"))
    save_entries(builder.build(alphabet_entries(), labelled_entries(), words_said_whole()), path)


class DictionaryBuilder:
    """Makes the entries of one dictionary."""

    def __init__(self, ranker: ReadingRanker, english_frequencies: Mapping[str, float]) -> None:
        self._ranker = ranker
        self._frequencies = english_frequencies
        self._entries: dict[str, Entry] = {}
        # Keyed in lower case.
        self._words: dict[str, Evidence] = defaultdict(list)
        self._names: dict[str, Evidence] = defaultdict(list)
        # Keyed as written: NASA, iPhone.
        self._cased: dict[str, Evidence] = defaultdict(list)

    def build(
        self, found: Iterable[AlphabetEntry], labelled: Mapping[str, Entry], english: Iterable[str]
    ) -> dict[str, Entry]:
        """`labelled` overrules the sources. The model reads common `english` words they lack."""
        for entry in found:
            self._file(entry)
        self._entries.update(labelled)
        words = {*self._words, *self._names, *filter(self._needs_entry, english)} - {*labelled}
        # Short words come first, so that a stem is ranked before its inflections.
        for word in progress(sorted(words, key=lambda word: (len(word), word)), "ranking"):
            self._add_word(word)
        for spelling, evidence in self._cased.items():
            if spelling not in labelled and not self._is_shouted(spelling):
                self._entries[spelling] = Entry(self._ranker.acronym(spelling, evidence), False)
        for spelling, brand in labelled.items():
            self._add_lower_case(spelling, brand)
        return self._entries

    def _file(self, entry: AlphabetEntry) -> None:
        spelling, kana, kind, weight = entry
        plain = spelling[1:].islower()
        if kind == "acronym" and is_spelled_out(spelling, kana):
            self._cased[spelling.upper() if plain else spelling].append((kana, weight))
            return
        if not spelling.islower() and is_romaji(parse(spelling)):
            kana = mark_long_vowels(kana)
        if not plain:
            self._cased[spelling].append((kana, weight))
        if not spelling.isupper() or len(spelling) > _LONGEST_ACRONYM:
            table = self._words if spelling.islower() else self._names
            table[spelling.lower()].append((kana, weight))

    def _needs_entry(self, word: str) -> bool:
        """An entry tells the router that a word is English, so a doubtful word gets none."""
        frequency = self._frequencies.get(word, 0.0)
        if frequency < _COMMON or len(word) <= 2 or "'" in word or word.upper() in self._cased:
            return False
        return frequency >= _TOO_COMMON_FOR_ROMAJI or not _is_japanese(word)

    def _add_word(self, word: str) -> None:
        own, names = self._words[word], self._names[word]
        common = self._frequencies.get(word, 0.0) >= _COMMON
        if not (own or names):
            self._entries[word] = Entry(likeliest(self._guess(word)), self._is_ordinary(word, ()))
            return
        built = inflection(word, self._entries.get) if own or common else ()
        stem = self._entries.get(word[:-1]) if word.endswith("s") else None
        evidence = scaled(built, _INFLECTED) + _with_endings(word, own, built, stem)
        names = _with_endings(word, names, built, stem)
        thin = common and total(own + names) < _THIN_EVIDENCE
        contested = len({fold(kana) for kana, _ in evidence + names}) > 1
        guesses = read_model(word if evidence else word.capitalize()) if thin or contested else ()
        if thin:
            evidence += _with_endings(word, scaled(guesses, _GUESSED), built, stem)
        shares = _NAME_SHARES if own or built else (1.0, 1.0)
        lower, title = (self._ranker.word(evidence + scaled(names, n), guesses) for n in shares)
        self._entries[word] = Entry(lower, self._is_ordinary(word, built))
        if fold(title[0].kana) != fold(lower[0].kana):
            self._entries.setdefault(word.capitalize(), Entry(title, ordinary=False))

    def _is_ordinary(self, word: str, built: Candidates) -> bool:
        """Short words fit inside others by chance, so they must be everyday ones."""
        frequency = self._frequencies.get(word, 0.0)
        attested = total(self._words[word]) >= _THIN_EVIDENCE
        if len(word) <= _LONGEST_SHORT_WORD:
            return attested and frequency >= _EVERYDAY
        if attested:
            return frequency >= _ORDINARY
        return frequency >= _COMMON and bool(self._words[word] or built or not self._names[word])

    def _guess(self, word: str) -> Candidates:
        return read_built(word, self._entries.get) or read_model(word)

    def _is_shouted(self, spelling: str) -> bool:
        word = self._entries.get(spelling.lower())
        long = spelling.isupper() and len(spelling) > _LONGEST_ACRONYM
        return long and word is not None and word.ordinary

    def _add_lower_case(self, spelling: str, brand: Entry) -> None:
        """github is GitHub, but latex is not LaTeX, nor ram RAM."""
        lower = spelling.lower()
        rival = self._entries.get(lower)
        is_word = rival and rival.ordinary and total(self._words[lower]) >= _THIN_EVIDENCE
        if rival and rival.labelled:
            return
        if not is_word and not (spelling.isupper() and len(spelling) <= _LONGEST_ACRONYM):
            self._entries[lower] = brand._replace(labelled=False)


def _is_japanese(word: str) -> bool:
    syllables = parse(word)
    return is_romaji(syllables) and any(known_readings(syllables))


def _with_endings(word: str, evidence: Evidence, built: Candidates, stem: Entry | None) -> Evidence:
    """Discounts the readings of an inflected word that lack its ending; drops its singular's."""
    if not built:
        return evidence
    ending = next((kana for letters, kana in _ENDINGS.items() if word.endswith(letters)), "")
    singular = fold(stem.candidates[0].kana) if stem else None
    return [
        (kana, weight if re.search(ending, kana) else weight * _DROPPED_ENDING)
        for kana, weight in evidence
        if fold(kana) != singular
    ]
