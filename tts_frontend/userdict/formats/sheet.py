"""A plain sheet: word, reading and perhaps accent, as a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Callable, Iterable

from tts_frontend.errors import FrontendError
from tts_frontend.progress import progress
from tts_frontend.textfiles import TableFile, WordRow
from tts_frontend.textfiles.cells import SILENT, guard_formula, says_silent, whole_number
from tts_frontend.textfiles.word_table import entries
from tts_frontend.userdict.formats.imported import Imported
from tts_frontend.userdict.word import UserWord

_LOST_CHARACTER = re.compile(r"\A\?|\?[^ -~]|[^ -~]\?")
_NUMBER_OR_DATE = re.compile(r"(?:[-+\d.,/:%$¥\\()E 年月日]|[A-Z][a-z]{2}\b|[AP]M)+")
_MARKED_NUMBER = re.compile(r"【([^【】]*\d[^【】]*)】")


def parse(file: TableFile, imported: Imported) -> None:
    imported.format = "a sheet"
    untouched = 0
    for row in progress(list(entries(file, needs_readings=True)), "Importing"):
        if row.is_untouched:
            untouched += 1
            continue
        try:
            if row.read_as is not None and (spelling := _reviewed_spelling(row)) != row.word:
                imported.remark(row.place, f"took {row.word!r} for {spelling!r}, as in its context")
                row = row._replace(word=spelling)
            imported.add(row.place, _word(row))
        except FrontendError as error:
            imported.omissions.reject(row.place, str(error))
    if untouched:
        rows = "1 row that was" if untouched == 1 else f"{untouched:,} rows that were"
        imported.remark(None, f"left alone {rows} not corrected")


def _reviewed_spelling(row: WordRow) -> str:
    """Saved as CSV, 007 becomes 7, 1-2 a date, and a character that the encoding lacks a ?."""
    if _LOST_CHARACTER.search(row.word):
        raise FrontendError(
            f"{row.word!r} has lost a character; type it again, and save as .xlsx or CSV UTF-8"
        )
    marked = _MARKED_NUMBER.search(row.context)
    is_retyped = marked and marked[1] not in row.word and _NUMBER_OR_DATE.fullmatch(row.word)
    return marked[1] if marked and is_retyped else row.word


def _word(row: WordRow) -> UserWord:
    accent = whole_number(row.accent)
    if row.accent and accent is None:
        raise FrontendError(
            f"the accent of {row.word!r} must be a whole number, not {row.accent!r}"
        )
    if row.word and not row.reading:
        raise FrontendError(f"{row.word!r} has no reading (write {SILENT} if it is not to be said)")
    return typed_word(row.word, row.reading, accent)


def typed_word(spelling: str, reading: str, accent: int | None = None) -> UserWord:
    """The word for a row as `cells_of` gives it."""
    silent = says_silent(reading)
    return UserWord(spelling, "" if silent else reading, accent, silent=silent)


def cells_of(word: UserWord) -> list[str]:
    return [word.spelling, word.reading or SILENT, "" if word.accent is None else str(word.accent)]


def write(words: Iterable[UserWord], note: Callable[[str], object] | None = None) -> str:
    """CSV with a byte-order mark, without which Excel takes it for CP932. It holds any word."""
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(["word", "reading", "accent"])
    for spelling, *others in map(cells_of, words):
        writer.writerow([guard_formula(spelling), *others])
    return f"\ufeff{output.getvalue()}"
