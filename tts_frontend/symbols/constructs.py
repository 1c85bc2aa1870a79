"""Stretches of text that are read as a whole, before any reader sees their parts."""

from collections.abc import Callable
from functools import cache
from string import ascii_letters, digits

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.pieces import SILENT, Candidates, Piece
from tts_frontend.resources import RULES_DIR
from tts_frontend.symbols import kaomoji, markdown
from tts_frontend.symbols.addresses import read_address
from tts_frontend.symbols.characters import said
from tts_frontend.tables import load_table, parse_readings

Reader = Callable[[Analysis, int], list[Piece] | None]

_ADDRESS_STARTS = frozenset(ascii_letters + digits)


@cache
def _fixed_strings() -> dict[str, list[tuple[str, Candidates]]]:
    """By first character, longest first."""

    def parse(spellings: str, reading: str) -> list[tuple[str, Candidates]]:
        return [
            (text, parse_readings(reading) if reading else SILENT) for text in spellings.split()
        ]

    rows = load_table(RULES_DIR / "symbol_words.tsv", 2, parse)
    indexed: dict[str, list[tuple[str, Candidates]]] = {}
    for entry in sorted((entry for row in rows for entry in row), key=lambda entry: -len(entry[0])):
        indexed.setdefault(entry[0][0], []).append(entry)
    return indexed


def _is_ascii_word(char: str) -> bool:
    return char.isascii() and char.isalnum()


def _read_fixed(analysis: Analysis, start: int) -> list[Piece] | None:
    text = analysis.text
    for string, readings in _fixed_strings()[text[start]]:
        end = start + len(string)
        if not text.startswith(string, start):
            continue
        # ":D" must not fire in 型番:DX, nor "orz" in a longer word.
        if (
            string[-1].isalnum()
            and text[end : end + 1].isalnum()
            and (string[0] == ":" or _is_ascii_word(text[end]))
        ):
            continue
        if string[0] not in "(&" and _is_ascii_word(text[start - 1 : start]):
            continue
        return said(start, end, readings)
    return None


@cache
def _readers() -> dict[str, tuple[Reader, ...]]:
    listed: list[tuple[str, Reader]] = [
        ("".join(_fixed_strings()), _read_fixed),
        ("(" + kaomoji.LEFT_ARMS, kaomoji.read_kaomoji),
        (markdown.FIRST_CHARACTERS, markdown.read_markdown),
    ]
    readers: dict[str, tuple[Reader, ...]] = {}
    for characters, reader in listed:
        for char in characters:
            readers[char] = (*readers.get(char, ()), reader)
    return readers


def read_construct(analysis: Analysis, start: int, urls: str = "read") -> list[Piece] | None:
    """The address, face, fixed string or piece of Markdown that starts here, if there is one."""
    char = analysis.text[start]
    if char in _ADDRESS_STARTS and (pieces := read_address(analysis, start, urls)):
        return pieces
    for reader in _readers().get(char, ()):
        if pieces := reader(analysis, start):
            return pieces
    return None
