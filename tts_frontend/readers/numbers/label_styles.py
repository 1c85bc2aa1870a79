"""Labels before a number, and the style in which each has it said."""

import re
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from tts_frontend.readers.numbers.cues import cue, ends_with
from tts_frontend.readers.numbers.speech import Speech, word
from tts_frontend.readers.numbers.word_lists import TABLES_DIR
from tts_frontend.tables import load_table


class Style(StrEnum):
    """The styles of `labels.tsv`, which explains them."""

    PLAIN = "plain"
    ENGLISH = "english"
    CODE = "code"
    SHORT_CODE = "short-code"
    DIGITS = "digits"
    VERSION = "version"
    ERA = "era"


class Label(NamedTuple):
    style: Style
    #: None for a Japanese word, which the Japanese reader has already said.
    speech: Speech | None


@cache
def labels() -> dict[str, Label]:
    def parse(spellings: str, style: str, reading: str) -> list[tuple[str, Label]]:
        if style not in list(Style):
            raise ValueError(f"the style must be one of {', '.join(Style)}, not '{style}'")
        return [
            (text, Label(Style(style), word(text, reading) if reading else None))
            for text in spellings.split()
        ]

    return dict(pair for row in load_table(TABLES_DIR / "labels.tsv", 3, parse) for pair in row)


@cache
def _label_before() -> re.Pattern[str]:
    spellings = "|".join(map(re.escape, labels()))
    return cue(f"(?<![A-Za-z])({spellings})([ :「(]*|[はがをも]、?[ 「]?)", before=True)


def style_before(text: str, start: int) -> Style:
    """The style that the words before a number ask for."""
    found = ends_with(_label_before(), text, start)
    if found is None:
        return Style.PLAIN
    style = labels()[found[1]].style
    # ベスト8 is a name, but トップは8 is a sentence.
    must_adjoin = style in (Style.ENGLISH, Style.ERA, Style.DIGITS)
    return Style.PLAIN if must_adjoin and found[2].strip() else style
