"""The one reader of tables of words and readings, for every command that takes one."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.script import KANA
from tts_frontend.textfiles.cells import looks_like_reading, says_silent, unguard_formula
from tts_frontend.textfiles.columns import Column, column_kind
from tts_frontend.textfiles.layout import (
    Layout,
    guessed_layout,
    holds_accents,
    is_header,
    named_layout,
)
from tts_frontend.textfiles.lines import FilePath
from tts_frontend.textfiles.omissions import Omissions, Place
from tts_frontend.textfiles.rows import Row, Sheet
from tts_frontend.textfiles.table_file import TableFile, open_table

MOST_ROWS_ABOVE = 10

_SAMPLE_ROWS = 200
_COMMENT_MARKS = ("#", "//", "!", "＃")
# #タグ may be a word. These may not.
_PLAIN_COMMENT = re.compile(r"[#＃](?:\W|$)|//|!(?:Microsoft|!ATOK)")
_TITLE = re.compile(
    r"一覧|リスト$|辞書$|用語|単語|[語簿]集|名簿|..表$|マスタ|^[【■◆●※]|20\d\d"
    r"|\b(?:list|words|glossary|dictionary|lexicon|export(?:ed)?|report|table)\b",
    re.IGNORECASE,
)
_LONGER_THAN_A_WORD = 8
_XML_OR_JSON = re.compile(r'\s*+(?:<\?xml|<lexicon\s|\[?\s*+\{\s*+"[^"]*+"\s*+:)')
_TYPED_APART = re.compile(rf"(.*?[^\s、])[\s、]++([{KANA}ｦ-ﾟ]++)(?:[\s、]++(\d++))?")


class WordRow(NamedTuple):
    """One entry, as it was typed. A cell that the row lacks is "".

    `further` are the cells after the reading that may be more readings or probabilities.
    `read_as` is None unless the table is a review sheet.
    """

    place: Place
    word: str
    reading: str
    accent: str
    further: list[str]
    read_as: str | None
    context: str

    @property
    def is_untouched(self) -> bool:
        """Whether it is a row of a review sheet that nobody has corrected."""
        return self.reading == self.read_as and not self.accent


class Table(NamedTuple):
    """A sheet without its title, header and comments."""

    sheet: Sheet
    header: Row | None
    rows: list[Row]
    layout: Layout

    @property
    def has_readings(self) -> bool:
        column = self.layout.reading
        return any(looks_like_reading(row.cell(column)) for row in self.rows[:_SAMPLE_ROWS])


def read_word_table(path: FilePath, encoding: str | None = None) -> list[WordRow]:
    return word_rows(open_table(path, encoding))


def word_rows(file: TableFile) -> list[WordRow]:
    """The words that are said. Warns of the rows that it leaves out, and raises for a bad one."""
    if _XML_OR_JSON.match("\n".join(file.lines[:MOST_ROWS_ABOVE])):
        raise FrontendError(
            f"{file.name} is XML or JSON, not a table; "
            "`dict import` and then `dict export` make a table of a dictionary"
        )
    rows = []
    for row in entries(file):
        if says_silent(row.reading):
            file.omissions.leave_out(row.place, "as a silent word")
        else:
            rows.append(row)
    file.omissions.settle()
    return rows


def entries(file: TableFile, *, needs_readings: bool = False) -> Iterator[WordRow]:
    """Every entry. What is left out or rejected is told to `file.omissions`."""
    for sheet, header, rows, layout in tables(file, needs_readings=needs_readings):
        word, reading, accent, read_as, context, further = layout
        after = accent or 0
        if header is None and not holds_accents(rows, after):
            accent = None
        for row in rows:
            typed = row.cell(word)
            entry = WordRow(
                Place(row.line, sheet.name),
                # A review sheet guards '007 and '1/2 too.
                unguard_formula(typed) if read_as is None else typed.removeprefix("'"),
                row.cell(reading),
                row.cell(accent),
                [row.cell(column) for column in further] if header else row.cells[after:],
                None if read_as is None else row.cell(read_as),
                row.cell(context),
            )
            fault = sheet.fault(row, word, reading, accent if header else None)
            if fault and not entry.is_untouched:
                file.omissions.reject(entry.place, fault)
            else:
                yield entry


def tables(file: TableFile, *, needs_readings: bool = False) -> list[Table]:
    """Of several sheets, those with readings, or all if none has any."""
    found = [_table(sheet, file.omissions, needs_readings) for sheet in file.sheets]
    if not any(table.has_readings for table in found):
        return found
    for table in found:
        if not table.has_readings:
            file.omissions.leave_out(None, f"the sheet {table.sheet.name!r}, which has no readings")
    return [table for table in found if table.has_readings]


def _table(sheet: Sheet, omissions: Omissions, needs_readings: bool) -> Table:
    def leave_out(rows: Sequence[Row], reason: str) -> None:
        for row in rows:
            omissions.leave_out(Place(row.line, sheet.name), reason)

    rows = _cut_at_spaces(sheet.rows)
    header = _find_header(rows)
    is_list = all(_is_lone(row) or may_be_comment(row) for row in rows[:_SAMPLE_ROWS])
    comments = {row.line for row in rows if row is not header and _is_comment(row, is_list)}
    leave_out([row for row in rows if row.line in comments], "as a comment")
    rows = [row for row in rows if row.line not in comments]
    if header:
        first = rows.index(header)
        leave_out(rows[:first], "as a title")
        # Files that were joined have their header again.
        rows = [row for row in rows[first:] if row.cells != header.cells]
        return Table(sheet, header, rows, named_layout(header, rows[:_SAMPLE_ROWS]))
    first = _list_heading(rows) if is_list else _title_rows(rows, needs_readings)
    leave_out(rows[:first], "as a title or header" if is_list else "as a title")
    rows = rows[first:]
    return Table(sheet, None, rows, guessed_layout(rows[:_SAMPLE_ROWS], needs_readings))


def _cut_at_spaces(rows: list[Row]) -> list[Row]:
    """Where most lines are a word, a space or 、, and kana, the kana is the word's reading."""
    sample = [row for row in rows[:_SAMPLE_ROWS] if not may_be_comment(row)]
    if any(len(row.cells) > 1 for row in sample):
        return rows
    cut = [_cut(row).cells for row in sample]
    pairs = sum(len(cells) > 1 and not looks_like_reading(cells[0]) for cells in cut)
    return [_cut(row) for row in rows] if 2 * pairs > len(sample) else rows


def _cut(row: Row) -> Row:
    if len(row.cells) > 1 or _PLAIN_COMMENT.match(row.cells[0]):
        return row
    parts = re.split(r"[\s、]+", row.cells[0])
    if len(parts) > 1 and column_kind(parts[1]) is Column.READING:
        return Row(row.line, parts)
    found = _TYPED_APART.fullmatch(row.cells[0])
    return Row(row.line, list(filter(None, found.groups()))) if found else row


def _find_header(rows: list[Row]) -> Row | None:
    above = 0
    for index, row in enumerate(rows):
        is_comment = may_be_comment(row)
        if not _is_lone(row):
            below = rows[index + 1 : index + _SAMPLE_ROWS]
            # A comment is a header only if it names the reading, as in #表記 TAB 読み.
            may_be = not is_comment or Column.READING in map(column_kind, row.cells)
            if may_be and is_header(row, below):
                return row
            if any(map(looks_like_reading, row.cells)) and not _TITLE.search(row.cells[0]):
                break  # the entries have begun
        above += not is_comment
        if above > MOST_ROWS_ABOVE:
            break
    return None


def may_be_comment(row: Row) -> bool:
    return row.cells[0].startswith(_COMMENT_MARKS)


def _is_comment(row: Row, is_list: bool) -> bool:
    """#タグ is a word if it has a reading, or stands in a list where no word has one."""
    if not may_be_comment(row) or any(map(looks_like_reading, row.cells[1:])):
        return False
    return not is_list or _PLAIN_COMMENT.match(row.cells[0]) is not None


def _is_lone(row: Row) -> bool:
    return not any(row.cells[:-1])


def _list_heading(rows: list[Row]) -> int:
    """How many rows head a list of one column: the name of a column, and a title above it."""
    for index, row in enumerate(rows[: min(MOST_ROWS_ABOVE, len(rows) - 1)]):
        above = rows[index - 1]
        starts = not index or row.line > above.line + 1 or _TITLE.search(above.cells[-1])
        if starts and index <= 2 and column_kind(row.cells[-1]) is Column.WORD:
            return index + 1
    set_apart = len(rows) > 1 and rows[1].line > rows[0].line + 1
    return int(set_apart and _TITLE.search(rows[0].cells[-1]) is not None)


def _title_rows(rows: list[Row], needs_readings: bool) -> int:
    """How many lone cells above a wider table are a title, and not words without a reading."""
    top = rows[: MOST_ROWS_ABOVE + 1]
    first = next((index for index, row in enumerate(top) if not _is_lone(row)), 0)
    if not first or needs_readings:
        return first
    texts = [row.cells[-1] for row in rows[:first]]
    set_apart = rows[first].line > rows[first - 1].line + 1
    if first == 1 and set_apart:
        return first
    all_wide = not any(map(_is_lone, rows[first:_SAMPLE_ROWS]))
    like_a_title = _TITLE.search(texts[0]) or len(texts[0]) > _LONGER_THAN_A_WORD
    return first if all_wide and like_a_title else 0
