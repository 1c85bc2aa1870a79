"""Which column of a table holds the word, and which the reading: by its header, or its cells."""

import re
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from tts_frontend.kana import fold, to_katakana
from tts_frontend.textfiles.cells import (
    looks_like_reading,
    mostly,
    names_part_of_speech,
    whole_number,
)
from tts_frontend.textfiles.columns import (
    Column,
    column_kind,
    column_name,
    may_name_words,
    subject_of,
)
from tts_frontend.textfiles.rows import Row

_ROW_NUMBER = re.compile(r"[(（]?\d{1,13}(?:[.．]0*|[)）])?")
_CODE = re.compile(r"[A-Za-z_.#-]*\d[A-Za-z\d_.-]*")
_ENGLISH_WORD = re.compile("[A-Za-z]{3,}")
_ONE = re.compile("イ[チッ]|ヒト|ワン|ツイ")
# These head columns, but they are also how 加奈, 黄泉 and ruby are read.
_ALSO_READINGS = ("かな", "カナ", "よみ", "ヨミ", "ルビ", "カタカナ", "ひらがな")
_ROWS_COMPARED = 30
_LEAST_RESEMBLANCE = 0.6
_LEAST_SHARE_RESEMBLING = 0.25


class Layout(NamedTuple):
    """Columns count from 0. `further` are those that may hold more readings and probabilities."""

    word: int = 0
    reading: int | None = None
    accent: int | None = None
    read_as: int | None = None
    context: int | None = None
    further: Sequence[int] = ()


def is_header(row: Row, below: Sequence[Row]) -> bool:
    """加奈,かな and 発音,はつおん are entries, though a cell of each could name a column."""
    kinds = [column_kind(cell) for cell in row.cells]
    filled = [(cell, kind) for cell, kind in zip(row.cells, kinds, strict=True) if cell]
    known = [kind for _, kind in filled if kind is not Column.UNKNOWN]
    others = [cell for cell, kind in filled if kind is not Column.READING]
    if len(filled) < 2 or not others or filled[0][0] == filled[1][0]:
        return False
    has_entry = any(looks_like_reading(cell) for cell, kind in filled if kind is Column.UNKNOWN)
    if Column.READING not in known:
        if _ENGLISH_WORD.fullmatch(filled[0][0]) and looks_like_reading(filled[1][0]):
            return False  # text,テキスト
        named = len(known) > 1 or Column.WORD in known
        return not has_entry and (named or _heads_numbers_and_readings(row, below))
    reading = kinds.index(Column.READING)
    if Column.WORD in known:
        return True
    if row.cells[reading] in _ALSO_READINGS and Column.ACCENT not in known:
        return any(map(may_name_words, others)) or kinds[0] is Column.LABEL
    return not has_entry or _holds_readings(below, reading)


def _heads_numbers_and_readings(row: Row, below: Sequence[Row]) -> bool:
    if len(below) < 2 or any(looks_like_reading(c) or _is_number(c) for c in row.cells):
        return False
    columns = [index for index, cell in enumerate(row.cells) if cell]
    numbers = any(all(map(_is_number, _cells(below, column))) for column in columns)
    return numbers and any(_holds_readings(below, column) for column in columns)


def named_layout(header: Row, rows: Sequence[Row]) -> Layout:
    kinds = [column_kind(cell) for cell in header.cells]

    def columns(*wanted: Column) -> list[int]:
        return [index for index, kind in enumerate(kinds) if kind in wanted]

    open_columns = [
        index
        for index in columns(Column.UNKNOWN, Column.EITHER)
        if header.cells[index] or not all(map(_ROW_NUMBER.fullmatch, _filled(rows, index)))
    ]
    named = columns(Column.READING)
    words = columns(Column.WORD)
    # Where no column is named as either, the first that is open holds the word.
    unnamed = open_columns[0 if words or len(open_columns) > 1 else 1 :]
    in_kana = [index for index in named or unnamed if _holds_readings(rows, index)]
    reading = next(iter(in_kana + named if named or words else in_kana[-1:]), None)
    spare = [index for index in open_columns if index != reading] or [
        index  # as in タグ,読み
        for index in columns(Column.REMARK, Column.LABEL)
        if index < (reading or 0) and not _counts_up(_filled(rows, index))
    ]
    word = _word_column(header, words, spare, reading)
    further = columns(Column.READING, Column.PROBABILITY)
    return Layout(
        word,
        reading,
        next(iter(columns(Column.ACCENT)), None),
        next(iter(columns(Column.READ_AS)), None),
        next(iter(columns(Column.CONTEXT)), None),
        [index for index in further if reading is not None and index > reading],
    )


def _word_column(header: Row, named: list[int], spare: list[int], reading: int | None) -> int:
    likely = named or [index for index in spare if may_name_words(header.cells[index])] or spare
    if reading is None:
        return next(iter(likely), 0)
    if subject := subject_of(header.cells[reading]):
        for index in named + spare:
            if column_name(header.cells[index]) == subject:
                return index
    before = [index for index in likely if index < reading]
    return before[-1] if before else next(iter(likely), len(header.cells))


def guessed_layout(rows: Sequence[Row], needs_readings: bool) -> Layout:
    """For a table with no header. Its usual order is word, reading, accent."""
    width = max((len(row.cells) for row in rows), default=0)
    columns = [column for column in range(width) if _filled(rows, column)]
    while len(columns) > 1 and _only_labels(rows, *columns):
        del columns[0]
    word, reading = _word_and_reading(rows, columns or [0], needs_readings)
    last = max(word, reading)
    return Layout(word, reading, last + 1)


def holds_accents(rows: Sequence[Row], column: int) -> bool:
    """A column without any number holds remarks."""
    return any(map(_is_number, _filled(rows, column)))


def _is_number(cell: str) -> bool:
    return whole_number(cell) is not None


def _only_labels(rows: Sequence[Row], first: int, second: int, *others: int) -> bool:
    """Whether the first column numbers the rows. 110,ひゃくとおばん is a word and its reading."""
    cells = _filled(rows, first)
    numbers = all(map(_ROW_NUMBER.fullmatch, cells))
    if not numbers and not all(map(_CODE.fullmatch, cells)):
        return False
    if not _holds_readings(rows, second):
        return numbers or any(_holds_readings(rows, column) for column in others)
    if others and (_resemblance(rows, second, others[0]) or _resemblance(rows, others[0], second)):
        return True
    return _counts_up(cells) and not _ONE.match(_sound(rows[0].cell(second)))


def _counts_up(cells: list[str]) -> bool:
    return len(cells) > 1 and cells == [str(number + 1) for number in range(len(cells))]


def _word_and_reading(
    rows: Sequence[Row], columns: list[int], needs_readings: bool
) -> tuple[int, int]:
    first, *others = columns
    if not others:
        return first, first + 1
    if _holds_readings(rows, others[0]):
        return first, others[0]
    for reading in others[1:]:
        if _holds_readings(rows, reading):
            shares = {c: _resemblance(rows, c, reading) for c in columns if c < reading}
            if any(shares.values()):
                return max(shares, key=shares.__getitem__), reading
    # はし,橋 puts the reading first, but りんご,果物 is a word and a remark.
    wide = [row for row in rows if row.cell(others[0])]
    if mostly(_cells(wide, first), looks_like_reading):
        must_be = (
            needs_readings and len(wide) > 1 and not mostly(_cells(wide, others[0]), _is_number)
        )
        all_kana = all(map(looks_like_reading, _cells(wide, first)))
        is_input_method = mostly(_cells(wide, others[0] + 1), names_part_of_speech)
        if (must_be and all_kana) or is_input_method or _resemblance(wide, others[0], first):
            return others[0], first
    return first, first + 1


def _resemblance(rows: Sequence[Row], word: int, reading: int) -> float:
    """The share of the rows whose reading is much as MeCab's for the word, or 0 if it is small."""
    from tts_frontend.tagging.tagger import tag  # most tables are told without MeCab

    pairs = [(row.cell(word)[:40], row.cell(reading)[:80]) for row in rows[:_ROWS_COMPARED]]
    pairs = [pair for pair in pairs if all(pair)]
    resembling = 0
    for text, kana in pairs:
        said = _sound("".join(part.pron if part.known else part.surface for part in tag(text)))
        alike = SequenceMatcher(None, said, _sound(kana)).ratio() >= _LEAST_RESEMBLANCE
        resembling += bool(said) and alike and looks_like_reading(kana)
    share = resembling / max(len(pairs), 1)
    return share if share >= _LEAST_SHARE_RESEMBLING else 0


def _sound(kana: str) -> str:
    return fold(to_katakana(unicodedata.normalize("NFKC", kana)))


def _holds_readings(rows: Sequence[Row], column: int) -> bool:
    return mostly(_cells(rows, column), looks_like_reading)


def _cells(rows: Sequence[Row], column: int) -> list[str]:
    return [row.cell(column) for row in rows]


def _filled(rows: Sequence[Row], column: int) -> list[str]:
    return list(filter(None, _cells(rows, column)))
