"""Reading and checking the editable tables in `rules/alphabet/`."""

from collections.abc import Iterator
from pathlib import Path

from tts_frontend.errors import FrontendError
from tts_frontend.kana import is_katakana
from tts_frontend.pieces import Candidates, rank
from tts_frontend.resources import RULES_DIR
from tts_frontend.textfiles import read_lines

TABLES_DIR = RULES_DIR / "alphabet"


def table_rows(path: Path, columns: int) -> Iterator[tuple[str, list[str]]]:
    """Each row below the header, padded to `columns` cells, after its place for messages."""
    for number, line in enumerate(read_lines(path), 1):
        if number == 1 or not line.strip() or line.startswith("# "):
            continue
        where = f"{path}, line {number}"
        cells = [cell.strip() for cell in line.rstrip().split("\t")]
        if len(cells) > columns:
            raise FrontendError(f"{where}: {len(cells)} columns, but the table has {columns}")
        yield where, cells + [""] * (columns - len(cells))


def checked_kana(kana: object, where: str) -> str:
    if not isinstance(kana, str) or not is_katakana(kana):
        raise FrontendError(f"{where}: {kana!r} is not katakana")
    return kana


def weighted(cell: object, where: str) -> list[tuple[str, float]]:
    """Parse `a:0.9 b:0.1`. A choice without a probability has probability 1."""
    choices = []
    for choice in str(cell).split():
        name, colon, number = choice.partition(":")
        try:
            choices.append((name, float(number) if colon else 1.0))
        except ValueError:
            raise FrontendError(f"{where}: {number!r} is not a probability") from None
    shares = [share for _, share in choices]
    if not shares or not (min(shares) > 0 and sum(shares) <= 1.0001):
        raise FrontendError(f"{where}: needs choices whose probabilities sum to at most 1")
    return choices


def scored_kana(cell: object, where: str) -> Candidates:
    return rank((checked_kana(kana, where), share) for kana, share in weighted(cell, where))
