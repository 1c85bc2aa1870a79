"""Tells hashes, keys and base64 from words. No model is asked about their letters."""

import re
from functools import lru_cache
from string import ascii_letters, digits

_ALPHANUMERIC = ascii_letters + digits
_IN_KEY = _ALPHANUMERIC + "+/_-"
# How far to look to either side.
_REACH = 48
_SHORTEST_HASH = 7
_SHORTEST_KEY = 16
_HEXADECIMAL = re.compile("[0-9a-f-]+|[0-9A-F-]+")
_LETTER_MEETS_DIGIT = re.compile("[A-Za-z](?=[0-9])|[0-9](?=[A-Za-z])")
_CASE_TURNS = re.compile("[a-z](?=[A-Z])")
_VOWEL = re.compile("[aeiouAEIOU]")
_LETTER = re.compile("[A-Za-z]")
_LEAST_HASH_TURNS = 3
# Random characters change their kind at about every third place, and camelCase at every sixth.
_LEAST_TURNS = 0.25
# A fifth of random letters are vowels, and two fifths of the letters of words.
_MOST_VOWELS = 0.3


def is_in_key(text: str, at: int) -> bool:
    """Whether the character at this offset is in a string such as 3f9a2c1 or dGhpcyBpcyBh."""
    before, after = text[max(at - _REACH, 0) : at], text[at : at + _REACH]
    whole = _run(before, after, _IN_KEY)
    if len(whole) < _SHORTEST_HASH or (whole.islower() and whole.isalpha()):
        return False
    # The words of a path or a file name stay words beside a key, unless all of it is random.
    own = _run(before, after, _ALPHANUMERIC)
    return _is_key(own) or (not _is_word(own) and _is_key(whole))


def _run(before: str, after: str, characters: str) -> str:
    head = before[len(before.rstrip(characters)) :]
    return head + after[: len(after) - len(after.lstrip(characters))]


def _is_word(run: str) -> bool:
    return run.isalpha() and len(run) > 3 and run[1:].islower() and not _HEXADECIMAL.fullmatch(run)


@lru_cache(256)
def _is_key(run: str) -> bool:
    turns = len(_LETTER_MEETS_DIGIT.findall(run))
    if len(run) >= _SHORTEST_HASH and _HEXADECIMAL.fullmatch(run):
        return turns >= _LEAST_HASH_TURNS
    if len(run) < _SHORTEST_KEY or turns + len(_CASE_TURNS.findall(run)) < _LEAST_TURNS * len(run):
        return False
    return len(_VOWEL.findall(run)) <= _MOST_VOWELS * len(_LETTER.findall(run))
