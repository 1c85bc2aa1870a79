"""The words around a number that tell what kind of thing it is."""

import re
from enum import StrEnum
from functools import cache
from typing import Final

from tts_frontend.readers.numbers.word_lists import TABLES_DIR
from tts_frontend.readers.numbers.written_numerals import NUM
from tts_frontend.script import KANJI
from tts_frontend.tables import load_table

#: How many characters on each side of a number a cue may span.
WINDOW: Final = 16

_SIDES: Final = ("before", "after", "number")
_NEVER: Final = "(?!)"


class Kind(StrEnum):
    """The kinds of `cues.tsv`, which explains them."""

    DATE = "date"
    FRACTION = "fraction"
    RATIO = "ratio"
    DURATION = "duration"
    SCORE = "score"
    ADDRESS = "address"
    AVERAGE = "average"
    EVENT = "event"
    LINEUP = "lineup"
    SIGNED = "signed"
    EQUATION = "equation"
    NAME = "name"
    SOME_TIME = "some-time"
    DATE_FIELD = "date-field"
    WEEKDAY = "weekday"
    NOT_WEEKDAYS = "not-weekdays"
    RANGE = "range"
    SPEED = "speed"
    LIST = "list"


def cue(pattern: str, *, before: bool = False) -> re.Pattern[str]:
    """Compile a table's expression. One for the text before a place must end there."""
    try:
        expanded = pattern.replace("NUM", NUM).replace("KANJI", KANJI)
        return re.compile(f"(?:{expanded})\\Z" if before else expanded)
    except re.error as error:
        raise ValueError(f"'{pattern}' is not a regular expression: {error}") from error


def ends_with(pattern: re.Pattern[str], text: str, position: int) -> re.Match[str] | None:
    """Match a `before` cue against the text that leads up to the position."""
    return pattern.search(text, max(position - WINDOW, 0), position)


def suggests(kind: Kind, text: str, start: int, end: int) -> bool:
    """Whether `text[start:end]`, or the words around it, are a cue for that kind of number."""
    before, after, number = _patterns()[kind]
    return bool(
        (after and after.match(text, end, end + WINDOW))
        or (before and ends_with(before, text, start))
        or (number and number.fullmatch(text, start, end))
    )


def expression(kind: Kind, side: str) -> str:
    """One kind's cues for one side, to be built into a longer expression."""
    return cue(_expressions().get((kind, side), _NEVER)).pattern


@cache
def _patterns() -> dict[Kind, list[re.Pattern[str] | None]]:
    return {kind: [_pattern(kind, side) for side in _SIDES] for kind in Kind}


def _pattern(kind: Kind, side: str) -> re.Pattern[str] | None:
    rows = _expressions().get((kind, side))
    return cue(rows, before=side == "before") if rows else None


@cache
def _expressions() -> dict[tuple[Kind, str], str]:
    rows: dict[tuple[Kind, str], list[str]] = {}

    def parse(kind: str, side: str, pattern: str) -> None:
        if kind not in list(Kind) or side not in _SIDES:
            raise ValueError(
                f"a row starts with one of {', '.join(Kind)}, then one of {', '.join(_SIDES)}"
            )
        cue(pattern)
        rows.setdefault((Kind(kind), side), []).append(pattern)

    load_table(TABLES_DIR / "cues.tsv", 3, parse)
    return {key: "|".join(patterns) for key, patterns in rows.items()}
