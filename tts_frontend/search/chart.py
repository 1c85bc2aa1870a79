"""The sounds of the IPA chart: where each one sits, and how to find them in a transcription."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from tts_frontend.errors import FrontendError
from tts_frontend.yaml_tables import open_table

VOWELS = "vowels"
#: The number that parts one word's sounds from the next word's.
EDGE = 0

_IGNORED = 255
# Stress, tone, fine diacritics and boundaries: categories that say nothing about a sound's cell.
_IGNORED_CATEGORIES = ("Lm", "M", "N", "P", "S", "Z", "C")
_PRIVATE_USE = 0xE000


class Cell(NamedTuple):
    """A place in one table. `marked` means voiced for a consonant and rounded for a vowel."""

    table: str
    row_name: str
    row: int
    column: int
    marked: bool


class Chart:
    """Numbers every sound from 1. A mark, such as ː, is a sound without a cell."""

    def __init__(self, data: Any) -> None:
        self.cells: dict[str, list[Cell]] = {}
        tables = [(name, rows, data["places"]) for name, rows in data["consonants"].items()]
        for table in [*tables, (VOWELS, data["vowels"], data["backness"])]:
            for sound, cell in _read_cells(*table):
                self.cells.setdefault(sound, []).append(cell)
        self.cells |= {mark: [] for mark in data["marks"]}
        self.sounds = ["\n", *self.cells]
        if len(self.sounds) > _IGNORED:
            raise ValueError(f"the chart has room for {_IGNORED - 1} sounds")
        self.numbers = {sound: number for number, sound in enumerate(self.sounds)}
        # An affricate's two letters become one, so that a whole list is encoded in one look-up.
        affricates = [sound for sound in self.sounds if len(sound) > 1]
        self._stand_ins = {sound: chr(_PRIVATE_USE + i) for i, sound in enumerate(affricates)}
        self._number_of_letter = np.full(0x10000, _IGNORED, dtype=np.uint8)
        for sound, number in self.numbers.items():
            self._number_of_letter[ord(self._stand_ins.get(sound, sound))] = number
        # Decomposing splits ç, which is a letter of its own.
        self._aliases: dict[str, str] = {"c\u0327": "ç", **data["aliases"]}
        self._alias = re.compile("|".join(map(re.escape, self._aliases)))

    def tidy(self, ipa: str) -> str:
        """A user's IPA in the chart's own letters, without stress, tone and fine diacritics."""
        letters = self._alias.sub(self._unalias, unicodedata.normalize("NFD", ipa))
        kept = []
        for letter in letters.replace("\n", " "):
            if letter in self.numbers or letter == ".":
                kept.append(letter)
            elif not unicodedata.category(letter).startswith(_IGNORED_CATEGORIES):
                raise FrontendError(f"{letter} is not a letter of the IPA")
        # An alias may have been parted by a tie bar.
        return self._alias.sub(self._unalias, "".join(kept))

    def encode(self, ipa: str) -> np.ndarray:
        """The number of each sound in tidy IPA; a line feed gives EDGE, and boundaries nothing."""
        for sound, stand_in in self._stand_ins.items():
            ipa = ipa.replace(sound, stand_in)
        letters = np.frombuffer(ipa.encode("utf-32-le"), dtype="<u4")
        numbers = self._number_of_letter.take(letters, mode="clip")
        return numbers[numbers != _IGNORED]

    def _unalias(self, found: re.Match[str]) -> str:
        return self._aliases[found[0]]


def _read_cells(table: str, rows: Any, columns: Sequence[str]) -> Iterator[tuple[str, Cell]]:
    for row, (row_name, cells) in enumerate(rows.items()):
        for column_name, text in cells.items():
            if column_name not in columns or text.count("/") != 1:
                raise ValueError(f"{row_name}, {column_name}: expected a known column and one /")
            for marked, sounds in enumerate(text.split("/")):
                cell = Cell(table, row_name, row, columns.index(column_name), bool(marked))
                yield from ((sound, cell) for sound in sounds.split())


@cache
def load_chart() -> Chart:
    with open_table("search/chart") as data:
        return Chart(data)
