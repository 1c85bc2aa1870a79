"""What the accent stage needs to know about single moras."""

from sys import intern
from typing import Final

from tts_frontend.kana import LONG, MORA_PHONEMES

_VOICELESS: Final = frozenset((
    "k", "ky", "kw", "s", "sh", "t", "ty", "ch", "ts", "h", "hy", "f", "fy", "p", "py",
))  # fmt: skip


class Sound:
    """The vowel of ー is "" until the mora before it is known."""

    def __init__(self, kana: str, phonemes: tuple[str, ...]) -> None:
        self.kana: Final = kana
        self.consonant: Final[str] = phonemes[0] if len(phonemes) == 2 else ""
        self.vowel: Final[str] = phonemes[-1]
        self.is_voiceless: Final[bool] = self.consonant in _VOICELESS
        self.has_high_vowel: Final[bool] = self.vowel in ("i", "u")
        #: Whether an イ after it is in its syllable.
        self.takes_i: Final[bool] = self.vowel in ("a", "u", "e", "o")


SOUNDS: Final[dict[str, Sound]] = {
    mora: Sound(mora, phonemes)
    for mora, phonemes in (MORA_PHONEMES | {intern(LONG): ("",)}).items()
}
_FIRST_KANA: Final = 0x30A1
_BY_KANA: Final[list[Sound | None]] = [
    SOUNDS.get(chr(code)) for code in range(_FIRST_KANA, ord(LONG) + 1)
]

#: These only close a syllable, so they begin no phrase and seldom carry a nucleus.
CLOSING: Final = frozenset(map(intern, "ーンッ"))
SMALL: Final = frozenset("ァィゥェォャュョヮ")

_OFTEN_VOICELESS: Final = frozenset([*"キクシスチツヒフピプ", "シュ"])


def sound_of(mora: str) -> Sound:
    """As in `SOUNDS`, but quicker for a mora of one kana."""
    index = ord(mora[0]) - _FIRST_KANA
    sound = _BY_KANA[index] if len(mora) == 1 and 0 <= index < len(_BY_KANA) else None
    return sound if sound is not None else SOUNDS[mora]


def is_weak(moras: list[str], place: int) -> bool:
    """Whether mora number `place` is the second half of a syllable, as in カン, カー and カイ."""
    mora = moras[place - 1]
    if place == 1 or len(mora) != 1:
        return False
    code = ord(mora[0])
    if code == ord("イ"):
        return sound_of(moras[place - 2]).takes_i
    return code == ord("ー") or code == ord("ン") or code == ord("ッ")


def shape_of(moras: list[str]) -> str:
    """A character for each mora: - if it is weak, s if it may lose its voice, and else o."""
    marks: list[str] = []
    for at in range(len(moras)):
        marks.append(
            "-" if is_weak(moras, at + 1) else "s" if moras[at] in _OFTEN_VOICELESS else "o"
        )
    return "".join(marks)


def syllable_head(moras: list[str], place: int) -> int:
    """The first mora of the syllable that holds mora number `place`, kept inside the word."""
    place = max(1, min(place, len(moras)))
    while is_weak(moras, place):
        place -= 1
    return place
