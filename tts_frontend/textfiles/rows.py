"""Tables as people and spreadsheets save them."""

import csv
import logging
import re
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, dropwhile, islice
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.script import KANJI
from tts_frontend.textfiles.lines import FilePath, file_name, read_lines

#: What headers call a column, in the form that `column_name` gives.
WORD_COLUMNS = frozenset({
    "word", "words", "spelling", "surface", "term", "text", "entry", "name", "phrase", "sentence",
    "単語", "語句", "語", "表記", "表層形", "見出し", "見出し語", "用語", "名前", "名称", "綴り",
    "つづり", "テキスト", "文", "ことば", "言葉",
})  # fmt: skip
READING_COLUMNS = frozenset({
    "reading", "readings", "kana", "katakana", "yomi", "pronunciation", "pron", "読み", "よみ",
    "ヨミ", "読み方", "よみかた", "読み仮名", "読みがな", "よみがな", "ヨミガナ", "ふりがな",
    "フリガナ", "振り仮名", "発音", "カナ", "かな",
})  # fmt: skip
_COLUMNS = WORD_COLUMNS | READING_COLUMNS | {"id"}
_OTHER_COLUMN = re.compile(f"[A-Za-z_ ]{{2,30}}|[{KANJI}]{{1,6}}|メモ|コメント|アクセント|")
_KANA = re.compile("[ぁ-ヿｦ-ﾟ]+")
_SEPARATORS = "\t,;"
_SAMPLE_LINES = 50
_MOST_TITLE_ROWS = 3

_log = logging.getLogger(__name__)


class Row(NamedTuple):
    """`line` counts from 1. `cells` are trimmed, and the last is never empty."""

    line: int
    cells: list[str]


def column_name(cell: str) -> str:
    """Reading (kana) gives reading."""
    return re.split(r"[(（\[]", cell, maxsplit=1)[0].strip(" \u3000#:：*").casefold()


def read_rows(
    path: FilePath, *, columns: Collection[str] = _COLUMNS, least_cells: int = 1
) -> Iterator[Row]:
    """The data rows of a table: `split_rows`, and then `data_rows`."""
    name = file_name(path)
    rows = split_rows(read_lines(path), name)
    return data_rows(rows, name, columns=columns, least_cells=least_cells)


def data_rows(
    rows: Iterable[Row], name: str, *, columns: Collection[str] = _COLUMNS, least_cells: int = 1
) -> Iterator[Row]:
    """The rows below the comments, the title and the header, where the table has them.

    A header is made of the lower-case names in `columns`; if it puts the reading before the word,
    the two are swapped. A title is a lone cell above a header, above a blank row and a wider
    table, or above a table whose rows need `least_cells` cells.
    """
    rows = dropwhile(lambda row: row.cells[0].startswith("# ") and not _has_kana(row), rows)
    head = list(islice(rows, _MOST_TITLE_ROWS + 2))
    first = _first_data_row(head, columns, least_cells)
    data = chain(head[first:], rows)
    if not first:
        return data
    names = [column_name(cell) for cell in head[first - 1].cells]
    if len(names) == 1:
        # A lone cell may have been a word after all, so it is not dropped in silence.
        _log.warning("%s, line %d: left out as a title or header", name, head[first - 1].line)
    word = next((index for index, text in enumerate(names) if text in WORD_COLUMNS), 0)
    reading = next((index for index, text in enumerate(names) if text in READING_COLUMNS), word)
    return (_word_first(row, word, reading) for row in data) if reading < word else data


def _word_first(row: Row, word: int, reading: int) -> Row:
    cells = row.cells + [""] * (word + 1 - len(row.cells))
    return Row(row.line, [cells[word], cells[reading]] if cells[reading] else [cells[word]])


def _first_data_row(head: list[Row], columns: Collection[str], least_cells: int) -> int:
    for index, row in enumerate(head[: _MOST_TITLE_ROWS + 1]):
        set_apart = index > 0 and row.line > head[index - 1].line + 1
        wide = len(row.cells) > 1
        if _is_header(row, columns) and (wide or set_apart or (index == 0 and len(head) > 1)):
            return index + 1
        if wide:
            return index if least_cells > 1 or (set_apart and index == 1) else 0
    return 0


def _is_header(row: Row, columns: Collection[str]) -> bool:
    """単語 TAB たんご is an entry, though its first cell could name a column."""
    others = [cell for cell in row.cells if column_name(cell) not in columns]
    named = len(row.cells) - len(others)
    if named < 2 and column_name(row.cells[0]) not in columns:
        return False
    return all(map(_OTHER_COLUMN.fullmatch, others))


def _has_kana(row: Row) -> bool:
    return any(map(_KANA.fullmatch, row.cells[1:]))


def split_rows(lines: Iterable[str], name: str) -> Iterator[Row]:
    """Every row that is not blank, cut at tabs, or else at commas or semicolons."""
    lines = iter(lines)
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample and (hint := re.fullmatch("sep=(.)", sample[0])):
        separator, sample[0] = hint[1], ""
    else:
        separator = _separator(sample)
    numbered = enumerate(chain(sample, lines), 1)
    for number, line in numbered:
        if '"' in line:
            cells = _quoted_cells(line, numbered, separator, f"{name}, line {number}")
        else:
            cells = line.split(separator)
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, cells)


def _separator(sample: list[str]) -> str:
    """Tabs where there are any. A comma must be on most lines, or it is part of the text."""
    lines = [re.sub(r'"[^"]*"', "_", line) for line in sample if line.strip()]
    if any("\t" in line.strip() for line in lines):
        return "\t"
    counts = {mark: sum(_separates(mark, line) for line in lines) for mark in _SEPARATORS[1:]}
    commonest = max(counts, key=counts.__getitem__)
    before_kana = re.compile(f"{commonest} ?(?:{_KANA.pattern}|_)(?:{commonest}|$)")
    if 2 * counts[commonest] > len(lines) or any(map(before_kana.search, lines)):
        return commonest
    return "\t"


def _separates(mark: str, line: str) -> bool:
    return mark in re.sub(r"(?<=\d),(?=\d{3}(?!\d))", "", line)


def _quoted_cells(
    line: str, following: Iterator[tuple[int, str]], separator: str, where: str
) -> list[str]:
    # Most tab-separated files are not quoted at all, so there a stray quote is text, and must not
    # swallow the lines after it.
    more = () if separator == "\t" else (text for _, text in following)
    record = (f"{text}\n" for text in chain([line], more))
    try:
        return next(csv.reader(record, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        if separator == "\t":
            return line.split("\t")
        raise FrontendError(
            f'{where}: a quoted cell must end with " just before the next {separator}'
        ) from None
