"""The words that the signs of a notation are said as: カラ for 〜, タイ for the colon of 16:9."""

from functools import cache
from typing import Final

from tts_frontend.pieces import Role
from tts_frontend.readers.numbers.speech import Speech, word
from tts_frontend.readers.numbers.word_lists import TABLES_DIR, named_entry
from tts_frontend.tables import load_table

_PATH: Final = TABLES_DIR / "notation_words.tsv"


def words_for(use: str) -> dict[str, Speech]:
    """By spelling, in the order of the table."""
    return named_entry(_uses(), use, _PATH)


def word_for(use: str) -> Speech:
    """For a use that has one row."""
    return next(iter(words_for(use).values()))


@cache
def _uses() -> dict[str, dict[str, Speech]]:
    uses: dict[str, dict[str, Speech]] = {}

    def parse(use: str, spellings: str, reading: str, role: str) -> None:
        if not spellings.strip() or not reading:
            raise ValueError("a row is a use, its spellings and their reading")
        said = word(spellings.split()[0], reading, Role(role) if role else Role.WORD)
        uses.setdefault(use, {}).update(dict.fromkeys(spellings.split(), said))

    load_table(_PATH, 4, parse)
    return uses


THROUGH: Final = word_for("through")
MINUS: Final = word_for("minus")
PAUSE: Final = word_for("pause")
OF: Final = word_for("of")
POINT: Final = word_for("point")
