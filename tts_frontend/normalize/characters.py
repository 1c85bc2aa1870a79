"""What each character becomes, whatever stands around it."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Final

from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table

# Variation selectors, joiners, direction marks, the soft hyphen, fillers and emoji tags.
_INVISIBLE: Final = re.compile(
    "[\xad\u034f\u061c\u115f\u1160\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f"
    "\ufe00-\ufe0f\ufeff\ufff9-\ufffb\U000e0000-\U000e01ef]"
)
# NFKC would lose what these mean: 2² is not 22, 1½ is not 11/2, and ™ is not said.
_KEPT: Final = re.compile(
    "[¨¯²³´¸¹ªº¼-¾\u02b0-\u02ff\u1d2c-\u1dbf\u2017‥…″‴‾⁰-ⁿ℃℉ℓ℠™⅐-ⅿ↉∬∭①-⑳⓪゛゜㉑-㉟㊗㊱-㊿"
    "\U0001f200-\U0001f2ff]"
)


@cache
def _listed() -> dict[str, str]:
    return dict(load_table(RULES_DIR / "spelling" / "characters.tsv", 2, _parse_row))


def _parse_row(char: str, replacement: str) -> tuple[str, str]:
    if char.startswith("U+"):
        char = chr(int(char[2:], 16))
    if len(char) != 1 or not replacement:
        raise ValueError("a row is one character and what it becomes")
    return char, replacement


@lru_cache(maxsize=4096)
def fold_character(char: str) -> str:
    """The plain form of a character, which may be longer (㌔) or empty (a variation selector)."""
    if listed := _listed().get(char):
        return listed
    if _INVISIBLE.match(char):
        return ""
    if _KEPT.match(char):
        return char
    if char in "\x85\u2028\u2029":
        return "\n"
    folded = unicodedata.normalize("NFKC", char)
    return char if folded == char else "".join(map(fold_character, folded))
