"""Word lists and texts, as the command line and the daemon take them from files."""

from typing import TYPE_CHECKING

from tts_frontend.errors import FrontendError
from tts_frontend.progress import progress
from tts_frontend.search.sound_index import Entry
from tts_frontend.search.storage import FilePath, is_index
from tts_frontend.search.transcribe import is_ipa, written_kana
from tts_frontend.search.twister_index import TwisterIndex
from tts_frontend.textfiles import file_name, read_lines, read_word_table

if TYPE_CHECKING:
    from tts_frontend.frontend import Frontend


def read_entries(path: FilePath, language: str = "ja", encoding: str | None = None) -> list[Entry]:
    """The word of each row, with its reading where that is kana or IPA."""
    entries: list[Entry] = []
    for place, word, reading, *_ in read_word_table(path, encoding):
        if not word:
            raise FrontendError(f"{file_name(path)}, {place}: the row holds no word")
        has_reading = reading and (written_kana(reading) or is_ipa(reading, language))
        entries.append((word, reading) if has_reading else word)
    return entries


def open_twisters(
    path: FilePath,
    frontend: "Frontend | None" = None,
    *,
    method: str | None = None,
    ngram: int | None = None,
    min_length: int = 1,
    encoding: str | None = None,
) -> TwisterIndex:
    """Index a text file, or load a saved index, which keeps its own settings by default."""
    if not is_index(path):
        lines = progress(read_lines(path, encoding), "reading")
        return TwisterIndex(
            lines, frontend, method=method or "jpma-1", ngram=ngram, min_length=min_length
        )
    if min_length > 1:
        raise FrontendError(f"{path} is a saved index; the least length is set when one is built")
    index = TwisterIndex.load(path, frontend)
    return index.with_method(method or index.method, ngram)
