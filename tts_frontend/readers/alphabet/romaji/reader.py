"""Romaji with and without the dictionary."""

from functools import lru_cache

from tts_frontend.pieces import Candidates, rank
from tts_frontend.readers.alphabet.romaji.long_vowels import load_model
from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse

# How far to trust a reading of letters that spell no Japanese word.
_TRUST_IN_STRAYS = 0.1


@lru_cache(256)
def read_romaji(word: str) -> Candidates:
    """By spelling alone: Oyama gives both オーヤマ and オヤマ."""
    syllables = parse(word)
    candidates = load_model().read(syllables)
    if is_romaji(syllables):
        return candidates
    return rank((kana, score * _TRUST_IN_STRAYS) for kana, score in candidates)
