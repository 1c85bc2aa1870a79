"""Which characters are kanji, and which kana. This module imports nothing of ours.

Each range is written to go between the brackets of a regular expression.
"""

import re
from typing import Final

#: The ideographs of every plane, with 々 and 〆, which are written and read as kanji are.
KANJI: Final = "々〆\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
#: Hiragana and katakana, with ー and the repeat marks.
KANA: Final = "ぁ-ゖゝゞァ-ヺーヽヾ"
#: Kanji and Unicode's whole blocks of kana, which hold ・ and the voicing marks too.
JAPANESE: Final = f"ぁ-ヿ{KANJI}"
#: What nouns and names are written in: `JAPANESE` without hiragana.
NOUN_SCRIPTS: Final = f"ァ-ヿ{KANJI}"

_KANJI: Final = re.compile(f"[{KANJI}]").search
_JAPANESE: Final = re.compile(f"[{JAPANESE}]").search
_NOUN_SCRIPTS: Final = re.compile(f"[{NOUN_SCRIPTS}]").search


def has_kanji(text: str) -> bool:
    return _KANJI(text) is not None


def has_japanese(text: str) -> bool:
    return _JAPANESE(text) is not None


def has_noun_script(text: str) -> bool:
    return _NOUN_SCRIPTS(text) is not None
