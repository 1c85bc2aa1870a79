"""Counters that their neighbours give another reading, or tell from an ordinary word."""

import re
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from tts_frontend.readers.numbers.counters import Counter, counters, parse_usage
from tts_frontend.readers.numbers.cues import WINDOW, cue, ends_with
from tts_frontend.readers.numbers.word_lists import TABLES_DIR
from tts_frontend.tables import load_table


class _Sense(NamedTuple):
    before: re.Pattern[str] | None
    number: re.Pattern[str] | None
    after: re.Pattern[str] | None
    counter: Counter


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
    for sense in load_table(TABLES_DIR / "counter_senses.tsv", 7, _parse_sense):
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
def _numeral_words() -> list[tuple[list[str], re.Pattern[str], re.Pattern[str]]]:
    def parse(spellings: str, before: str, after: str) -> tuple:
        return spellings.split(), cue(before, before=True), cue(after)

    return load_table(TABLES_DIR / "numeral_words.tsv", 3, parse)


def is_number_here(counter: Counter, text: str, start: int, end: int) -> bool:
    """Whether the dictionary word at `text[start:end]` is really a number with this counter."""
    return any(
        after.match(text, end, end + WINDOW) and ends_with(before, text, start)
        for spellings, before, after in _numeral_words()
        if counter.text in spellings or "*" in spellings
    )
