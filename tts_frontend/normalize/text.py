"""Folding a whole text, and keeping the place of every character."""

import re
import unicodedata
from typing import Final

from tts_frontend.normalize.characters import fold_character
from tts_frontend.normalize.markdown import hide_marks

# What no folding changes. Kanji outside the main block may be compatibility forms.
_PLAIN: Final = "\x00-\x7f、。々-〕〜ぁ-ゖゝゞァ-ヶ・ー一-鿿…"
_NOT_PLAIN: Final = re.compile(f"[^{_PLAIN}]")
_NOT_WIDTH_ALONE: Final = re.compile(f"[^{_PLAIN}！-～\u3000]")
_COMBINING: Final = re.compile(
    "[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\u3099\u309a\ufe20-\ufe2f]"
)
# Before a bracket these are the arm of a kaomoji, and must not repeat the kana before them.
_ARM: Final = re.compile("[ヽヾ][(（]")
_VOICING_MARKS: Final = {"゛": "\u3099", "゜": "\u309a"}


class Normalized:
    """`text[i]` came from offset `origins[i]` of the input, and `origins[-1]` is its length.

    `origins` is None when no offset moved.
    """

    def __init__(self, text: str, origins: list[int] | None) -> None:
        self.text: Final = text
        self.origins: Final = origins


def normalize(text: str) -> Normalized:
    """Fold width, NFD and compatibility forms, and drop invisible characters."""
    if "*" in text or "$" in text:
        text = hide_marks(text)
    first = None if _is_everyday(text) else _NOT_PLAIN.search(text)
    if first is None:
        return Normalized(text, None)
    if _NOT_WIDTH_ALONE.search(text, first.start()) is None:
        return Normalized(_NOT_PLAIN.sub(lambda found: fold_character(found[0]), text), None)
    return _fold_with_origins(text)


def _is_everyday(text: str) -> bool:
    """Whether it is all in the commonest ranges of `_PLAIN`. Compiled, this beats a search."""
    for at in range(len(text)):
        code = ord(text[at])
        is_kana = ord("ぁ") <= code <= ord("ゖ") or ord("ァ") <= code <= ord("ヶ")
        is_mark = code == ord("、") or code == ord("。") or code == ord("ー")
        if not (is_kana or ord("一") <= code <= ord("鿿") or is_mark or code <= ord("~")):
            return False
    return True


def _fold_with_origins(text: str) -> Normalized:
    chars: list[str] = []
    origins: list[int] = []
    position = 0
    moved = False
    for found in _NOT_PLAIN.finditer(text):
        start = found.start()
        chars += text[position:start]
        origins += range(position, start)
        position = start + 1
        folded = "\\" if _ARM.match(text, start) else fold_character(found[0])
        if chars and (joined := _join_mark(chars[-1], folded)):
            chars[-1], folded = joined, ""
        if folded:
            # The first character of an expansion owns the whole of its source.
            chars += folded
            origins += [start] + [position] * (len(folded) - 1)
        moved = moved or len(folded) != 1
    chars += text[position:]
    if not moved:
        return Normalized("".join(chars), None)
    if not chars:
        # Something must be left for a token to cover.
        return Normalized(" ", [0, len(text)])
    origins += range(position, len(text) + 1)
    origins[0] = 0
    return Normalized("".join(chars), origins)


def _join_mark(base: str, mark: str) -> str | None:
    """The base with a mark that follows it. A mark that has no place on it (あ゛) is dropped."""
    if "ぁ" <= base <= "ヾ" and base.isalpha():
        mark = _VOICING_MARKS.get(mark, mark)
    if not _COMBINING.fullmatch(mark):
        return None
    composed = unicodedata.normalize("NFC", base + mark)
    return composed if len(composed) == 1 and fold_character(composed) == composed else base
