"""Kana, moras and phonemes. This module imports nothing of ours."""

import re
from sys import intern
from typing import Final

LONG: Final = "ー"
PAUSES: Final = "、。？！"
VOWEL_KANA: Final = {"a": "ア", "i": "イ", "u": "ウ", "e": "エ", "o": "オ"}

# A consonant, then its moras in the order a, i, u, e, o; "-" is a gap.
_ROWS: Final = """
-  ア イ ウ エ オ
k  カ キ ク ケ コ
g  ガ ギ グ ゲ ゴ
s  サ スィ ス セ ソ
z  ザ ズィ ズ ゼ ゾ
t  タ ティ トゥ テ ト
d  ダ ディ ドゥ デ ド
n  ナ ニ ヌ ネ ノ
h  ハ ヒ - ヘ ホ
b  バ ビ ブ ベ ボ
p  パ ピ プ ペ ポ
m  マ ミ ム メ モ
y  ヤ - ユ イェ ヨ
r  ラ リ ル レ ロ
w  ワ ウィ - ウェ ウォ
f  ファ フィ フ フェ フォ
v  ヴァ ヴィ ヴ ヴェ ヴォ
sh シャ シ シュ シェ ショ
j  ジャ ジ ジュ ジェ ジョ
ch チャ チ チュ チェ チョ
ts ツァ ツィ ツ ツェ ツォ
ky キャ - キュ キェ キョ
gy ギャ - ギュ ギェ ギョ
ny ニャ - ニュ ニェ ニョ
hy ヒャ - ヒュ ヒェ ヒョ
by ビャ - ビュ ビェ ビョ
py ピャ - ピュ ピェ ピョ
my ミャ - ミュ ミェ ミョ
ry リャ - リュ リェ リョ
ty テャ - テュ - テョ
dy デャ - デュ デェ デョ
fy フャ - フュ - フョ
kw クァ クィ クゥ クェ クォ
gw グァ グィ グゥ グェ グォ
"""

# Other spellings of the moras above.
_SAME_SOUND: Final = {
    "ヲ": "オ", "ヰ": "イ", "ヱ": "エ", "ヂ": "ジ", "ヅ": "ズ", "ヮ": "ワ",
    "ァ": "ア", "ィ": "イ", "ゥ": "ウ", "ェ": "エ", "ォ": "オ", "ャ": "ヤ", "ュ": "ユ", "ョ": "ヨ",
    "ヂャ": "ジャ", "ヂュ": "ジュ", "ヂェ": "ジェ", "ヂョ": "ジョ", "クヮ": "クァ", "グヮ": "グァ",
    "ヴャ": "ビャ", "ヴュ": "ビュ", "ヴョ": "ビョ", "シィ": "スィ",
}  # fmt: skip


def _build_moras() -> dict[str, tuple[str, ...]]:
    moras: dict[str, tuple[str, ...]] = {"ン": ("N",), "ッ": ("cl",)}
    for row in _ROWS.strip().splitlines():
        consonant, *cells = row.split()
        for vowel, mora in zip(VOWEL_KANA, cells, strict=True):
            if mora != "-":
                moras[intern(mora)] = (vowel,) if consonant == "-" else (consonant, vowel)
    return moras


_USUAL_MORAS: Final = _build_moras()

#: Open JTalk phonemes of every mora but ー, which repeats the phoneme before it.
MORA_PHONEMES: Final = _USUAL_MORAS | {
    rare: _USUAL_MORAS[usual] for rare, usual in _SAME_SOUND.items()
}
#: The usual spelling of each mora.
PHONEMES_MORA: Final = {phonemes: mora for mora, phonemes in _USUAL_MORAS.items()}

_KATAKANA: Final = re.compile("[ァ-ヴー]+")
_READING: Final = re.compile(f"[ァ-ヴー{PAUSES}]*")
_TO_KATAKANA: Final = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_TO_HIRAGANA: Final = {katakana: hiragana for hiragana, katakana in _TO_KATAKANA.items()}
_PLAIN_SPELLING: Final = str.maketrans("ヲヂヅヰヱ", "オジズイエ")
_FINAL_VOWEL: Final = {
    mora: phonemes[-1]
    for mora, phonemes in MORA_PHONEMES.items()
    if len(mora) == 1 and phonemes[-1] in VOWEL_KANA
}
_PLAIN: Final = "カキクケコサシスセソタチツテトハヒフヘホかきくけこさしすせそたちつてとはひふへほ"
_VOICED: Final = {kana: chr(ord(kana) + 1) for kana in _PLAIN}
_DEVOICED: Final = {voiced: kana for kana, voiced in _VOICED.items()}
_LENGTHENS: Final = {("a", "ア"), ("i", "イ"), ("u", "ウ"), ("e", "エ"), ("o", "オ")}
_LENGTHENS_AS_SPELLED: Final = {("o", "ウ"), ("e", "イ")}


class _Letter:
    """What `split_moras` and `fold`, which are called very often, need to know of a katakana."""

    def __init__(self, char: str) -> None:
        self.char: Final[str] = intern(char)
        #: The moras that it completes, by their first kana.
        self.after: Final[dict[str, str]] = {
            mora[0]: mora for mora in MORA_PHONEMES if mora[1:] == char
        }
        self.is_said: Final[bool] = _KATAKANA.fullmatch(char) is not None
        self.is_long: Final[bool] = char == LONG
        self.plain: Final[str] = intern(char.translate(_PLAIN_SPELLING))
        vowel = _FINAL_VOWEL.get(self.plain, "")
        #: What a ー after it sounds as, and the kana that may be written for that ー.
        self.held: Final[str] = VOWEL_KANA.get(vowel, LONG)
        self.held_as_spelled: Final[str] = intern(dict(_LENGTHENS_AS_SPELLED).get(vowel, ""))


_FIRST_CODE: Final = 0x30A1
_LETTERS: Final[list[_Letter]] = [_Letter(chr(code)) for code in range(_FIRST_CODE, ord(LONG) + 1)]


def to_katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)


def to_hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def is_katakana(text: str) -> bool:
    """Whether the text is one or more of ァ-ヴ and ー."""
    for at in range(len(text)):
        code = ord(text[at])
        if not (ord("ァ") <= code <= ord("ヴ") or code == ord("ー")):
            return False
    return len(text) > 0


def is_reading(text: str) -> bool:
    """Whether the text holds only what a reading may: katakana and pauses."""
    return _READING.fullmatch(text) is not None


def plain_spelling(kana: str) -> str:
    """Write ヲヂヅヰヱ as they sound."""
    return kana.translate(_PLAIN_SPELLING)


def voiced(kana: str) -> str:
    """Voice the first sound, as in a compound: カミ gives ガミ."""
    return _VOICED.get(kana[:1], kana[:1]) + kana[1:]


def devoiced(kana: str) -> str:
    return _DEVOICED.get(kana[:1], kana[:1]) + kana[1:]


def split_moras(kana: str) -> list[str]:
    """キョート gives キョ, ー, ト. Any other character, such as a pause, stands alone."""
    moras: list[str] = []
    last = ""
    for at in range(len(kana)):
        index = ord(kana[at]) - _FIRST_CODE
        letter = _LETTERS[index] if 0 <= index < len(_LETTERS) else None
        if letter is not None and letter.after and (pair := letter.after.get(last)):
            moras[-1] = last = pair
        else:
            last = kana[at] if letter is None else letter.char
            moras.append(last)
    return moras


def final_vowel(kana: str) -> str:
    """The vowel (a, i, u, e, o) that the kana ends on, or "" after ン, ッ or nothing."""
    return _FINAL_VOWEL.get(kana.rstrip(LONG)[-1:], "")


def to_phonemes(kana: str) -> list[str]:
    """Open JTalk phonemes. ー repeats the phoneme before it; pauses are left out."""
    phonemes: list[str] = []
    for mora in split_moras(kana):
        phonemes.extend(phonemes[-1:] if mora == LONG else MORA_PHONEMES.get(mora, ()))
    return phonemes


def mark_long_vowels(kana: str) -> str:
    """Turn the spelling of one morpheme into its sound: トウキョウ gives トーキョー."""
    moras: list[str] = []
    vowel = ""
    for mora in split_moras(kana):
        lengthens = (vowel, mora) in _LENGTHENS or (vowel, mora) in _LENGTHENS_AS_SPELLED
        moras.append(LONG if lengthens else mora)
        vowel = _FINAL_VOWEL.get(moras[-1][-1], "")
    return plain_spelling("".join(moras))


def fold(kana: str, *, strict: bool = False) -> str:
    """Remove what is only spelling: トーキョー and トウキョウ both give トオキョオ.

    Strict folding leaves ウ after an o and イ after an e alone.
    """
    folded: list[str] = []
    before = _LETTERS[-1]
    for at in range(len(kana)):
        letter = _said_letter(ord(kana[at]))
        if letter is None:
            continue
        if letter.is_long or (not strict and letter.plain is before.held_as_spelled):
            folded.append(before.held)
        else:
            folded.append(letter.plain)
            before = letter
    return "".join(folded)


def sound_alike(first: str, second: str) -> bool:
    """Whether they fold to the same. Most that differ do so at their first kana."""
    if first and second:
        one, other = _said_letter(ord(first[0])), _said_letter(ord(second[0]))
        if one is not None and other is not None and one.plain is not other.plain:
            return False
    return fold(first) == fold(second)


def _said_letter(code: int) -> _Letter | None:
    index = code - _FIRST_CODE
    return _LETTERS[index] if 0 <= index < len(_LETTERS) and _LETTERS[index].is_said else None
