"""Single marks."""

import re

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.pieces import SILENT, Piece, certain
from tts_frontend.symbols.characters import KANA, KANJI, symbols

_JAPANESE = re.compile(f"[{KANA}{KANJI}]")
_PAUSES = {"!": "！", "?": "？", ",": "、", ".": "。", "、": "、", "。": "。"}


def read_symbol(analysis: Analysis, start: int) -> list[Piece] | None:
    char = analysis.text[start]
    if _JAPANESE.match(char):
        return None
    if char in _PAUSES:
        return [Piece(start, start + 1, certain(_PAUSES[char]), "symbol")]
    symbol = symbols().get(char)
    return [Piece(start, start + 1, (symbol and symbol.said) or SILENT, "symbol")]
