"""Which characters are kanji, and which kana. This module imports nothing of ours.

The constants are written to go between the brackets of a regular expression.
"""

from collections.abc import Iterable
from typing import Final

from mypy_extensions import i64

# The main block, 々 and 〆, extension A, the compatibility forms, and the two planes of rarer ones.
_KANJI_BLOCKS: Final = [
    (0x4E00, 0x9FFF), (0x3005, 0x3006), (0x3400, 0x4DBF), (0xF900, 0xFAFF), (0x20000, 0x3FFFF),
]  # fmt: skip

_PLANE: Final = 0x10000
_FIRST_KANJI: Final = 0x3005
_FIRST_KANA: Final = 0x3041
_LAST_KANA: Final = 0x30FF

KANJI: Final[str] = "".join([f"{chr(first)}-{chr(last)}" for first, last in _KANJI_BLOCKS])
#: Hiragana and katakana, with ー and the repeat marks.
KANA: Final = "ぁ-ゖゝゞァ-ヺーヽヾ"
#: Kanji and Unicode's whole blocks of kana, which hold ・ and the voicing marks too.
JAPANESE: Final = f"ぁ-ヿ{KANJI}"
#: What nouns and names are written in: `JAPANESE` without hiragana.
NOUN_SCRIPTS: Final = f"ァ-ヿ{KANJI}"


def has_kanji(text: str) -> bool:
    for at in range(len(text)):
        code = ord(text[at])
        if code >= _FIRST_KANJI and not _FIRST_KANA <= code <= _LAST_KANA:
            for first, last in _KANJI_BLOCKS:
                if first <= code <= last:
                    return True
    return False


def is_japanese(char: str) -> bool:
    """Whether the character is in `JAPANESE`."""
    return "ぁ" <= char <= "ヿ" or has_kanji(char)


def is_noun_script(char: str) -> bool:
    """Whether the character is in `NOUN_SCRIPTS`."""
    return "ァ" <= char <= "ヿ" or has_kanji(char)


class Characters:
    """Compiled, it clears a text far sooner than a regular expression can."""

    def __init__(self, members: Iterable[str]) -> None:
        bits = bytearray(_PLANE // 8)
        for char in members:
            code = min(ord(char), _PLANE - 1)
            bits[code >> 3] |= 1 << (code & 7)
        self._bits: Final = bytes(bits)

    def may_be_in(self, text: str) -> bool:
        """It does not tell apart the characters beyond the first plane."""
        bits = self._bits
        for at in range(len(text)):
            code: i64 = min(ord(text[at]), _PLANE - 1)
            byte: i64 = bits[code >> 3]
            if byte >> (code & 7) & 1:
                return True
        return False
