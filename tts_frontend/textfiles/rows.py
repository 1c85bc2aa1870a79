"""Tables as people and spreadsheets save them."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.textfiles.cells import mostly
from tts_frontend.textfiles.columns import Column, column_kind
from tts_frontend.textfiles.omissions import Omissions, Place

KANA_CELL = re.compile("[ぁ-ヿｦ-ﾟ]+")
# Kana alone, or a sentence's reading, which is katakana with its pauses.
_BARE_READING = re.compile(r"\s*(?:[ぁ-ヿｦ-ﾟ][ぁ-ヿｦ-ﾟ\s]*|[ァ-ヿ][ァ-ヿ、。？！]*)")
_MOST_LINES_IN_A_ROW = 200
_SAMPLE_LINES = 50


class Row(NamedTuple):
    """`line` counts from 1. `cells` are trimmed, and the last is never empty."""

    line: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Sheet(NamedTuple):
    """`faults` says, by line and column, why a workbook's cell does not hold what was typed."""

    name: str
    rows: list[Row]
    faults: dict[tuple[int, int], str]

    def fault(self, row: Row, *columns: int | None) -> str:
        """The first fault in these cells of the row, or ""."""
        places = ((row.line, column) for column in columns if column is not None)
        return next(filter(None, map(self.faults.get, places)), "") if self.faults else ""


def split_rows(
    lines: Iterable[str], name: str, omissions: Omissions | None = None
) -> Iterator[Row]:
    """Every row that is not blank, cut at tabs, or else at commas or semicolons.

    A badly quoted row is an error, unless there are `omissions` to take it.
    """
    lines = iter(lines)
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample and (hint := re.fullmatch("sep=(.)", sample[0])):
        separator, sample[0] = hint[1], ""
    else:
        separator = _separator(sample)
    numbered = _Lines(chain(sample, lines))
    for number, line in numbered:
        # People who type a table switch between the two commas without noticing.
        if separator == "," and "，" in line and _parts_cells_widely(line):
            line = line.replace("，", ",")
        cells = _quoted_cells(line, numbered, separator) if '"' in line else line.split(separator)
        if cells is None:
            cause = f'a quoted cell must end with " just before the next {separator}'
            if omissions is None:
                raise FrontendError(f"{name}, line {number}: {cause}")
            omissions.reject(Place(number), cause)
        elif cells := trimmed_cells(cells):
            yield Row(number, cells)


def trimmed_cells(cells: list[str]) -> list[str]:
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


class _Lines:
    """Numbered lines, of which those that were looked at too soon can be put back."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._coming = enumerate(lines, 1)
        self.put_back: deque[tuple[int, str]] = deque()

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> tuple[int, str]:
        return self.put_back.popleft() if self.put_back else next(self._coming)


def _separator(sample: list[str]) -> str:
    """Tabs, unless they are strays. A comma must be on most lines, or it is part of the text."""
    lines = [re.sub(r'"[^"]*"', "_", line) for line in sample if line.strip()]
    lines = [line for line in lines if not line.startswith("#")] or lines
    has_tab = ["\t" in line.strip() for line in lines]
    in_commas = [any(map(KANA_CELL.fullmatch, line.split(",")[1:])) for line in lines]
    if any(has_tab) and sum(has_tab) >= sum(in_commas):
        return "\t"
    wide = [line for line in lines if "，" in line]
    if mostly(wide, _parts_cells_widely):
        lines = [line.replace("，", ",") for line in lines]
    counts = {mark: sum(_separates(mark, line) for line in lines) for mark in ",;"}
    commonest = max(counts, key=counts.__getitem__)
    before_kana = re.compile(f"{commonest} ?(?:{KANA_CELL.pattern}|_)(?:{commonest}|$)")
    if 2 * counts[commonest] > len(lines) or any(map(before_kana.search, lines)):
        return commonest
    return "\t"


def _parts_cells_widely(line: str) -> bool:
    """Whether the line's full-width commas part cells, and are not those of a sentence."""
    if any(map(_BARE_READING.fullmatch, line.split(",")[1:])) or line.startswith('"'):
        return False
    cells = re.split("[，,]", line)
    if "," in line:
        return any(map(_BARE_READING.fullmatch, cells[1:]))
    is_numbered = cells[0].isdigit() and not cells[1][:1].isdigit()
    named = any(column_kind(cell) in (Column.WORD, Column.READING) for cell in cells)
    return is_numbered or named or not cells[-1] or any(map(_BARE_READING.fullmatch, cells[1:]))


def _separates(mark: str, line: str) -> bool:
    return mark in re.sub(r"(?<=\d),(?=\d{3}(?!\d))", "", line)


def _quoted_cells(line: str, following: _Lines, separator: str) -> list[str] | None:
    """The cells of a row that may go on over the following lines, or None if it is badly quoted."""
    taken: list[tuple[int, str]] = []

    def record() -> Iterator[str]:
        yield f"{line}\n"
        for numbered in islice(following, _MOST_LINES_IN_A_ROW):
            taken.append(numbered)
            yield f"{numbered[1]}\n"

    try:
        cells = next(csv.reader(record(), delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        cells = None
    # Most tab-separated files are not quoted at all, so there a stray quote is text, and must not
    # swallow the lines after it.
    if cells and taken and separator == "\t":
        is_stray = len(cells) == 1 or any("\t" in cell and "\n" in cell for cell in cells)
        cells = None if is_stray else cells
    if cells is None:
        following.put_back.extendleft(reversed(taken))
        return line.split("\t") if separator == "\t" else None
    return cells
