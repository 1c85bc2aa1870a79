"""Katakana as a string of one character per sound, which can be cut between letters.

A letter rarely stands for a whole mora: in "cat" (kyaQto) c is "k", a is "ya" and t is "Qto".
"""

import re

from tts_frontend.kana import LONG, MORA_PHONEMES, PHONEMES_MORA, split_moras

_SHORT_NAMES = {"cl": "Q", "sh": "S", "ch": "C", "ts": "T"}


def _spell(phonemes: tuple[str, ...]) -> str:
    return "".join(_SHORT_NAMES.get(phoneme, phoneme) for phoneme in phonemes)


_MORA_SOUNDS = {mora: _spell(phonemes) for mora, phonemes in MORA_PHONEMES.items()} | {LONG: ":"}
_SOUNDS_MORA = {_spell(phonemes): mora for phonemes, mora in PHONEMES_MORA.items()} | {":": LONG}
_MORA = re.compile("[^aiueoNQ:]*.")
_UNSAYABLE = re.compile("^[:Q]|[:NQ]:|Q[QNaiueo]|NN|Q$")


def to_sounds(kana: str) -> str:
    return "".join([_MORA_SOUNDS[mora] for mora in split_moras(kana)])


def from_sounds(sounds: str) -> str:
    """The katakana, or "" when the sounds do not make Japanese moras."""
    moras = [_SOUNDS_MORA.get(mora, "") for mora in _MORA.findall(sounds)]
    return "".join(moras) if all(moras) and not _UNSAYABLE.search(sounds) else ""
