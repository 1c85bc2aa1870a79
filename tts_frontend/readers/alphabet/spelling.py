"""The letters that the readers of words work on."""

import re
import unicodedata

LETTERS = "abcdefghijklmnopqrstuvwxyz'"

# Letters that Unicode does not decompose into a base and an accent.
_WHOLE_LETTERS = str.maketrans(
    dict(zip("øØłŁđĐðÐı’‘ʼ", "oOlLdDdDi'''", strict=True))
    | {"ß": "ss", "æ": "ae", "Æ": "Ae", "œ": "oe", "Œ": "Oe", "þ": "th", "Þ": "Th"}
)
_NOT_LETTERS = re.compile("[^A-Za-z']+")


def without_accents(text: str) -> str:
    """Café gives Cafe. Full-width letters become ASCII."""
    if text.isascii():
        return text
    decomposed = unicodedata.normalize("NFKD", text.translate(_WHOLE_LETTERS))
    return "".join(char for char in decomposed if not unicodedata.combining(char))


def plain_letters(word: str) -> str:
    """The word's letters and inner apostrophes, without accents, with their case."""
    return _NOT_LETTERS.sub("", without_accents(word)).strip("'")
