"""Words in the dictionary, and words built from them."""

from tts_frontend.alphabet.english.building import Find, add_suffix, compound, inflection
from tts_frontend.alphabet.english.entries import find_entry
from tts_frontend.alphabet.english.model import LONGEST_WORD, read_model
from tts_frontend.alphabet.english.spelling import without_accents
from tts_frontend.kana import fold
from tts_frontend.pieces import Candidates, rank

# Parts can fit by chance (car + pet), so the model has a say. These are the parts' shares.
_INFLECTION_SHARE = 0.6
# By the least number of letters: the longer the word, the less likely is a chance fit.
_COMPOUND_SHARES = ((14, 0.75), (8, 0.45), (0, 0.3))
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
    return read_built(spelling, find_entry)


def read_built(word: str, find: Find) -> Candidates:
    """The word as an inflection or a compound of the entries that `find` gives, if it is one."""
    if built := inflection(word.lower(), find):
        return _with_model(word, built, _INFLECTION_SHARE)
    if built := compound(word.lower(), find):
        share = next(share for length, share in _COMPOUND_SHARES if len(word) >= length)
        return _with_model(word, built, share)
    return ()


def _with_model(word: str, built: Candidates, share: float) -> Candidates:
    share *= 1.0 if word.islower() else _NAME_FACTOR
    spellings = {fold(kana): kana for kana, _ in built}
    guesses = [(spellings.get(fold(kana), kana), p * (1 - share)) for kana, p in read_model(word)]
    return rank([(kana, score * share) for kana, score in built] + guesses)
