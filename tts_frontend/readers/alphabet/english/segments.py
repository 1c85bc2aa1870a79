"""Cut a word into the groups of letters that make one kana each, through a four-letter window.

This is the method of Sumiyoshi and Aizawa (1994), 英語固有名詞の片カナ変換. The pattern of vowels
and consonants in the window picks the rule, and each group names a cell of the window table.
"""

from typing import NamedTuple

_WINDOW = 4
# The rules for a silent e look past the window, to see whether the word ends there.
_LOOK_PAST = 3
_ENDINGS = ("e", "es", "ed")
_VOWELS = frozenset("aiueoy")

# wr, mc, qu and oh are additions, which mend write, McQueen and John.
DOUBLE_CONSONANTS = (
    "ch", "sh", "ph", "gh", "th", "wh", "ck", "bb", "cc", "dd", "ff", "gg", "kk", "ll", "mm", "nn",
    "pp", "rr", "ss", "tt", "zz", "kn", "dg", "wr", "mc", "qu",
)  # fmt: skip
_DOUBLE_VOWELS = (
    "ar", "ir", "ur", "er", "or", "au", "ua", "ue", "ea", "ee", "ai", "ii", "ui", "ei", "oi", "ia",
    "iu", "ie", "io", "ou", "oo", "oy", "ow", "ew", "oh",
)  # fmt: skip
_TRIPLE_VOWELS = ("eer", "iew", "eou", "are", "our", "ear")

#: The row of a letter that has no vowel to pair with.
ALONE = "*"
#: The row of an e that ends the word, which is mostly silent.
FINAL_E = "e#"
#: The rows of the vowels in "make" and "like".
_BEFORE_E = {"a": "a_e", "i": "i_e"}

COLUMNS = (*"abcdefghijklmnopqrstuvwxyz", *DOUBLE_CONSONANTS)
ROWS = (ALONE, *"aiueoy", *_DOUBLE_VOWELS, *_TRIPLE_VOWELS, *_BEFORE_E.values(), FINAL_E)


class Segment(NamedTuple):
    letters: str
    column: str
    row: str


def is_abbreviation(word: str) -> bool:
    """Exception 1: a word that opens with two capitals is said letter by letter."""
    return word[:2].isupper() and len(word) > 1


def segment(word: str) -> list[Segment]:
    """The groups of a word of the letters a to z."""
    segments = []
    start = 0
    while start < len(word):
        segments.append(_first_segment(word[start : start + _WINDOW + _LOOK_PAST]))
        start += len(segments[-1].letters)
    return segments


def _pattern(letters: str) -> str:
    """Letters past the end of the word count as consonants."""
    return "".join(["V" if letter in _VOWELS else "C" for letter in letters]).ljust(_WINDOW, "C")


def _first_segment(window: str) -> Segment:
    if _pattern(window).startswith("VC"):
        return Segment(window[0], window[0], ALONE)
    if _pattern(window).startswith("VV"):
        return Segment(window[:2], window[0], window[1])
    # Exception 3: two consonants that make one sound.
    column = window[:2] if window[:2] in DOUBLE_CONSONANTS else window[0]
    vowels, row = _vowels(window[len(column) :], room=_WINDOW - len(column))
    return Segment(column + vowels, column, row)


def _vowels(rest: str, room: int) -> tuple[str, str]:
    """The letters that pair with the consonant before `rest`, and their row."""
    pattern = _pattern(rest)
    if pattern.startswith("C"):
        return "", ALONE
    # Exception 2: runs of vowels. In Karen, unlike care, the r opens the next syllable.
    if room >= 3 and rest[:3] in _TRIPLE_VOWELS and (rest[:3] != "are" or rest[2:] in _ENDINGS):
        return rest[:3], rest[:3]
    if rest[:2] in _DOUBLE_VOWELS and (not pattern.startswith("VCV") or rest[1] == "w"):
        return rest[:2], rest[:2]
    # Exception 4: make and like, but not camera.
    if pattern.startswith("VC") and rest[2:] in _ENDINGS and rest[0] in _BEFORE_E:
        return rest[0], _BEFORE_E[rest[0]]
    return rest[0], FINAL_E if rest == "e" else rest[0]
