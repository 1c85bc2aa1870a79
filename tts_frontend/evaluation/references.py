"""Reference files: id, text, reading, and sometimes a fourth column."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.kana import fold
from tts_frontend.textfiles import read_rows


class Reference(NamedTuple):
    """`accent` is the reading with prosody marks, or "" where the file has none."""

    name: str
    text: str
    reading: str
    accent: str


def read_references(path: str) -> Iterator[Reference]:
    started = False
    for row in read_rows(path):
        name, text, reading, fourth = [*row.cells, "", "", ""][:4]
        # Folding would drop decomposed voicing marks and half-width kana.
        reading = unicodedata.normalize("NFKC", reading)
        if fold(reading):
            started = True
            yield Reference(name, text, reading, fourth if fourth.startswith("^") else "")
        elif started:  # Rows before the first reference are a title or a header.
            raise FrontendError(f"{path}, line {row.line}: expected id, text and katakana reading")
    if not started:
        raise FrontendError(f"{path}: no row has an id, a text and a katakana reading")
