"""Reading the tab-separated tables of `rules/`."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from tts_frontend.errors import FrontendError
from tts_frontend.kana import is_reading
from tts_frontend.pieces import Candidates, rank
from tts_frontend.resources import read_table_text

Entry = TypeVar("Entry")

#: The probability of a reading that a table gives with no alternative.
SURE = 0.999


def load_table(path: Path, columns: int, parse: Callable[..., Entry]) -> list[Entry]:
    """`parse(*cells)` of each row. Missing cells are "", and lines that start with "# " are notes.

    A ValueError from `parse` becomes an error that names the file and the line.
    """
    entries = []
    for number, line in enumerate(read_table_text(path).split("\n"), 1):
        if not line.strip() or line == "#" or line.startswith("# "):
            continue
        cells = line.rstrip("\t").split("\t")
        try:
            if len(cells) > columns:
                raise ValueError(f"{len(cells)} cells where at most {columns} are expected")
            entries.append(parse(*cells, *[""] * (columns - len(cells))))
        except ValueError as error:
            raise FrontendError(f"{path}, line {number}: {error}") from error
    return entries


def parse_choices(cell: str) -> list[tuple[str, float]]:
    """`ハッ|ハチ:0.4` gives ハッ 0.6 and ハチ 0.4: the first choice takes what the others leave."""
    first, *others = cell.split("|")
    choices = []
    for other in others:
        choice, _, probability = other.partition(":")
        if not probability.replace(".", "", 1).isdecimal():
            raise ValueError(f"'{other}' needs a probability, as in {choice}:0.1")
        choices.append((choice, float(probability)))
    left = SURE - sum(probability for _, probability in choices)
    if left <= 0:
        raise ValueError(f"the probabilities of '{cell}' leave nothing for the first choice")
    return [(first, left), *choices]


def checked_reading(kana: str) -> str:
    if not is_reading(kana):
        raise ValueError(f"'{kana}' is not a reading in katakana")
    return kana


def parse_readings(cell: str) -> Candidates:
    """The choices of a cell that holds only readings."""
    return rank((checked_reading(kana), p) for kana, p in parse_choices(cell))
