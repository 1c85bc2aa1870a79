"""The window reader: each group of letters is looked up in a consonant by vowel table."""

import re
from functools import cache
from pathlib import Path

from tts_frontend.errors import FrontendError
from tts_frontend.pieces import SILENT, Candidates, concatenate, rank
from tts_frontend.readers.alphabet.english.segments import COLUMNS, ROWS, is_abbreviation, segment
from tts_frontend.readers.alphabet.letters import read_letters
from tts_frontend.readers.alphabet.spelling import plain_letters
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table, parse_readings

WINDOW_PATH = RULES_DIR / "english" / "window.tsv"
HEADER = "vowel"

#: The readings of each (column, row).
WindowTable = dict[tuple[str, str], Candidates]

# The cells list only their commoner readings, so some probability is left for the others.
_LISTED_SHARE = 0.9
# Past this many letters no alternative is worth its time.
_MOST_LETTERS = 60
_LEAST_SCORE = 1e-9
# Where cells meet, ー or ッ can be left with nothing to lengthen or to double.
_STRAY_MARKS = re.compile("^[ーッ]+|(?<=[ーンッ])ー|ッ(?=[ッンーアイウエオ]|$)|(?<=ン)[ンッ]")
_MC_BEFORE_K = re.compile("^マッ?クッ?(?=[カキクケコ])")


def read_window(word: str) -> Candidates:
    letters = plain_letters(word).replace("'", "")
    if not letters:
        return SILENT
    if is_abbreviation(letters):
        return read_letters(letters)
    letters = letters.lower()
    if len(letters) > _MOST_LETTERS:
        scored = [(best_window_reading(letters), _LEAST_SCORE)]
    else:
        joined = concatenate(_cells(letters))
        scored = [(_tidy(letters, kana), score * _LISTED_SHARE) for kana, score in joined]
    return rank(pair for pair in scored if pair[0]) or read_letters(letters)


def best_window_reading(letters: str) -> str:
    """The first choice of every cell, for a word in lower case. It may be empty."""
    return _tidy(letters, "".join([cell[0].kana for cell in _cells(letters.replace("'", ""))]))


def _cells(letters: str) -> list[Candidates]:
    table = load_window_table()
    return [table[group.column, group.row] for group in segment(letters)]


def _tidy(letters: str, kana: str) -> str:
    if letters.startswith("mc"):
        kana = _MC_BEFORE_K.sub("マッ", kana)
    return _STRAY_MARKS.sub("", kana)


@cache
def load_window_table(path: Path = WINDOW_PATH) -> WindowTable:
    table: WindowTable = {}
    columns: list[str] = []

    def add_row(row: str, *cells: str) -> None:
        if not columns:
            if row != HEADER or sorted(cells) != sorted(COLUMNS):
                raise ValueError(f"the header must hold {HEADER}, then {' '.join(COLUMNS)}")
            columns.extend(cells)
        elif row not in ROWS or (columns[0], row) in table:
            raise ValueError(f"the row '{row}' is unknown or repeated")
        else:
            for column, cell in zip(columns, cells, strict=True):
                table[column, row] = _parse_cell(column, cell)

    load_table(path, len(COLUMNS) + 1, add_row)
    if missing := [row for row in ROWS if (COLUMNS[0], row) not in table]:
        raise FrontendError(f"{path}: no row for {' '.join(missing)}")
    return table


def _parse_cell(column: str, cell: str) -> Candidates:
    try:
        return parse_readings(cell.strip())
    except ValueError as error:
        raise ValueError(f"column {column}: {error}") from error
