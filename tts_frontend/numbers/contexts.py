"""The tables that look at a counter's neighbours: its other senses, its suffixes, and labels."""

import re
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from tts_frontend.numbers.counters import Counter, counters, parse_usage
from tts_frontend.numbers.speech import Speech, word
from tts_frontend.numbers.written import NUM
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table

#: How many characters on each side of a number a cue may span.
WINDOW = 16
KINDS = (
    "date",
    "fraction",
    "ratio",
    "duration",
    "score",
    "address",
    "average",
    "event",
    "lineup",
    "signed",
)
STYLES = ("plain", "english", "code", "short-code", "digits", "version", "era")


class _Sense(NamedTuple):
    before: re.Pattern[str] | None
    number: re.Pattern[str] | None
    after: re.Pattern[str] | None
    counter: Counter


class Suffix(NamedTuple):
    text: str
    speech: Speech
    before: re.Pattern[str] | None


class Label(NamedTuple):
    style: str
    #: None for a Japanese word, which the Japanese reader has already said.
    speech: Speech | None


def cue(pattern: str, *, before: bool = False) -> re.Pattern[str]:
    """Compile a table's expression. One for the text before a place must end there."""
    try:
        expanded = pattern.replace("NUM", NUM)
        return re.compile(f"(?:{expanded})\\Z" if before else expanded)
    except re.error as error:
        raise ValueError(f"'{pattern}' is not a regular expression: {error}") from error


def ends_with(pattern: re.Pattern[str], text: str, position: int) -> re.Match[str] | None:
    """Match a `before` cue against the text that leads up to the position."""
    return pattern.search(text, max(position - WINDOW, 0), position)


def _parse_sense(text: str, before: str, number: str, after: str, *cells: str) -> _Sense:
    if text not in counters():
        raise ValueError(f"'{text}' is not in counters.tsv")
    usage = parse_usage(*cells)
    usual = [replace(old, share=old.share * (1 - usage.share)) for old in counters()[text].usages]
    return _Sense(
        cue(before, before=True) if before else None,
        cue(number) if number else None,
        cue(after) if after else None,
        Counter(text, (usage, *usual)),
    )


@cache
def _senses() -> dict[str, list[_Sense]]:
    senses: dict[str, list[_Sense]] = {}
    for sense in load_table(RULES_DIR / "counter_senses.tsv", 7, _parse_sense):
        senses.setdefault(sense.counter.text, []).append(sense)
    return senses


def in_context(counter: Counter, text: str, start: int, number: str, end: int) -> Counter:
    """The counter as it is read when it and its number cover `text[start:end]`."""
    for sense in _senses().get(counter.text, ()):
        if (
            (sense.number is None or sense.number.fullmatch(number))
            and (sense.after is None or sense.after.match(text, end, end + WINDOW))
            and (sense.before is None or ends_with(sense.before, text, start))
        ):
            return sense.counter
    return counter


@cache
def _kind_cues() -> dict[tuple[str, str], re.Pattern[str]]:
    def parse(kind: str, side: str, pattern: str) -> tuple[tuple[str, str], str]:
        if kind not in KINDS or side not in ("before", "after"):
            raise ValueError(f"a row starts with one of {', '.join(KINDS)}, then before or after")
        cue(pattern)
        return (kind, side), pattern

    patterns: dict[tuple[str, str], list[str]] = {}
    for key, pattern in load_table(RULES_DIR / "number_cues.tsv", 3, parse):
        patterns.setdefault(key, []).append(pattern)
    return {key: cue("|".join(rows), before=key[1] == "before") for key, rows in patterns.items()}


def suggests(kind: str, text: str, start: int, end: int) -> bool:
    """Whether the words around `text[start:end]` are a cue for that kind of number."""
    before, after = _kind_cues().get((kind, "before")), _kind_cues().get((kind, "after"))
    return bool(
        (after and after.match(text, end, end + WINDOW))
        or (before and ends_with(before, text, start))
    )


@cache
def _number_cues() -> list[tuple[list[str], re.Pattern[str], re.Pattern[str]]]:
    def parse(spellings: str, before: str, after: str) -> tuple:
        return spellings.split(), cue(before, before=True), cue(after)

    return load_table(RULES_DIR / "numeral_words.tsv", 3, parse)


def is_number_here(counter: Counter, text: str, start: int, end: int) -> bool:
    """Whether the dictionary word at `text[start:end]` is really a number with this counter."""
    return any(
        after.match(text, end, end + WINDOW) and ends_with(before, text, start)
        for spellings, before, after in _number_cues()
        if counter.text in spellings or "*" in spellings
    )


@cache
def suffixes() -> dict[str, list[Suffix]]:
    """By first character, longest first."""

    def parse(spellings: str, reading: str, before: str) -> list[Suffix]:
        pattern = cue(before, before=True) if before else None
        return [Suffix(text, word(text, reading), pattern) for text in spellings.split()]

    rows = load_table(RULES_DIR / "counter_suffixes.tsv", 3, parse)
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

    load_table(RULES_DIR / "number_prefixes.tsv", 3, parse)
    return indexed


@cache
def labels() -> dict[str, Label]:
    def parse(spellings: str, style: str, reading: str) -> list[tuple[str, Label]]:
        if style not in STYLES:
            raise ValueError(f"the style must be one of {', '.join(STYLES)}, not '{style}'")
        return [
            (text, Label(style, word(text, reading) if reading else None))
            for text in spellings.split()
        ]

    return dict(
        pair for row in load_table(RULES_DIR / "number_labels.tsv", 3, parse) for pair in row
    )


@cache
def _label_before() -> re.Pattern[str]:
    spellings = "|".join(map(re.escape, labels()))
    return cue(f"(?<![A-Za-z])({spellings})([ :「(]*|[はがをも]、?[ 「]?)", before=True)


def style_before(text: str, start: int) -> str:
    """The style that the words before a number ask for."""
    found = ends_with(_label_before(), text, start)
    if found is None:
        return "plain"
    style = labels()[found[1]].style
    # ベスト8 is a name, but トップは8 is a sentence.
    return "plain" if style in ("english", "era", "digits") and found[2].strip() else style
