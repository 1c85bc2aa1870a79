"""The window reader: each group of letters is looked up in a consonant by vowel table."""

import re
from functools import cache
from pathlib import Path

from tts_frontend.alphabet.english.segments import COLUMNS, ROWS, is_abbreviation, segment
from tts_frontend.alphabet.english.spelling import plain_letters
from tts_frontend.alphabet.letters import read_letters
from tts_frontend.errors import FrontendError
from tts_frontend.pieces import SILENT, Candidates, concatenate, rank
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table, parse_readings

WINDOW_PATH = RULES_DIR / "window.tsv"
HEADER = "vowel"

#: The readings of each (column, row).
WindowTable = dict[tuple[str, str], Candidates]

# The cells list only their commoner readings. This share is right on unseen words.
_LISTED_SHARE = 0.9
# Past this many groups no alternative is worth its time.
_MOST_GROUPS = 30
_LEAST_SCORE = 1e-9
# Where cells meet, ー or ッ can be left with nothing to lengthen or to double.
_STRAY_MARKS = re.compile("^[ーッ]+|(?<=[ーンッ])ー|ッ(?=[ッンーアイウエオ]|$)|(?<=ン)[ンッ]")
_MC_BEFORE_K = re.compile("^マッ?クッ?(?=[カキクケコ])")


def read_window(word: str, table: WindowTable | None = None) -> Candidates:
    letters = plain_letters(word).replace("'", "")
    if not letters:
        return SILENT
    if is_abbreviation(letters):
        return read_letters(letters)
    table = table or load_window_table()
    groups = segment(letters.lower())
    cells = [table[group.column, group.row] for group in groups]
    if len(cells) > _MOST_GROUPS:
        scored = [("".join(cell[0].kana for cell in cells), _LEAST_SCORE)]
    else:
        scored = [(kana, score * _LISTED_SHARE) for kana, score in concatenate(cells)]
    if groups[0].column == "mc":
        scored = [(_MC_BEFORE_K.sub("マッ", kana), score) for kana, score in scored]
    tidy = [(_STRAY_MARKS.sub("", kana), score) for kana, score in scored]
    return rank(pair for pair in tidy if pair[0]) or read_letters(letters)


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
