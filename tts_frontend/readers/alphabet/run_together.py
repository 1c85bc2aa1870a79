"""Finds where an unknown word joins initials to a word, or romaji to English."""

import re

from tts_frontend.readers.alphabet.clusters import CONSONANT, closes_a_word, opens_a_word
from tts_frontend.readers.alphabet.english.known import listed
from tts_frontend.readers.alphabet.letters import is_spelled_out
from tts_frontend.readers.alphabet.romaji.known import known_readings
from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse

_FIRST_CONSONANTS = re.compile(f"{CONSONANT}{{2,}}")
_LAST_CONSONANTS = re.compile(f"{CONSONANT}{{3,}}$|(?<=[aiueoy]){CONSONANT}{{2}}$")
_SHORTEST_WORD = 3
_SHORTEST_HALF = 4
_COMMON_JAPANESE = 2e-6


def split_run_together(word: str) -> list[str]:
    """Two parts, initials in capitals: Xbox gives X and box. Empty if the word is one."""
    lower = word.lower()
    return _initials_first(lower) or _initials_last(lower) or _two_languages(lower)


def _is_english(word: str) -> bool:
    found = listed(word.capitalize()) if len(word) >= _SHORTEST_WORD else ()
    return bool(found) and not is_spelled_out(word, found[0].kana)


def _is_japanese(word: str) -> bool:
    syllables = parse(word)
    if len(word) < _SHORTEST_HALF or not is_romaji(syllables):
        return False
    return any(k.as_name + k.as_word / 10 >= _COMMON_JAPANESE for k in known_readings(syllables))


def _initials_first(word: str) -> list[str]:
    cluster = _FIRST_CONSONANTS.match(word)
    if cluster and not opens_a_word(cluster[0]) and not is_romaji(parse(word)):
        for cut in range(1, cluster.end() + 1):
            if _is_english(word[cut:]) or _is_japanese(word[cut:]):
                return [word[:cut].upper(), word[cut:]]
    return []


def _initials_last(word: str) -> list[str]:
    cluster = _LAST_CONSONANTS.search(word)
    if cluster and not closes_a_word(cluster[0]):
        for cut in range(len(word) - 1, cluster.start() - 1, -1):
            if _is_english(word[:cut]) or _is_japanese(word[:cut]):
                return [word[:cut], word[cut:].upper()]
    return []


def _two_languages(word: str) -> list[str]:
    if is_romaji(parse(word)):
        return []
    for cut in range(_SHORTEST_HALF, len(word) - _SHORTEST_HALF + 1):
        head, tail = word[:cut], word[cut:]
        if (_is_japanese(head) and _is_english(tail)) or (_is_japanese(tail) and _is_english(head)):
            return [head, tail]
    return []
