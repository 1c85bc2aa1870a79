"""The rows of a training corpus, streamed. Users' tables of words go through `word_table`."""

import logging
import re
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, dropwhile, islice

from tts_frontend.script import KANJI
from tts_frontend.textfiles.columns import READING_COLUMNS, WORD_COLUMNS, column_name
from tts_frontend.textfiles.lines import FilePath, file_name, read_lines
from tts_frontend.textfiles.rows import KANA_CELL, Row, split_rows

_COLUMNS = WORD_COLUMNS | READING_COLUMNS | {"id"}
_OTHER_COLUMN = re.compile(f"[A-Za-z_ ]{{2,30}}|[{KANJI}]{{1,6}}|メモ|コメント|アクセント|")
_MOST_TITLE_ROWS = 3

_log = logging.getLogger(__name__)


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
    return any(map(KANA_CELL.fullmatch, row.cells[1:]))
