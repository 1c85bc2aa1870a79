"""The model-labelled tables in `labelled/`."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from tts_frontend.tables import checked_reading, load_table

Row = TypeVar("Row")

#: A compound's reading when its spelling is better read word by word.
NOT_A_COMPOUND = "-"

_FOLDER = Path(__file__).with_name("labelled")


def _rows(prefix: str, columns: int, parse: Callable[..., Row]) -> list[Row]:
    paths = sorted(_FOLDER.glob(f"{prefix}*.tsv"))
    return [row for path in paths for row in load_table(path, columns, parse)]


def usual_readings() -> dict[str, list[str]]:
    """The readings that a spelling has as a word by itself, commonest first."""

    def parse(word: str, readings: str) -> tuple[str, list[str]]:
        return word, [checked_reading(kana) for kana in readings.split()]

    return dict(_rows("usual", 2, parse))


def labelled_phrases() -> list[tuple[str, str, list[str], list[str]]]:
    """Kanji, their reading, phrases in which _ stands for them, and words that tend to be near."""

    def parse(
        kanji: str, kana: str, phrases: str, cues: str
    ) -> tuple[str, str, list[str], list[str]]:
        return kanji, checked_reading(kana), phrases.split(), cues.split()

    return _rows("phrases", 4, parse)


def reviewed_compounds() -> dict[str, str]:
    def parse(spelling: str, kana: str) -> tuple[str, str]:
        return spelling, kana if kana == NOT_A_COMPOUND else checked_reading(kana)

    return dict(_rows("compounds", 2, parse))
