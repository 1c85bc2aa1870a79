"""The text that MS-IME, Google IME and Mozc export: reading, word, part of speech, comment."""

import re
from collections.abc import Sequence

from tts_frontend.textfiles import Row
from tts_frontend.textfiles.rows import READING_COLUMNS, WORD_COLUMNS, column_name
from tts_frontend.userdict.formats.imported import Imported, cell, mostly
from tts_frontend.userdict.word import UserWord

_BANNER = re.compile("!Microsoft IME|!!ATOK_TANGO")
_PART_OF_SPEECH = re.compile(
    "詞|名|姓|組織|固有|接[頭尾]|形容|顔文字|記号|短縮|抑制|サジェスト|アルファベット"
)
# Their first cell is a typing shortcut, such as "かお" or "めあど", not how the word is said.
_SHORTCUT = re.compile("顔文字|記号|短縮|抑制|サジェスト|句読点")
_TYPING_KEY = re.compile("[ぁ-ゖー゛]+")


def recognizes(sample: Sequence[Row]) -> bool:
    return any(_BANNER.match(row.cells[0]) for row in sample[:1]) or mostly(sample, _is_entry)


def _is_entry(row: Row) -> bool:
    part_of_speech = cell(row, 2)
    if not _TYPING_KEY.fullmatch(row.cells[0]):
        return bool(_SHORTCUT.match(part_of_speech)) and not _TYPING_KEY.fullmatch(row.cells[1])
    return bool(_PART_OF_SPEECH.search(part_of_speech))


def parse(rows: list[Row], imported: Imported) -> None:
    imported.format = "IME text"

    def take(row: Row) -> None:
        reading, spelling = row.cells[0], cell(row, 1)
        if row is rows[0] and _is_header(reading, spelling):
            return
        if _SHORTCUT.search(cell(row, 2)):
            imported.leave_out(row.line, "as a typing shortcut, not a pronunciation")
        else:
            imported.add(row.line, UserWord(spelling, reading))

    rows = imported.without_title([row for row in rows if not row.cells[0].startswith(("!", "#"))])
    imported.take_rows(rows, take)


def _is_header(reading: str, spelling: str) -> bool:
    return column_name(reading) in READING_COLUMNS and column_name(spelling) in WORD_COLUMNS
