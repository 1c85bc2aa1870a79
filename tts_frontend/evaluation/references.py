"""Reference files: id, text, reading, and sometimes a fourth column."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.kana import fold, to_katakana
from tts_frontend.script import has_kanji
from tts_frontend.textfiles import Place, open_table
from tts_frontend.textfiles.cells import looks_like_reading, mostly
from tts_frontend.textfiles.lines import FilePath
from tts_frontend.textfiles.omissions import Omissions
from tts_frontend.textfiles.word_table import Table, tables

_SPAN = re.compile("([0-9]{1,9}):([0-9]{1,9})")
_SAMPLE_ROWS = 200
_USUAL_READING_COLUMN = 2


class Reference(NamedTuple):
    """`accent` is the reading with prosody marks, or "" where the file has none.

    `span` is where the one word that `reading` is for lies, or None if it is for the whole text.
    """

    name: str
    text: str
    reading: str
    accent: str
    span: tuple[int, int] | None = None


def read_references(path: FilePath, encoding: str | None = None) -> Iterator[Reference]:
    file = open_table(path, encoding)
    references = [row for table in tables(file) for row in _references(table, file.omissions)]
    if not references and not file.omissions.rejected:
        raise FrontendError(f"{file.name}: no row has an id, a text and a katakana reading")
    file.omissions.settle()
    return iter(references)


def _references(table: Table, omissions: Omissions) -> Iterator[Reference]:
    columns = _columns(table)
    started = table.header is not None
    for row in table.rows:
        place = Place(row.line, table.sheet.name)
        name, text, reading, fourth = map(row.cell, columns)
        # Folding would drop hiragana, decomposed voicing marks and half-width kana.
        reading = to_katakana(unicodedata.normalize("NFKC", reading))
        found = _SPAN.fullmatch(fourth)
        span = (int(found[1]), int(found[2])) if found else None
        if fault := table.sheet.fault(row, *columns[1:]):
            omissions.reject(place, fault)
        elif span and not span[0] < span[1] <= len(text):
            omissions.reject(place, f"{fourth} is no span of the text")
        elif text and fold(reading) and (started or not has_kanji(reading)):
            started = True
            accent = fourth if fourth.startswith("^") else ""
            yield Reference(name or str(row.line), text, reading, accent, span)
        elif started:
            omissions.reject(place, "expected id, text and katakana reading")
        else:
            omissions.leave_out(place, "as a title or header")


def _columns(table: Table) -> tuple[int | None, int, int, int]:
    """Those of the id, which a table may lack, the text, the reading, and the accent or span."""
    text, reading, accent = table.layout[:3]
    if reading is None or (table.header is None and reading > text):
        # The text may be kana too, so out of its usual place the reading is the last that is.
        rows = table.rows[:_SAMPLE_ROWS]
        in_kana = [
            column
            for column in range(1, max((len(row.cells) for row in rows), default=0))
            if mostly((row.cell(column) for row in rows), _is_plain_reading)
        ]
        usual = _USUAL_READING_COLUMN
        reading = usual if usual in in_kana or not in_kana else in_kana[-1]
        text, accent = reading - 1, None
    first = min(text, reading)
    return first - 1 if first else None, text, reading, accent or max(text, reading) + 1


def _is_plain_reading(cell: str) -> bool:
    return looks_like_reading(cell) and not cell.startswith("^")
