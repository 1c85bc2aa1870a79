"""Words in the dictionary, and words built from them."""

from tts_frontend.alphabet.english.entries import find_entry
from tts_frontend.alphabet.english.spelling import without_accents
from tts_frontend.pieces import Candidates


def listed(word: str) -> Candidates:
    """The dictionary's own entry. Case matters, except that Apple finds apple."""
    spelling = without_accents(word)
    entry = find_entry(spelling)
    if entry is None and spelling[1:].islower():
        entry = find_entry(spelling.lower())
    return entry.candidates if entry else ()


def read_known(word: str) -> Candidates:
    return listed(word)
