"""A plain sheet: word, reading and perhaps accent, as a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Iterable
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.textfiles import Row
from tts_frontend.textfiles.rows import READING_COLUMNS, WORD_COLUMNS, column_name
from tts_frontend.userdict.formats.imported import MOST_ROWS_ABOVE, Imported, cell, mostly
from tts_frontend.userdict.typed_readings import fold_width, typed_reading
from tts_frontend.userdict.word import UserWord

_ACCENT_COLUMNS = (
    "accent",
    "accent_type",
    "accent type",
    "アクセント",
    "アクセント型",
    "アクセント核",
)
# These head columns, but they are also how 加奈 and 黄泉 are read.
_ALSO_READINGS = ("かな", "カナ", "よみ", "ヨミ")
# A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first.
_FORMULA = re.compile("'*[-=+@]")
_NUMBER = re.compile(r"([-+]?[0-9]{1,9})(?:[.,]0*)?")
_SAMPLE_ROWS = 200


class _Layout(NamedTuple):
    word: int
    reading: int
    accent: int | None


def parse(rows: list[Row], imported: Imported) -> None:
    imported.format = "a sheet"
    if header := _find_header(rows):
        index, layout = header
        rows = imported.without_rows_above(rows, index)[1:]
    else:
        rows = imported.without_title(rows)
        layout = _guess_layout(rows)
    imported.take_rows(rows, lambda row: imported.add(row.line, _word(row, layout)))


def _find_header(rows: list[Row]) -> tuple[int, _Layout] | None:
    for index, row in enumerate(rows[: MOST_ROWS_ABOVE + 1]):
        if layout := _header_layout(row):
            return index, layout
        if len(row.cells) > 1 and any(map(typed_reading, row.cells[:2])):
            break  # the entries have begun
    return None


def _header_layout(row: Row) -> _Layout | None:
    names = [column_name(text) for text in row.cells]
    readings = [index for index, name in enumerate(names) if name in READING_COLUMNS]
    words = [index for index, name in enumerate(names) if name in WORD_COLUMNS]
    accent = next((index for index, name in enumerate(names) if name in _ACCENT_COLUMNS), None)
    others = [index for index in range(len(names)) if index not in (*readings, accent)]
    if not readings or not others:
        return None
    if not words and accent is None and names[readings[0]] in _ALSO_READINGS:
        return None
    return _Layout((words or others)[0], readings[0], accent)


def _guess_layout(rows: list[Row]) -> _Layout:
    """A third column without any number holds remarks."""
    numbers = (_NUMBER.fullmatch(fold_width(row.cells[2])) for row in rows if len(row.cells) > 2)
    accent = 2 if any(numbers) else None
    sample = [row for row in rows[:_SAMPLE_ROWS] if len(row.cells) > 1]
    may_be_reversed = len(sample) > 1 and all(typed_reading(row.cells[0]) for row in sample)
    if may_be_reversed and not mostly(sample, lambda row: typed_reading(row.cells[1])):
        return _Layout(1, 0, accent)
    return _Layout(0, 1, accent)


def _word(row: Row, layout: _Layout) -> UserWord:
    spelling = cell(row, layout.word)
    if spelling.startswith("'") and _FORMULA.match(spelling):
        spelling = spelling[1:]
    accent = fold_width(cell(row, layout.accent))
    number = _NUMBER.fullmatch(accent)
    if accent and not number:
        raise FrontendError(f"the accent of {spelling!r} must be a whole number, not {accent!r}")
    if len(row.cells) == 1 and layout.word == 0:
        raise FrontendError(f"{spelling!r} has no reading after a tab or a comma")
    return UserWord(spelling, cell(row, layout.reading), int(number[1]) if number else None)


def write(words: Iterable[UserWord]) -> str:
    """CSV with a byte-order mark, without which Excel takes it for CP932."""
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(["word", "reading", "accent"])
    for word in words:
        guard = "'" if _FORMULA.match(word.spelling) else ""
        writer.writerow([guard + word.spelling, word.reading, word.accent])
    return f"\ufeff{output.getvalue()}"
