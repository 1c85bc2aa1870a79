"""IPA as katakana, with ' after each accented mora."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.kana import LONG, PHONEMES_MORA, VOWEL_KANA, final_vowel
from tts_frontend.yaml_tables import open_table

_STRESS, _FALL = "ˈ", "ꜜ"
_MARKS = {_STRESS: _STRESS, "'": _STRESS, _FALL: _FALL, "↓": _FALL, " ": " ", ":": "-"}
_NASALS = ("n", "m", "ny", "ng")
_NOT_CONSONANTS = {*VOWEL_KANA, *_MARKS.values(), "N", "cl", ""}
_WITH_GLIDE = {"s": "sh", "z": "j", "l": "ry"}
# Moras that Japanese has in place of those that it lacks.
_NEAREST = {
    ("h", "u"): "フ",
    ("y", "i"): "イ",
    ("w", "u"): "ウ",
    ("s", "i"): "シ",
    ("z", "i"): "ジ",
}


class _Table(NamedTuple):
    sounds: dict[str, list[str]]
    symbol: re.Pattern[str]
    sampa: dict[str, str]
    added_vowels: dict[str, str]


@cache
def _table() -> _Table:
    with open_table("phones/heard_ipa") as table:
        sounds = {
            unicodedata.normalize("NFD", symbol): phonemes.split()
            for phonemes, symbols in table["symbols"].items()
            for symbol in symbols.split()
        } | {mark: [sound] for mark, sound in _MARKS.items()}
        return _Table(sounds, _any_of(sounds), table["x-sampa"], table["added_vowels"])


def _any_of(symbols: dict) -> re.Pattern[str]:
    longest_first = sorted(symbols, key=len, reverse=True)
    return re.compile("|".join([*map(re.escape, longest_first), "."]), re.DOTALL)


def sampa_to_ipa(written: str) -> str:
    sampa = _table().sampa
    return _any_of(sampa).sub(lambda found: sampa.get(found[0], found[0]), written)


def ipa_to_kana(ipa: str) -> str:
    sounds = [*_sounds(ipa), "", ""]
    said: list[str] = []
    is_stressed = False
    at = 0
    while sounds[at]:
        sound = sounds[at]
        if sound in (_STRESS, _FALL, " "):
            is_stressed |= sound == _STRESS
            said += [] if sound == _STRESS else ["'" if sound == _FALL else " "]
            at += 1
            continue
        mora, at = _mora(sounds, at, "".join(said[-3:]).replace("'", ""))
        said.append(mora)
        if mora and is_stressed and sounds[at - 1] in VOWEL_KANA:
            said.append("'")
            is_stressed = False
    return "".join(said)


def _sounds(ipa: str) -> list[str]:
    table = _table()
    sounds = []
    for symbol in table.symbol.findall(
        re.sub("[\u035c\u0361]", "", unicodedata.normalize("NFD", ipa))
    ):
        if symbol in table.sounds:
            sounds += table.sounds[symbol]
        # Diacritics and the edges of syllables are finer than kana.
        elif symbol not in "./[]-‿|" and unicodedata.category(symbol) not in ("Mn", "Lm", "Sk"):
            raise FrontendError(f"ph holds {symbol!r}, which is neither kana, romaji nor known IPA")
    return sounds


def _mora(sounds: list[str], at: int, before: str) -> tuple[str, int]:
    """The kana for the sounds from `at`, and where the next mora starts."""
    if sounds[at + 1] == _STRESS and not _NOT_CONSONANTS & {sounds[at], sounds[at + 2]}:
        # The stress falls on the next vowel all the same, and pˈp is a doubled p.
        sounds[at + 1], sounds[at] = sounds[at], _STRESS
        return "", at
    sound, following = sounds[at], sounds[at + 1]
    if sound in VOWEL_KANA:
        is_long = final_vowel(before) == sound and not before.endswith(LONG)
        return LONG if is_long else VOWEL_KANA[sound], at + 1
    if sound in _NOT_CONSONANTS:
        return {"N": "ン", "cl": "ッ"}.get(sound, "" if before.endswith(LONG) else LONG), at + 1
    if following == "-":
        sounds[at + 1] = following = sound
    if following == "y" and sounds[at + 2] in (*VOWEL_KANA, "-"):
        sounds[at + 1] = _with_glide(sound)
        return "", at + 1
    if following in VOWEL_KANA:
        return _kana(sound, following), at + 2
    if sound in _NASALS:
        is_heard = sound in ("m", "ng") and following not in ("m", "p", "b", "k", "g", "ky", "gy")
        return ("ム" if sound == "m" else "ング") if is_heard else "ン", at + 1
    if sound == following or (sound, following) in (("t", "ch"), ("t", "ts"), ("d", "j")):
        return "ッ", at + 1
    if sound == "r" and before:
        held = LONG if final_vowel(before) in "ao" else "ア"
        return "" if before.endswith(LONG) else held, at + 1
    return _kana(sound, _table().added_vowels.get(sound, "u")), at + 1


def _with_glide(consonant: str) -> str:
    glided = _WITH_GLIDE.get(consonant, consonant + "y")
    return glided if (glided, "u") in PHONEMES_MORA else consonant


def _kana(consonant: str, vowel: str) -> str:
    consonant = {"l": "r", "ng": "g"}.get(consonant, consonant)
    for row in (consonant, consonant.removesuffix("y")):
        if mora := _NEAREST.get((row, vowel)) or PHONEMES_MORA.get((row, vowel)):
            return mora
    return VOWEL_KANA[vowel]
