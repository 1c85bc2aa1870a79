"""Reads kanji that no dictionary word covers, one character at a time."""

from typing import Final

from tts_frontend.kana import is_katakana, to_katakana, voiced
from tts_frontend.pieces import Candidates, concatenate, rank
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.readers.japanese.tries import WORDS

#: A character with no known reading: silent, and sure to be wrong.
UNREADABLE: Final = rank([("", 0.0)])

# How often a guess is right, for the likeliest reading and each one after it.
_SHARES: Final = (0.45, 0.15, 0.05)
_WITH_OKURIGANA: Final = 0.7
_MOST_REPEATS: Final = 8


def read_kanji(plans: list[Plan], index: int) -> Candidates:
    surface = plans[index].surface
    following = to_katakana(plans[index + 1].surface) if index + 1 < len(plans) else ""
    said: list[Candidates] = []
    for position, char in enumerate(surface):
        if char == "々":
            said.append(_repeat(said[-1][0].kana if said else _previous(plans, index)))
        else:
            said.append(_character(char, following if position == len(surface) - 1 else ""))
    return concatenate(said)


def _previous(plans: list[Plan], index: int) -> str:
    """The reading of the kanji that a 々 at the start of a word repeats."""
    first = max(index - _MOST_REPEATS, 0)
    while index > first and not plans[index - 1].surface.strip("々"):
        index -= 1
    if not index or not plans[index - 1].has_kanji:
        return ""
    plan = plans[index - 1]
    if len(plan.surface) == 1 and plan.kana:
        return plan.kana
    return _character(plan.surface.rstrip("々")[-1:] or "々", "")[0].kana


def _repeat(kana: str) -> Candidates:
    return rank(zip((kana, voiced(kana)), _SHARES, strict=False)) if kana else UNREADABLE


def _character(char: str, following: str) -> Candidates:
    """The table lists Chinese readings first. A native one has its okurigana after a dot."""
    if is_katakana(kana := to_katakana(char)):
        return rank([(kana, 1.0)])
    readings = [cell.partition(".") for cell in WORDS.look_up(char).split()]
    for stem, _, okurigana in readings:
        if okurigana and following.startswith(okurigana):
            return rank([(stem, _WITH_OKURIGANA), (readings[0][0], _SHARES[1])])
    stems = dict.fromkeys(stem for stem, _, _ in readings)
    return rank(zip(stems, _SHARES, strict=False)) or UNREADABLE
