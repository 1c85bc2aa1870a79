"""MeCab's CSV, with the columns of IPAdic (13), Open JTalk (15) or UniDic (21 and more)."""

import re
from collections.abc import Sequence

from tts_frontend.errors import FrontendError
from tts_frontend.textfiles import Place, Row
from tts_frontend.textfiles.columns import WORD_COLUMNS, column_name
from tts_frontend.textfiles.rows import Sheet
from tts_frontend.userdict.formats.imported import Imported, most_wide_rows
from tts_frontend.userdict.word import UserWord

_WHOLE_NUMBER = re.compile("-?[0-9]{1,9}")
_ID_OR_COST = re.compile(r"[-+.,E\d\s]*|\*")  # however a spreadsheet has dressed the number
_NUCLEUS = re.compile("([0-9]{1,3})(/[0-9]*|(,[0-9]+)*)")
_PART_OF_SPEECH, _READING, _PRONUNCIATION, _ACCENT = 4, 11, 12, 13
_UNIDIC_LEAST_COLUMNS, _UNIDIC_PRONUNCIATION = 21, 13
# By the number of columns, which grew between UniDic's versions.
_UNIDIC_ACCENT = {30: 27, 33: 28}
# ’ marks a devoiced vowel, and : parts the words of one entry.
_NOT_SOUNDS = re.compile("[’':]")


def recognizes(sample: Sequence[Row]) -> bool:
    return most_wide_rows(sample, _is_entry)


def _is_entry(row: Row) -> bool:
    # A number in place of the part of speech means that a comma in the word has shifted the row.
    named = len(row.cells) > _PART_OF_SPEECH and not row.cells[_PART_OF_SPEECH].isdigit()
    return named and all(map(_ID_OR_COST.fullmatch, row.cells[1:_PART_OF_SPEECH]))


def parse(sheet: Sheet, imported: Imported) -> None:
    imported.format = "MeCab CSV"

    def take(place: Place, row: Row) -> None:
        if row is first and not _is_entry(row) and column_name(row.cells[0]) in WORD_COLUMNS:
            return
        if not _is_entry(row) or len(row.cells) <= _READING:
            raise FrontendError(
                "a MeCab row is a word, two ids, a cost and at least eight features, "
                "the eighth being the reading"
            )
        cost = int(row.cells[3]) if _WHOLE_NUMBER.fullmatch(row.cells[3]) else 0
        reading, accent = _reading_and_accent(row)
        if "/" in reading and _NUCLEUS.fullmatch(reading):
            raise FrontendError(f"a column is missing, as {reading} stands in the reading's place")
        if reading in ("*", "、") and "記号" in row.cells[_PART_OF_SPEECH]:
            imported.omissions.leave_out(place, "as a symbol that is not said")
        else:
            word = UserWord(row.cells[0], _NOT_SOUNDS.sub("", reading), _nucleus(accent))
            imported.add(place, word, priority=-cost)

    first = next(row for row in sheet.rows if len(row.cells) > 1)
    imported.take_rows(sheet, take)


def _reading_and_accent(row: Row) -> tuple[str, str]:
    columns = len(row.cells)
    if columns >= _UNIDIC_LEAST_COLUMNS:
        return row.cells[_UNIDIC_PRONUNCIATION], row.cell(_UNIDIC_ACCENT.get(columns))
    said = row.cell(_PRONUNCIATION)
    return row.cells[_READING] if said in ("", "*") else said, row.cell(_ACCENT)


def _nucleus(accent: str) -> int | None:
    """Open JTalk writes nucleus/moras and UniDic a list. Several words have no one nucleus."""
    if found := _NUCLEUS.fullmatch(accent):
        return int(found[1])
    if "/" in accent and ":" not in accent and not accent.startswith("*"):
        raise FrontendError(f"the accent must be like 1/4, not {accent!r}")
    return None  # IPAdic dictionaries often keep a note of their own in this column
