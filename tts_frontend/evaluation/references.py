"""Reference files: id, text, reading, and sometimes a fourth column."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.kana import fold
from tts_frontend.textfiles import read_rows

_SPAN = re.compile("([0-9]{1,9}):([0-9]{1,9})")


class Reference(NamedTuple):
    """`accent` is the reading with prosody marks, or "" where the file has none.

    `span` is where the one word that `reading` is for lies, or None if it is for the whole text.
    """

    name: str
    text: str
    reading: str
    accent: str
    span: tuple[int, int] | None = None


def read_references(path: str) -> Iterator[Reference]:
    started = False
    for row in read_rows(path):
        name, text, reading, fourth = [*row.cells, "", "", ""][:4]
        # Folding would drop decomposed voicing marks and half-width kana.
        reading = unicodedata.normalize("NFKC", reading)
        if fold(reading):
            started = True
            span = _SPAN.fullmatch(fourth.strip())
            if span and not int(span[1]) < int(span[2]) <= len(text):
                raise FrontendError(f"{path}, line {row.line}: {span[0]} is no span of the text")
            accent = fourth if fourth.startswith("^") else ""
            yield Reference(name, text, reading, accent, span and (int(span[1]), int(span[2])))
        elif started:  # Rows before the first reference are a title or a header.
            raise FrontendError(f"{path}, line {row.line}: expected id, text and katakana reading")
    if not started:
        raise FrontendError(f"{path}: no row has an id, a text and a katakana reading")
