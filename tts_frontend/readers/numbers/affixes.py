"""What is said with a number: the suffixes of its counter, and a word before it."""

import re
from functools import cache
from typing import NamedTuple

from tts_frontend.readers.numbers.cues import cue
from tts_frontend.readers.numbers.speech import Speech, word
from tts_frontend.readers.numbers.word_lists import TABLES_DIR
from tts_frontend.tables import load_table


class Suffix(NamedTuple):
    text: str
    speech: Speech
    before: re.Pattern[str] | None


@cache
def suffixes() -> dict[str, list[Suffix]]:
    """By first character, longest first."""

    def parse(spellings: str, reading: str, before: str) -> list[Suffix]:
        pattern = cue(before, before=True) if before else None
        return [Suffix(text, word(text, reading), pattern) for text in spellings.split()]

    rows = load_table(TABLES_DIR / "counter_suffixes.tsv", 3, parse)
    indexed: dict[str, list[Suffix]] = {}
    for suffix in sorted((one for row in rows for one in row), key=lambda one: -len(one.text)):
        indexed.setdefault(suffix.text[0], []).append(suffix)
    return indexed


@cache
def prefixes() -> dict[str, list[tuple[re.Pattern[str], Speech]]]:
    """By word: what must follow it, and how it is then said."""
    indexed: dict[str, list[tuple[re.Pattern[str], Speech]]] = {}

    def parse(text: str, reading: str, after: str) -> None:
        if len(text) != 1 or not reading or not after:
            raise ValueError("a row is one character, its reading and what follows it")
        indexed.setdefault(text, []).append((cue(after), word(text, reading)))

    load_table(TABLES_DIR / "prefixes.tsv", 3, parse)
    return indexed
