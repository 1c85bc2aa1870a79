"""The model-labelled tables in `rules/english/`, which overrule the packaged dictionaries."""

import re
from pathlib import Path

from tts_frontend.errors import FrontendError
from tts_frontend.pieces import Candidates
from tts_frontend.readers.alphabet.english.entries import Entry
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table, parse_readings

LABELLED_DIR = RULES_DIR / "english"

_SPELLING = re.compile(r"[A-Za-z0-9][A-Za-z0-9'.&+#/:! -]*")
# Only the words of this table inflect and make compounds.
_ORDINARY = "words"
_TABLES = ("acronyms", "names", _ORDINARY)


def labelled_entries(folder: Path = LABELLED_DIR) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    for path in (folder / f"{name}.tsv" for name in _TABLES):
        for spelling, readings in load_table(path, 2, _parse_row):
            if spelling in entries:
                raise FrontendError(f"{path}: {spelling} is listed twice")
            entries[spelling] = Entry(readings, ordinary=path.stem == _ORDINARY, labelled=True)
    return entries


def _parse_row(spelling: str, cell: str) -> tuple[str, Candidates]:
    if not _SPELLING.fullmatch(spelling):
        raise ValueError(f"'{spelling}' is not a word or a name in ASCII")
    readings = parse_readings(cell)
    if not all(kana for kana, _ in readings):
        raise ValueError(f"{spelling} has no reading")
    return spelling, readings
