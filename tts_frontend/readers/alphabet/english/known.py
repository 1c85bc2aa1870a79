"""Words in the dictionary, and words built from them."""

from tts_frontend.kana import fold
from tts_frontend.pieces import Candidates, rank
from tts_frontend.readers.alphabet.english.derived_words import (
    Find,
    add_suffix,
    compound,
    inflection,
)
from tts_frontend.readers.alphabet.english.entries import find_entry
from tts_frontend.readers.alphabet.english.model import LONGEST_WORD, read_model
from tts_frontend.readers.alphabet.spelling import without_accents

# Parts can fit by chance (car + pet), so the model has a say. These are the parts' shares.
_INFLECTION_SHARE = 0.6
_Z_PLURAL_SHARE = 0.9
# By the least number of letters: the longer the word, the less likely is a chance fit.
_COMPOUND_SHARES = ((14, 0.75), (8, 0.45), (0, 0.3))
# Two words of this length seldom fit by chance, even in a name: Gamecube.
_SHORTEST_HALF = 4
_TWO_WORDS_SHARE = 0.5
# A capitalised word may be a name, whose parts fit by chance more often.
_NAME_FACTOR = 0.6


def listed(word: str) -> Candidates:
    """The dictionary's own entry. Case matters, except that Apple finds apple."""
    spelling = without_accents(word)
    entry = find_entry(spelling)
    if entry is None and spelling[1:].islower():
        entry = find_entry(spelling.lower())
    return entry.candidates if entry else ()


def read_known(word: str) -> Candidates:
    """The word's entry in any case, or else a reading built on entries; empty if there is none."""
    spelling = without_accents(word).strip("'")
    if not 0 < len(spelling) <= LONGEST_WORD:
        return ()
    if found := listed(spelling) or listed(spelling.capitalize()):
        return found
    lower = spelling.lower()
    if lower.endswith("'s"):
        return add_suffix(lower[:-2], read_known(spelling[:-2]), "'s")
    # The plural as bands spell it: Timez.
    if lower.endswith("z") and (plural := find_entry(lower[:-1] + "s")) and plural.ordinary:
        return _with_model(spelling, plural.candidates, _Z_PLURAL_SHARE)
    return read_built(spelling, find_entry)


def read_built(word: str, find: Find) -> Candidates:
    """The word as an inflection or a compound of the entries that `find` gives, if it is one."""
    if built := inflection(word.lower(), find):
        return _with_model(word, built, _INFLECTION_SHARE)
    if built := compound(word.lower(), find):
        share = next(share for length, share in _COMPOUND_SHARES if len(word) >= length)
        least = _TWO_WORDS_SHARE if _is_two_words(word.lower(), find) else 0.0
        return _with_model(word, built, share, least)
    return ()


def _is_two_words(word: str, find: Find) -> bool:
    cuts = range(_SHORTEST_HALF, len(word) - _SHORTEST_HALF + 1)
    halves = ((find(word[:cut]), find(word[cut:])) for cut in cuts)
    return any(head and tail and head.ordinary and tail.ordinary for head, tail in halves)


def _with_model(word: str, built: Candidates, share: float, least: float = 0.0) -> Candidates:
    share = max(least, share * (1.0 if word.islower() else _NAME_FACTOR))
    spellings = {fold(kana): kana for kana, _ in built}
    guesses = [(spellings.get(fold(kana), kana), p * (1 - share)) for kana, p in read_model(word)]
    return rank([(kana, score * share) for kana, score in built] + guesses)
