"""The text that input methods export: reading, word, part of speech, comment."""

import re
from collections.abc import Sequence

from tts_frontend.errors import FrontendError
from tts_frontend.script import has_kanji
from tts_frontend.textfiles import Place, Row
from tts_frontend.textfiles.cells import looks_like_reading, names_part_of_speech
from tts_frontend.textfiles.columns import READING_COLUMNS, WORD_COLUMNS, column_name
from tts_frontend.textfiles.rows import Sheet
from tts_frontend.userdict.formats.imported import Imported, most_wide_rows
from tts_frontend.userdict.formats.shortcuts import is_shortcut
from tts_frontend.userdict.word import UserWord

_BANNER = re.compile("!Microsoft IME|!!ATOK_TANGO|# Gboard Dictionary")
# Their first cell is a typing shortcut, such as "かお" or "めあど", not how the word is said.
_SHORTCUT = re.compile("顔文字|記号|短縮|抑制|サジェスト|句読点")
_TYPING_KEY = re.compile("[ぁ-ゖー゛ヴ]*[ぁ-ゖ][ぁ-ゖー゛ヴ]*")
_LONGEST_SHOWN = 30


def recognizes(sample: Sequence[Row]) -> bool:
    has_banner = any(_BANNER.match(row.cells[0]) for row in sample[:1])
    return has_banner or (most_wide_rows(sample, _may_be_entry) and any(map(_is_entry, sample)))


def _is_entry(row: Row) -> bool:
    is_key = _TYPING_KEY.fullmatch(row.cells[0]) or _SHORTCUT.match(row.cell(2))
    return bool(is_key) and _may_be_entry(row)


def _may_be_entry(row: Row) -> bool:
    """A sheet of word, reading and class has the same third column."""
    if not names_part_of_speech(row.cell(2)):
        return False
    if _TYPING_KEY.fullmatch(row.cells[0]):
        return True
    return not has_kanji(row.cells[0]) and not looks_like_reading(row.cells[1])


def parse(sheet: Sheet, imported: Imported) -> None:
    imported.format = "IME text"

    def take(place: Place, row: Row) -> None:
        key, spelling = row.cells[0], row.cell(1)
        if row is rows[0] and _is_header(key, spelling):
            return
        if not key or not spelling:
            raise FrontendError("a row of an input method's file is a reading, a tab and a word")
        if _SHORTCUT.search(row.cell(2)) or is_shortcut(key, spelling):
            shown = f"{spelling[:_LONGEST_SHOWN]!r} ({key[:_LONGEST_SHOWN]})"
            imported.remark(place, f"left out {shown} as a typing shortcut, not a pronunciation")
        else:
            imported.add(place, UserWord(spelling, key))

    rows = [row for row in sheet.rows if not row.cells[0].startswith(("!", "#"))]
    imported.take_rows(sheet._replace(rows=rows), take)


def _is_header(reading: str, spelling: str) -> bool:
    return column_name(reading) in READING_COLUMNS and column_name(spelling) in WORD_COLUMNS
