"""Faces drawn with characters, told from ordinary brackets by what is inside."""

import re
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.readers.symbols.characters import said
from tts_frontend.readers.symbols.pauses import ornament_pause
from tts_frontend.script import KANJI
from tts_frontend.tagging.analysis import Analysis

#: Characters that may be an arm, or a flourish, before the face.
LEFT_ARMS: Final = "\\Σ∑σφψΨε=≡⊂⊃┐┌└╰╭щ٩۶ʕ꒰୧ᕕლ<_mdov*✧+"

_FACE: Final = re.compile(
    f"((?<![A-Za-z0-9])[{re.escape(LEFT_ARMS)}]{{1,4}}|ε=(?:ε=){{0,3}}[┌┏]?)?"
    r"[(ʕ꒰]{1,5}([^()\n、。「」]{1,20})[)ʔ꒱]{1,5}"
)
_RIGHT_ARMS: Final = re.compile(
    "(?:[/\\\\ゞ゛゜彡σφψΨ⊂⊃┌┐┘╯╮щ۶و୨ᕗლ>_=ε;*✧]|[ノシ](?![ァ-ー](?<![ノシ]))|[っつ](?![ぁ-ゖ])"
    "|(?:[mbovVy]|[zZ]{2,4})(?![A-Za-z0-9]))*"
)
# Letters, digits, kana and kanji that draw a mouth, an eye or a hand. Any other one makes a word.
_DRAWING: Final = "oOvVTwWmxXqQpdbeuUnAD03ノつっシヮワエェローへヘヽヾゞдДωεσρθΦοιз艸皿益人口灬∀"
_WORDY: Final = re.compile(
    f"[A-Za-z0-9ぁ-ゖァ-ヺΑ-ω〇{KANJI}](?<![{_DRAWING}])|[03][0-9.%]|[-+=<>±][03]|[A-Za-z]{{4}}"
)
_EYE: Final = re.compile(r"[^\w\s,?!%&/:$#¥…〜~℃]|[_ºᵕ\u02b0-\u02ff\u0600-\u0fff\u1100-\u11ff]")
# Faces whose eyes may be letters: tears, twin eyes around a mouth, or a mouth that is nothing else.
_PLAIN_FACE: Final = re.compile(r"([TQ]).?\1|(.)[_ωε]\2|.+[Дд∀▽].+")


def _is_face(inside: str) -> bool:
    if _WORDY.search(inside):
        return False
    return len(_EYE.findall(inside)) >= 2 or _PLAIN_FACE.fullmatch(inside) is not None


def read_kaomoji(analysis: Analysis, start: int) -> list[Piece] | None:
    """A face in brackets, with its arms."""
    text = analysis.text
    found = _FACE.match(text, start)
    if found is None or not _is_face(found[2]):
        return None
    arms = _RIGHT_ARMS.match(text, found.end())
    end = arms.end() if arms else found.end()
    return said(start, end, ornament_pause(analysis, start, end))
