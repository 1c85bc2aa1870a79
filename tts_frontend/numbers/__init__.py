"""Numerals with their signs, counters and units, and dates, times and codes."""

import re

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.japanese.word import Word
from tts_frontend.numbers.numerals import integer_parts, read_digits, read_integer
from tts_frontend.pieces import Candidates, Piece, certain

__all__ = ["may_start_number", "read_as", "read_digits", "read_integer", "read_number"]

_DIGITS = re.compile("[0-9]+")


def may_start_number(word: Word) -> bool:
    return word.surface[0] in "〇零一二三四五六七八九十百千何数幾壱弐参拾"


def read_number(analysis: Analysis, start: int) -> list[Piece] | None:
    found = _DIGITS.match(analysis.text, start)
    if found is None:
        return None
    parts = tuple(integer_parts(found[0]))
    return [Piece(start, found.end(), certain(read_integer(found[0])), "number", parts=parts)]


def read_as(kind: str, text: str, format: str = "") -> Candidates | None:
    if not _DIGITS.fullmatch(text):
        return None
    return certain(read_digits(text) if kind == "digits" else read_integer(text))
