"""The doubtful words as a sheet that opens right in Excel, and that `dict import` takes back."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from tts_frontend.errors import FrontendError
from tts_frontend.review.doubts import Doubt
from tts_frontend.review.script import Place
from tts_frontend.textfiles.cells import guard_formula

Cell = str | int | float

#: Each column's title, and its width in a workbook.
_COLUMNS = {
    "word": 20,
    "reading": 26,
    "accent": 8,
    "read as": 26,
    "count": 8,
    "expected errors": 16,
    "candidates": 48,
    "line": 8,
    "context": 80,
    "note": 40,
}
_EDITED = ("reading", "accent")
_EDITED_COLOUR = "FFF6DD"
_MOST_CANDIDATES = 5
_LEAST_SHOWN = 0.01
_CONTEXT_CHARACTERS = 18
# A spreadsheet makes a number, a date or a truth value of these: 007, 1/2, 4月1日, MARCH1.
_CONVERTED = re.compile(
    r"(?=.*\d)[ -~！-～¥￥年月日時分秒明治大正昭和平成令]+|true|false|#.*", re.IGNORECASE
)
# A workbook cannot hold these, and a tab or a line's end would break up a row.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


def as_text(doubts: Iterable[Doubt], delimiter: str = "\t", line_end: str = "\n") -> str:
    output = io.StringIO()
    writer = csv.writer(output, delimiter=delimiter, lineterminator=line_end)
    for word, *rest in _rows(doubts):
        cells = [guard_formula(cell) if isinstance(cell, str) else cell for cell in rest]
        writer.writerow([_guarded(str(word)), *cells])
    return output.getvalue()


def _guarded(word: str) -> str:
    """Import takes one apostrophe from the start of a review sheet's word."""
    return f"'{word}" if word.startswith("'") or _CONVERTED.fullmatch(word) else guard_formula(word)


def _as_workbook(doubts: Iterable[Doubt]) -> bytes:
    from openpyxl import Workbook  # slow to import
    from openpyxl.styles import Font, PatternFill

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "review", "B2"
    bold, fill = Font(bold=True), PatternFill("solid", fgColor=_EDITED_COLOUR)
    for number, row in enumerate(_rows(doubts), 1):
        for column, (value, title) in enumerate(zip(row, _COLUMNS, strict=True), 1):
            cell = sheet.cell(number, column)
            if isinstance(value, str) and value:
                # A cell typed as text needs no guard, but import takes an apostrophe for one.
                cell.value = _guarded(value) if title == "word" and value[0] == "'" else value
                cell.data_type, cell.number_format = "s", "@"
            elif value != "":
                cell.value = value
            if number == 1:
                cell.font = bold
                sheet.column_dimensions[cell.column_letter].width = _COLUMNS[title]
            elif title in _EDITED:
                cell.fill = fill
    sheet.auto_filter.ref = sheet.dimensions
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


# Without a byte-order mark Excel takes a file for CP932, and it parts tabs only in UTF-16.
_ENCODERS: dict[str, Callable[[Iterable[Doubt]], bytes]] = {
    ".csv": lambda doubts: as_text(doubts, ",", "\r\n").encode("utf-8-sig"),
    ".tsv": lambda doubts: as_text(doubts, "\t", "\r\n").encode("utf-16"),
    ".xlsx": _as_workbook,
}


def encoder_for(path: Path) -> Callable[[Iterable[Doubt]], bytes]:
    if path.suffix.lower() not in _ENCODERS:
        raise FrontendError(f"{path}: the sheet's name must end in one of {', '.join(_ENCODERS)}")
    return _ENCODERS[path.suffix.lower()]


def _rows(doubts: Iterable[Doubt]) -> Iterator[list[Cell]]:
    yield list(_COLUMNS)
    for doubt in doubts:
        shown = doubt.candidates[:_MOST_CANDIDATES]
        yield [
            _UNPRINTABLE.sub(" ", doubt.word),
            doubt.read_as,
            "",
            doubt.read_as,
            len(doubt.places),
            round(doubt.expected_errors, 2),
            " / ".join(f"{kana} {max(score, _LEAST_SHOWN):.0%}" for kana, score in shown),
            doubt.worst.text.line_at(doubt.worst.start),
            _context(doubt.worst),
            _note(doubt),
        ]


def _note(doubt: Doubt) -> str:
    notes = ["not read"] if doubt.worst.word.is_unreadable else []
    for kana, count in doubt.other_readings.most_common(_MOST_CANDIDATES):
        notes.append(f"a correction also changes {count} read as {kana or 'nothing'}")
    if not doubt.is_correctable:
        notes.append("a user word would not fire here, so change the script")
    return "; ".join(notes)


def _context(place: Place) -> str:
    text = place.text.plain
    start, end = max(place.start - _CONTEXT_CHARACTERS, 0), place.end + _CONTEXT_CHARACTERS
    before = ("…" if start else "") + text[start : place.start]
    after = text[place.end : end] + ("…" if end < len(text) else "")
    return _UNPRINTABLE.sub(" ", f"{before}【{place.spelling}】{after}").strip()
