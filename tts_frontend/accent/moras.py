"""What the accent stage needs to know about single moras."""

from collections.abc import Sequence
from typing import Final

from tts_frontend.kana import LONG, MORA_PHONEMES

#: Kana, consonant and vowel. The vowel of ー is "" until the mora before it is known.
Sound = tuple[str, str, str]

SOUNDS: Final[dict[str, Sound]] = {
    mora: (mora, phonemes[0] if len(phonemes) == 2 else "", phonemes[-1])
    for mora, phonemes in MORA_PHONEMES.items()
} | {LONG: (LONG, "", "")}

#: These only close a syllable, so they begin no phrase and seldom carry a nucleus.
CLOSING: Final = frozenset("ーンッ")
SMALL: Final = frozenset("ァィゥェォャュョヮ")

_OFTEN_VOICELESS: Final = frozenset([*"キクシスチツヒフピプ", "シュ"])


def is_weak(moras: Sequence[str], place: int) -> bool:
    """Whether mora number `place` is the second half of a syllable, as in カン, カー and カイ."""
    mora = moras[place - 1]
    if place == 1:
        return False
    return mora in CLOSING or (mora == "イ" and SOUNDS[moras[place - 2]][2] in ("a", "u", "e", "o"))


def shape_of(moras: Sequence[str]) -> str:
    """A character for each mora: - if it is weak, s if it may lose its voice, and else o."""
    return "".join([
        "-" if is_weak(moras, place) else "s" if mora in _OFTEN_VOICELESS else "o"
        for place, mora in enumerate(moras, 1)
    ])  # fmt: skip


def syllable_head(moras: Sequence[str], place: int) -> int:
    """The first mora of the syllable that holds mora number `place`, kept inside the word."""
    place = max(1, min(place, len(moras)))
    while is_weak(moras, place):
        place -= 1
    return place
