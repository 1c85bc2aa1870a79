"""Other programs' dictionaries, in and out."""

from tts_frontend.errors import FrontendError
from tts_frontend.textfiles import file_name, read_text, split_rows
from tts_frontend.textfiles.lines import FilePath
from tts_frontend.userdict.formats import ime, mecab, sheet, voicevox
from tts_frontend.userdict.formats.imported import Imported

__all__ = ["WRITERS", "Imported", "parse_words", "read_words"]

WRITERS = {"csv": sheet.write, "voicevox": voicevox.write}

_SAMPLE_ROWS = 50


def read_words(path: FilePath) -> Imported:
    """The words of a file in any format and encoding that we know, or an error if a row is bad."""
    return parse_words(read_text(path), file_name(path))


def parse_words(text: str, name: str) -> Imported:
    if not text.strip():
        raise FrontendError(f"{name} is empty; nothing was imported")
    imported = Imported(name)
    if voicevox.recognizes(text):
        voicevox.parse(text, imported)
    elif text.lstrip().startswith("<?xml"):
        raise FrontendError(f"{name}: XML is not a format that can be imported; save it as CSV")
    else:
        rows = list(split_rows(text.split("\n"), name))
        sample = rows[:_SAMPLE_ROWS]
        layout = next((module for module in (mecab, ime) if module.recognizes(sample)), sheet)
        layout.parse(rows, imported)
    imported.refuse_bad_rows()
    return imported
