"""Counters and their sound changes, as the tables in `rules/` give them."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Final, NamedTuple

from tts_frontend.kana import to_phonemes
from tts_frontend.pieces import Candidates
from tts_frontend.readers.numbers.numerals import integer_parts
from tts_frontend.readers.numbers.word_lists import TABLES_DIR
from tts_frontend.tables import load_table, parse_choices, parse_readings

UNCHANGED: Final = "-"
DOUBLED: Final = "ッ"

_BASE_GROUPS: Final = ("sino", "loan", "native", "english", "fixed")
_FORM: Final = re.compile("(-|[ァ-ヴー]+)([゛゜]?)(?:/([ァ-ヴー]*))?")


class Form(NamedTuple):
    """What the numeral becomes, a voicing mark for the counter, and what replaces the counter."""

    numeral: str
    mark: str
    counter: str | None


#: By whole number in kanji (二十) or by ending (*十): its forms with their probabilities.
Forms = dict[str, list[tuple[Form, float]]]


@dataclass(frozen=True, slots=True, eq=False)
class Usage:
    """One way to read a counter."""

    readings: Candidates
    forms: Forms
    share: float = 1.0


@dataclass(frozen=True, slots=True, eq=False)
class Counter:
    text: str
    usages: tuple[Usage, ...]


def _parse_form(cell: str) -> tuple[str, list[tuple[Form, float]]]:
    number, _, choices = cell.partition("=")
    ending, digits = number.startswith("*"), number.removeprefix("*")
    if digits.isascii() and digits.isdecimal():
        key = "".join([part.text for part in integer_parts(digits)])
    elif ending and digits in tuple("何数万億兆"):
        key = digits
    else:
        raise ValueError(f"'{number}' is not a number or an ending")
    forms = []
    for choice, probability in parse_choices(choices):
        found = _FORM.fullmatch(choice)
        if found is None:
            raise ValueError(f"'{choice}' in '{cell}' is not a form")
        forms.append((Form(*found.groups()), probability))
    return "*" * ending + key, forms


@cache
def _groups() -> list[tuple[str, list[str], Forms]]:
    def parse(name: str, consonants: str, forms: str) -> tuple[str, list[str], Forms]:
        return name, consonants.split(), dict(map(_parse_form, forms.split()))

    return load_table(TABLES_DIR / "sound_changes.tsv", 3, parse)


@lru_cache(maxsize=1024)
def forms_of(changes: str, first_mora: str = "", default: str = "sino") -> Forms:
    """The forms that a list of groups and single forms gives a counter that starts so."""
    consonant = "".join(to_phonemes(first_mora)[:1])
    names = changes.split()
    if not any(name in _BASE_GROUPS for name in names):
        names.insert(0, default)
    forms: Forms = {}
    for name in names:
        if "=" in name:
            forms.update([_parse_form(name)])
            continue
        rows = [(consonants, row) for group, consonants, row in _groups() if group == name]
        if not rows:
            raise ValueError(f"'{name}' is not a group of sound_changes.tsv")
        for consonants, row in rows:
            if not consonants or consonant in consonants:
                forms.update(row)
    return forms


def parse_usage(reading: str, changes: str, share: str = "", default: str = "sino") -> Usage:
    if not reading:
        raise ValueError("the reading is missing")
    if not 0 < float(share or 1) <= 1:
        raise ValueError(f"{share} is not a probability")
    return Usage(
        parse_readings(reading), forms_of(changes, reading[:1], default), float(share or 1)
    )


@cache
def counters() -> dict[str, Counter]:
    def parse(spellings: str, reading: str, changes: str, share: str) -> list[tuple[str, Usage]]:
        # Katakana is its own reading.
        return [(text, parse_usage(reading or text, changes, share)) for text in spellings.split()]

    usages: dict[str, list[Usage]] = {}
    for row in load_table(TABLES_DIR / "counters.tsv", 4, parse):
        for text, usage in row:
            usages.setdefault(text, []).append(usage)
    return {text: Counter(text, tuple(listed)) for text, listed in usages.items()}
