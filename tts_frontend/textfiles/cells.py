"""What the cells of a table hold."""

import re
import unicodedata
from collections.abc import Callable, Iterable

from tts_frontend.script import KANA

#: Stands in the place of the reading of a word that is not to be said.
SILENT = "(silent)"

_SILENT = re.compile(r"[(（](?:silent|無音|読まない)[)）]", re.IGNORECASE)
_KANA = f"{KANA}ｦ-ﾟ"
# Kana, with any marks of accent, pause or choice among them.
_READING = re.compile(rf"(?=.*[{_KANA}])(?:[{_KANA}_]|\W)++", re.DOTALL)
_WHOLE_NUMBER = re.compile(r"([-+]?[0-9]{1,9})(?:[.,]0*)?(?:[eE][-+]?0+)?")
_PART_OF_SPEECH = re.compile(
    "詞|名|姓|組織|固有|接[頭尾]|形容|顔文字|記号|短縮|抑制|サジェスト|アルファベット"
)
# A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first.
_FORMULA = re.compile("'*[-=+@]")


def says_silent(cell: str) -> bool:
    return _SILENT.fullmatch(cell) is not None


def looks_like_reading(cell: str) -> bool:
    return _READING.fullmatch(cell) is not None or says_silent(cell)


def names_part_of_speech(cell: str) -> bool:
    return _PART_OF_SPEECH.search(cell) is not None


def whole_number(cell: str) -> int | None:
    """However a spreadsheet has dressed it: ３, 3.0 or 3.00E+00."""
    found = _WHOLE_NUMBER.fullmatch(unicodedata.normalize("NFKC", cell))
    return int(found[1]) if found else None


def mostly(cells: Iterable[str], test: Callable[[str], object]) -> bool:
    """Whether any cell is filled, and at least half of those pass the test."""
    filled = [cell for cell in cells if cell]
    return 2 * sum(bool(test(cell)) for cell in filled) >= max(len(filled), 1)


def guard_formula(text: str) -> str:
    """The cell that a spreadsheet keeps as text. `unguard_formula` gives the text back."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguard_formula(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
