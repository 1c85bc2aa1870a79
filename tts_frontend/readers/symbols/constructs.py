"""Stretches of text that are read as a whole, before any reader sees their parts."""

import re
from dataclasses import replace
from functools import cache
from string import ascii_letters, digits
from typing import Final

from tts_frontend.pieces import SILENT, Candidates, Piece, Reader, as_one, rank
from tts_frontend.readers.first_character import first_of
from tts_frontend.readers.numbers import read_number
from tts_frontend.readers.symbols import kaomoji, markdown
from tts_frontend.readers.symbols.addresses import read_address
from tts_frontend.readers.symbols.characters import said
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table, parse_readings
from tts_frontend.tagging.analysis import Analysis

_ADDRESS_STARTS: Final = frozenset(ascii_letters + digits)
_EIGHTS: Final = re.compile(r"(?<![^\n])8{3,}+(?=[! \r]*+(?:\n|\Z))")
_APPLAUSE: Final = "パチパチパチ"
# By the number of eights. Up to four are as often the answer to a question.
_APPLAUSE_ODDS: Final = {3: 0.2, 4: 0.35, 5: 0.7, 6: 0.9}


@cache
def _fixed_strings() -> dict[str, list[tuple[str, Candidates]]]:
    """By first character, longest first."""

    def parse(spellings: str, reading: str) -> list[tuple[str, Candidates]]:
        return [
            (text, parse_readings(reading) if reading else SILENT) for text in spellings.split()
        ]

    rows = load_table(RULES_DIR / "symbols" / "symbol_words.tsv", 2, parse)
    indexed: dict[str, list[tuple[str, Candidates]]] = {}
    for entry in sorted((entry for row in rows for entry in row), key=lambda entry: -len(entry[0])):
        indexed.setdefault(entry[0][0], []).append(entry)
    return indexed


def _is_ascii_word(char: str) -> bool:
    return char.isascii() and char.isalnum()


def _stands_alone(text: str, start: int, end: int) -> bool:
    """Whether a face with no brackets is not part of a word, as :D is in 型番:D型."""
    first, following = text[start], text[end : end + 1]
    if first in "(&":
        return True
    if first == "\\":
        # A command of TeX, and no folder of a Windows path.
        is_longer = following.isascii() and following.isalpha() and text[end - 1].isalpha()
        return not is_longer and text[start - 1 : start] != ":"
    runs_on = following.isalnum() if first == ":" else _is_ascii_word(following)
    return not (_is_ascii_word(text[start - 1 : start]) or (text[end - 1].isalnum() and runs_on))


def _read_fixed(analysis: Analysis, start: int) -> list[Piece] | None:
    text = analysis.text
    for string, readings in _fixed_strings()[text[start]]:
        if text.startswith(string, start) and _stands_alone(text, start, start + len(string)):
            return said(start, start + len(string), readings)
    return None


def _read_applause(analysis: Analysis, start: int) -> list[Piece] | None:
    """A line of nothing but eights is clapping in a live chat, and the longer the likelier."""
    found = _EIGHTS.match(analysis.text, start)
    number = found and read_number(analysis, start)
    if not found or not number or number[-1].end != found.end():
        return None
    chance = _APPLAUSE_ODDS[min(len(found[0]), max(_APPLAUSE_ODDS))]
    figure = as_one(number)
    others = [(kana, score * (1 - chance)) for kana, score in figure.candidates]
    candidates = rank([(_APPLAUSE, chance), *others])
    if candidates[0].kana == _APPLAUSE:
        return said(start, found.end(), candidates)
    return [replace(figure, candidates=candidates)]


@cache
def _reader() -> Reader:
    return first_of(
        [
            ("".join(_fixed_strings()), _read_fixed),
            ("(" + kaomoji.LEFT_ARMS, kaomoji.read_kaomoji),
            ("8", _read_applause),
            (markdown.FIRST_CHARACTERS, markdown.read_markdown),
        ]
    )


def read_construct(analysis: Analysis, start: int, urls: str = "read") -> list[Piece] | None:
    """The address, face, fixed string or piece of Markdown that starts here, if there is one."""
    if analysis.text[start] in _ADDRESS_STARTS and (pieces := read_address(analysis, start, urls)):
        return pieces
    return _reader()(analysis, start)
