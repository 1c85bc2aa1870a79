"""Other programs' dictionaries, in and out."""

from tts_frontend.errors import FrontendError
from tts_frontend.textfiles import TableFile, open_table
from tts_frontend.textfiles.lines import FilePath
from tts_frontend.userdict.formats import bouyomi, ime, mecab, pls, sheet, voicevox
from tts_frontend.userdict.formats.imported import Imported, ReadAloud

__all__ = ["WRITERS", "Imported", "parse_words", "read_words"]

WRITERS = {"csv": sheet.write, "voicevox": voicevox.write}

_SAMPLE_ROWS = 50


def read_words(
    path: FilePath,
    encoding: str | None = None,
    *,
    skip_bad_rows: bool = False,
    read_aloud: ReadAloud | None = None,
) -> Imported:
    """The words of a file in any format that we know. A bad row is an error, unless skipped.

    `read_aloud` gives the kana of a replacement that is ordinary text, where a format allows one.
    """
    file = open_table(path, encoding, past_damage=skip_bad_rows)
    return _parse(file, skip_bad_rows, read_aloud)


def parse_words(text: str, name: str, *, skip_bad_rows: bool = False) -> Imported:
    return _parse(TableFile(name, text.split("\n")), skip_bad_rows, None)


def _parse(file: TableFile, skip_bad_rows: bool, read_aloud: ReadAloud | None) -> Imported:
    imported = Imported(file.omissions, read_aloud)
    text = "\n".join(file.lines)
    if document := next((form for form in (voicevox, pls) if form.recognizes(text)), None):
        for place, cause in file.omissions.rejected:  # damage, which may have cut any entry short
            imported.refuse(place.line, cause)
        document.parse(text, imported)
    elif bouyomi.recognizes(file.lines):
        bouyomi.parse(file.lines, imported)
    elif file.sheets:
        _parse_rows(file, imported)
    elif not file.omissions.rejected:
        raise FrontendError(f"{file.name} is empty; nothing was imported")
    imported.check_bad_rows(skip_bad_rows)
    return imported


def _parse_rows(file: TableFile, imported: Imported) -> None:
    for form in (mecab, ime):
        if all(form.recognizes(page.rows[:_SAMPLE_ROWS]) for page in file.sheets):
            for page in file.sheets:
                form.parse(page, imported)
            return
    sheet.parse(file, imported)
