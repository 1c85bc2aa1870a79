"""Word lists and texts, as the command line and the daemon take them from files."""

from typing import TYPE_CHECKING

from tts_frontend.errors import FrontendError
from tts_frontend.progress import progress
from tts_frontend.search.sound_index import Entry
from tts_frontend.search.storage import FilePath, is_index
from tts_frontend.search.transcribe import is_ipa, written_kana
from tts_frontend.search.twister_index import TwisterIndex
from tts_frontend.textfiles import file_name, read_lines, read_rows

if TYPE_CHECKING:
    from tts_frontend.frontend import Frontend


def read_entries(path: FilePath, language: str = "ja") -> list[Entry]:
    """The first cell of each row, with the second as its reading where that is kana or IPA."""
    rows = list(read_rows(path))
    # A spreadsheet's table need not start in its first column.
    margin = min((cells.index(next(filter(None, cells))) for _, cells in rows), default=0)
    entries: list[Entry] = []
    for line, cells in rows:
        text, *others = cells[margin:]
        if not text:
            raise FrontendError(f"{file_name(path)}, line {line}: the first cell holds no word")
        has_reading = others and (written_kana(others[0]) or is_ipa(others[0], language))
        entries.append((text, others[0]) if has_reading else text)
    return entries


def open_twisters(
    path: FilePath,
    frontend: "Frontend | None" = None,
    *,
    method: str | None = None,
    ngram: int | None = None,
    min_length: int = 1,
) -> TwisterIndex:
    """Index a text file, or load a saved index, which keeps its own settings by default."""
    if not is_index(path):
        lines = progress(read_lines(path), "reading")
        return TwisterIndex(
            lines, frontend, method=method or "jpma-1", ngram=ngram, min_length=min_length
        )
    if min_length > 1:
        raise FrontendError(f"{path} is a saved index; the least length is set when one is built")
    index = TwisterIndex.load(path, frontend)
    return index.with_method(method or index.method, ngram)
