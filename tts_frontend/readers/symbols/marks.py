"""Single marks: punctuation, white space, signs, emoji and the letters of other scripts."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import Final

from tts_frontend.pieces import SILENT, Candidates, Piece, Source, certain
from tts_frontend.readers.symbols import signs
from tts_frontend.readers.symbols.characters import said, symbols
from tts_frontend.readers.symbols.pauses import (
    COMMA,
    FULL_STOP,
    ornament_pause,
    soft_pause,
)
from tts_frontend.readers.symbols.stretching import DASHES, say_dash, say_tilde
from tts_frontend.reading import Candidate
from tts_frontend.script import KANA, KANJI
from tts_frontend.tables import parse_readings
from tts_frontend.tagging.analysis import Analysis

#: What a run of marks from one offset to another says.
Sayer = Callable[[Analysis, int, int], Candidates]

_JAPANESE: Final = re.compile(f"[{KANA}{KANJI}]")
_QUESTION, _EXCLAMATION = certain("？"), certain("！")
_UNREADABLE: Final[Candidates] = (Candidate("", 0.05),)
_POINT: Final = parse_readings("テン|:0.2")
_DOT: Final = parse_readings("ドット|:0.1")
_ITEM_NUMBER: Final = re.compile(r"(?:\A|(?<=[\s。、]))\(?[0-9]{1,2}\Z")
_GREEK_WORD: Final = re.compile("[Ά-ώ]{4,}")
_FOREIGN_WORD: Final = re.compile(
    f"[^\\W\\d_A-Za-z〇{KANA}{KANJI}]+|[\\ud800-\\udfff]+|.", re.DOTALL
)
_OTHER_SIGNS: Final = re.compile("[\U0001f000-\U0001faff\u2600-\u27bf]+|.", re.DOTALL)


def _say_stop(analysis: Analysis, start: int, end: int) -> Candidates:
    return _QUESTION if "?" in analysis.text[start:end] else _EXCLAMATION


def _say_period(analysis: Analysis, start: int, end: int) -> Candidates:
    text = analysis.text
    if end - start > 1:
        return soft_pause(text, start, end)
    previous, following = text[start - 1 : start], text[end : end + 1]
    if following.isdecimal() and not previous.isalnum():
        return _POINT
    if following.isascii() and following.isalnum() and (previous.isascii() or following.islower()):
        return _DOT
    # The number of an item in a list is not the end of a sentence.
    return COMMA if previous.isdecimal() and following else FULL_STOP


def _say_space(analysis: Analysis, start: int, end: int) -> Candidates:
    gap = analysis.text[start:end]
    if "\n" in gap or "\r" in gap or "\t" in gap:
        return soft_pause(analysis.text, start, end)
    return SILENT


def _say_pause(analysis: Analysis, start: int, end: int) -> Candidates:
    return soft_pause(analysis.text, start, end)


def _say_separator(analysis: Analysis, start: int, end: int) -> Candidates:
    """・ and / part the items of a list, but not the words of a foreign name."""
    text = analysis.text
    sides = text[start - 1 : start] + text[end : end + 1]
    in_name = end == start + 1 and all("ァ" <= side <= "ー" or "A" <= side <= "z" for side in sides)
    return SILENT if in_name else soft_pause(text, start, end)


def _say_closing_quote(analysis: Analysis, start: int, end: int) -> Candidates:
    text = analysis.text
    return soft_pause(text, start, end) if text[end : end + 1] in ("「", "『") else SILENT


def _say_heading_end(analysis: Analysis, start: int, end: int) -> Candidates:
    after = analysis.word_at(end)
    return (
        SILENT if after and after.pos1 in ("助詞", "助動詞") else _say_pause(analysis, start, end)
    )


def _say_closing_bracket(analysis: Analysis, start: int, end: int) -> Candidates:
    """The bracket after the number of an item is a pause."""
    is_item = analysis.text[start - 1 : start].isdecimal() and _ITEM_NUMBER.search(
        analysis.text, max(start - 4, 0), start
    )
    return _say_heading_end(analysis, start, end) if is_item else SILENT


def _index_sayers() -> dict[str, tuple[re.Pattern[str], Sayer]]:
    # The characters of one entry make one run; each character of `alone` makes its own.
    together: list[tuple[str, Sayer]] = [
        ("!?", _say_stop),
        (",、", lambda *_: COMMA),
        ("。", lambda *_: FULL_STOP),
        (".", _say_period),
        ("…‥:;|│", _say_pause),
        ("〜~", say_tilde),
        (DASHES, say_dash),
        ("」』", _say_closing_quote),
        (")", _say_closing_bracket),
        (signs.POINTERS, signs.say_pointer),
        ("】", _say_heading_end),
        (signs.ARROWS, signs.say_arrow),
        ("★☆⭐", signs.say_star),
    ]
    alone: list[tuple[str, Sayer]] = [
        ("・/", _say_separator),
        ("=", signs.say_equals),
        (signs.SHAPES, signs.say_shape),
        ("#*", signs.say_key),
    ]
    groups = together + [(char, sayer) for chars, sayer in alone for char in chars]
    sayers = {
        char: (re.compile(f"[{re.escape(chars)}]+"), sayer)
        for chars, sayer in groups
        for char in chars
    }
    return sayers | dict.fromkeys(" \t\n\r\v\f", (re.compile(r"\s+"), _say_space))


_SAYERS: Final = _index_sayers()
_SAME_RUN: Final = re.compile(r"(.)\1*", re.DOTALL)
_ONE: Final = re.compile(".", re.DOTALL)


@lru_cache(maxsize=2048)
def _sayer_of(char: str) -> tuple[re.Pattern[str], Sayer | None] | None:
    """The run that a character starts and what says it. Nothing says a foreign script."""
    if char in _SAYERS:
        return _SAYERS[char]
    if _JAPANESE.match(char):
        return None
    symbol = symbols().get(char)
    if symbol and symbol.said:
        return _ONE if char.isalpha() else _SAME_RUN, signs.say_sign
    category = unicodedata.category(char)
    if category == "So" or "\U0001f000" <= char <= "\U0001faff":
        return _OTHER_SIGNS, ornament_pause
    if category[0] in "PSZM" or category in ("Cc", "Cf", "Lm"):
        return _SAME_RUN, lambda *_: SILENT
    return _FOREIGN_WORD, None


def read_symbol(analysis: Analysis, start: int) -> list[Piece] | None:
    """The mark, or run of like marks, that starts here. None at kana and kanji."""
    text = analysis.text
    char = text[start]
    found = _sayer_of(char)
    if found is None:
        return None
    run, sayer = found
    if char == "\ufffd" or ("Ά" <= char <= "ώ" and _GREEK_WORD.match(text, start)):
        run, sayer = _FOREIGN_WORD, None
    match = run.match(text, start)
    end = match.end() if match else start + 1
    if sayer is None:
        return [Piece(start, end, _UNREADABLE, Source.UNKNOWN)]
    return said(start, end, sayer(analysis, start, end))
