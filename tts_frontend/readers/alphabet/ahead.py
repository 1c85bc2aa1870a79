"""Finds a passage's unknown words before it is read, so that the network takes them together."""

import re
from collections.abc import Iterator

from tts_frontend.progress import Work, checkpoint, is_watched, spend
from tts_frontend.readers.alphabet.english.known import listed
from tts_frontend.readers.alphabet.english.model import guess_together
from tts_frontend.readers.alphabet.keys import is_in_key
from tts_frontend.readers.alphabet.romaji.known import known_readings
from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.readers.alphabet.router import case_of, load_router
from tts_frontend.readers.alphabet.scan import WORD
from tts_frontend.readers.alphabet.word import HUMP

_FEWEST_WORDS = 8
# The network is seldom asked about a word that the router finds less English than this.
_LEAST_ENGLISH = 0.003
# A shorter word costs no less.
_LEAST_LETTERS = 6
_URL = r"https?://[A-Za-z0-9_~:/?#@!$&*+,;=%.-]*+"
_UNSPOKEN = {"read": re.compile(rf"\[[^\[\]\n]++\]\(({_URL})\)"), "skip": re.compile(f"({_URL})")}


def read_ahead(text: str, urls: str = "read") -> None:
    """This changes no reading. A word that it misses goes through the network alone."""
    if "://" in text:
        text = _UNSPOKEN[urls].sub(lambda link: link[0].replace(link[1], " "), text)
    places = {found[0]: found.start() for found in WORD.finditer(text)}
    if len(places) < _FEWEST_WORDS and not is_watched():
        return
    words = set(_unknown(text, places))
    letters = sum(max(len(word), _LEAST_LETTERS) for word in words)
    spend(Work.UNKNOWN_LETTERS, letters * 2 if len(words) == 1 else letters)  # alone, it is slower
    if len(words) > 1:
        guess_together(_for_the_network(words))


def _unknown(text: str, places: dict[str, int]) -> Iterator[str]:
    for whole, place in places.items():
        checkpoint()
        if not listed(whole) and not is_in_key(text, place):
            words = HUMP.findall(whole) if case_of(whole) == "mixed" else [whole]
            yield from (word for word in words if not _is_known(word))


def _is_known(word: str) -> bool:
    if len(word) < 2 or listed(word.capitalize()):
        return True
    syllables = parse(word)
    return is_romaji(syllables) and bool(known_readings(syllables))


def _for_the_network(words: set[str]) -> Iterator[str]:
    for word in words:
        checkpoint()
        if load_router().route(word).english >= _LEAST_ENGLISH:
            yield word.capitalize() if word.isupper() else word
