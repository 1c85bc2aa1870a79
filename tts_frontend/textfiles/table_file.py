"""A file that holds tables, be it text or a workbook."""

from functools import cached_property

from tts_frontend.textfiles.encoding import ZIP_SIGNATURE
from tts_frontend.textfiles.lines import FilePath, decode_lines, file_name, read_blocks
from tts_frontend.textfiles.omissions import Omissions, Place
from tts_frontend.textfiles.rows import Sheet, split_rows


class TableFile:
    """`lines` are for a caller that knows other formats too. A workbook has none."""

    def __init__(self, name: str, lines: list[str], workbook: bytes = b"") -> None:
        self.name = name
        self.lines = lines
        self.omissions = Omissions(name)
        self._workbook = workbook

    @cached_property
    def sheets(self) -> list[Sheet]:
        """Those that are not empty. A text file is one sheet without a name."""
        if self._workbook:
            from tts_frontend.textfiles.workbook import read_sheets  # openpyxl is slow to load

            return read_sheets(self._workbook, self.omissions)
        rows = list(split_rows(self.lines, self.name, self.omissions))
        return [Sheet("", rows, {})] if rows else []


def open_table(
    path: FilePath, encoding: str | None = None, *, past_damage: bool = False
) -> TableFile:
    """Read the whole file. With `past_damage`, a line that cannot be decoded is only rejected."""
    name, data = file_name(path), b"".join(read_blocks(path))
    if data.startswith(ZIP_SIGNATURE):
        return TableFile(name, [], data)
    lines = decode_lines(iter([data]), name, encoding, past_damage=past_damage)
    file = TableFile(name, list(lines))
    for index, line in enumerate(file.lines if past_damage else ()):
        if "\ufffd" in line:
            file.omissions.reject(Place(index + 1), "the line holds bytes that are not text")
            file.lines[index] = ""
    return file
