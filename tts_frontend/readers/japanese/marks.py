"""A few bits about each spelling, kept as one weight, that spare most words the slower searches."""

from typing import Final

from tts_frontend.readers.japanese.weights import hash_of, hash_of_character

#: The feature whose weight, counted in steps, is the bits.
MARKS: Final = hash_of("marks")
HAS_RECORD: Final = 1
#: It is a surname that many bear, whatever MeCab takes it for.
IS_SURNAME: Final = 64
LAST_SPLIT: Final = 7

_KANA_FOLLOWS: Final = 2
_OTHER_FOLLOWS: Final = 4
_SPLIT_SHIFT: Final = 3

ANY_FOLLOWER: Final = _KANA_FOLLOWS | _OTHER_FOLLOWS


def script_mark(char: str) -> int:
    """The bit for a word that some entry continues with such a character."""
    return _KANA_FOLLOWS if ord(char) <= ord("ゖ") else _OTHER_FOLLOWS


def followed_by(char: str) -> int:
    """The feature that marks a word which some entry continues with this very character."""
    return hash_of_character(char)


def split_mark(position: int) -> int:
    return position << _SPLIT_SHIFT


def split_of(marks: int) -> int:
    return marks >> _SPLIT_SHIFT & LAST_SPLIT
