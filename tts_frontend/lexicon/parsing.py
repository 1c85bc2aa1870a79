"""Reads a word list, a table of readings, or a recogniser's lexicon."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence

from tts_frontend.errors import FrontendError
from tts_frontend.lexicon.entry import Entry, Lexicon
from tts_frontend.lexicon.expand import as_katakana
from tts_frontend.lexicon.phone_lines import NUMBER, detect_format, read_phone_lines
from tts_frontend.textfiles import WordRow, open_table, word_rows

INPUT_FORMATS = ("auto", "tsv", "kaldi", "julius", "htk", "voca")

_BETWEEN_READINGS = re.compile("[|/,;｜／，；]")


def read_lexicon(path: str, form: str = "auto", encoding: str | None = None) -> Lexicon:
    """Entries in the order of their first lines. All the lines of one word make one entry."""
    file = open_table(path, encoding)
    form = detect_format(file.lines) if form == "auto" else form
    if form == "tsv":
        return Lexicon(_table_entries(word_rows(file), file.name))
    if not file.lines and file.sheets:
        raise FrontendError(f"{file.name} is a workbook, and so no {form} lexicon")
    return read_phone_lines(file.lines, form, file.name)


def _table_entries(rows: Iterable[WordRow], name: str) -> list[Entry]:
    entries: dict[str, Entry] = {}
    for row in rows:
        try:
            if not row.word:
                raise FrontendError("the word is empty")
            entry = entries.setdefault(row.word, Entry(row.word, row.place))
            entry.readings.update(_readings([row.reading, *row.further]))
        except FrontendError as error:
            raise FrontendError(f"{name}, {row.place}: {error}") from None
    return list(entries.values())


def _readings(cells: Sequence[str]) -> Iterator[tuple[str, float | None]]:
    """The kana after a word, with the probability that may follow. Notes and counts are ignored."""
    for index, cell in enumerate(cells):
        if not cell or NUMBER.fullmatch(cell):
            continue
        try:
            readings = [as_katakana(part) for part in _BETWEEN_READINGS.split(cell) if part.strip()]
        except FrontendError:
            if index == 0:
                raise
            return
        following = "".join(cells[index + 1 : index + 2]).replace(",", ".")
        number = float(following) if NUMBER.fullmatch(following) else math.nan
        yield from ((kana, number if 0 < number <= 1 else None) for kana in readings)
