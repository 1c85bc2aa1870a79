"""The sheets of an Excel workbook, with each cell as the text that it shows."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import EMPTY_CELL
from openpyxl.utils import get_column_letter
from openpyxl.utils.escape import unescape

from tts_frontend.errors import FrontendError
from tts_frontend.textfiles.omissions import Omissions
from tts_frontend.textfiles.rows import Row, Sheet, trimmed_cells

# A sheet of 100,000 words unpacks to about 25 MB, which is ten times its size in the file.
_MOST_BYTES = 200_000_000
_MOST_GROWTH = 100
_ALWAYS_ALLOWED_BYTES = 10_000_000
_MOST_ROWS = 1 << 20  # Excel's own limit
_MOST_COLUMNS = 64
_PLAIN_FORMAT = re.compile(r"(?P<commas>#,##)?(?P<whole>0+)(?:\.(?P<decimals>0+))?(?P<percent>%?)")
_TIMES = (datetime.date, datetime.time, datetime.timedelta)


def read_sheets(data: bytes, omissions: Omissions) -> list[Sheet]:
    """The sheets that are shown and not empty."""
    try:
        _check_size(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no text
            return list(_sheets(data, omissions))
    except FrontendError as error:
        raise FrontendError(f"{omissions.name}: {error}") from None
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise FrontendError(
            f"{omissions.name}: not an Excel workbook (.xlsx), or a damaged one; "
            "save it again as .xlsx or CSV"
        ) from error


def _check_size(data: bytes) -> None:
    # zipfile never gives more of a member than the size that is listed for it.
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        size = sum(member.file_size for member in archive.infolist())
    if size > min(_MOST_BYTES, max(_ALWAYS_ALLOWED_BYTES, _MOST_GROWTH * len(data))):
        raise FrontendError(f"the workbook unpacks to {size / 1e6:,.0f} MB; save its table as CSV")


def _sheets(data: bytes, omissions: Omissions) -> Iterator[Sheet]:
    with closing(_open(data, formulas=False)) as book:
        for page in book.worksheets:
            sheet, valueless = _sheet(page)
            if page.sheet_state != "visible":
                if sheet.rows:
                    omissions.leave_out(None, f"the hidden sheet {sheet.name!r}")
                continue
            if valueless:
                sheet = _with_unworked_formulas(sheet, valueless, data)
            if sheet.rows:
                yield sheet


def _open(data: bytes, formulas: bool) -> Any:
    return load_workbook(io.BytesIO(data), read_only=True, data_only=not formulas, keep_links=False)


def _rows(page: Any) -> Iterator[tuple[int, tuple[Any, ...]]]:
    page.reset_dimensions()  # some programs state them wrongly
    for line, cells in enumerate(page.iter_rows(max_col=_MOST_COLUMNS), 1):
        if line > _MOST_ROWS:
            raise FrontendError(f"the sheet {page.title!r} has more rows than Excel allows")
        yield line, cells


def _sheet(page: Any) -> tuple[Sheet, set[tuple[int, int]]]:
    """The sheet, and the cells that are stored with no value, which may be formulas."""
    sheet = Sheet(page.title, [], {})
    valueless = set()
    for line, cells in _rows(page):
        texts: list[str] = []
        for column, cell in enumerate(cells):
            if cell is EMPTY_CELL:
                continue
            texts += [""] * (column - len(texts)) + [_text(cell)]
            if cell.value is None and cell.data_type == "n":
                valueless.add((line, column))
            elif cause := _fault(cell):
                sheet.faults[line, column] = f"{_cell_name(line, column)} {cause}"
        if texts := trimmed_cells(texts):
            sheet.rows.append(Row(line, texts))
    return sheet, valueless


def _with_unworked_formulas(sheet: Sheet, valueless: set[tuple[int, int]], data: bytes) -> Sheet:
    """A program other than a spreadsheet saves a formula without its result."""
    rows = {row.line: row.cells for row in sheet.rows}
    with closing(_open(data, formulas=True)) as book:
        for line, cells in _rows(book[sheet.name]):
            for column, cell in enumerate(cells):
                if cell.data_type == "f" and (line, column) in valueless:
                    texts = rows.setdefault(line, [])
                    texts += [""] * (column + 1 - len(texts))
                    texts[column] = "="
                    sheet.faults[line, column] = (
                        f"{_cell_name(line, column)} is a formula with no saved result; "
                        "open and save the file in a spreadsheet, or make the cell text"
                    )
    return sheet._replace(rows=[Row(line, rows[line]) for line in sorted(rows)])


def _cell_name(line: int, column: int) -> str:
    return f"cell {get_column_letter(column + 1)}{line}"


def _fault(cell: Any) -> str:
    if cell.data_type == "e":
        return f"holds the error {cell.value}"
    if isinstance(cell.value, _TIMES):
        # Whether 1/2, 1-2 or 1月2日 was typed is lost.
        return "has become a date or a time; format it as text and type it again"
    return ""


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return _number(value, cell.number_format)
    return unescape(str(value)).replace("\r\n", "\n")


def _number(value: float, number_format: str) -> str:
    """007, 1,000 and 100% are kept as numbers with a format."""
    found = _PLAIN_FORMAT.fullmatch(number_format or "")
    if found is None:
        return f"{value:.15g}"
    decimals = len(found["decimals"] or "")
    if found["percent"]:
        return f"{value:.{decimals}%}"
    return f"{value:0{len(found['whole'])}{',' * bool(found['commas'])}.{decimals}f}"
