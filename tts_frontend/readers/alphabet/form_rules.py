"""The rules for mixed forms: `forms.yaml` and `words.tsv`, checked on load."""

import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.pieces import Candidates
from tts_frontend.readers.alphabet.tables import (
    TABLES_DIR,
    checked_kana,
    scored_kana,
    table_rows,
    weighted,
)
from tts_frontend.textfiles import load_yaml

STYLES = ("english", "japanese", "digits", "maru")
_NEEDED_NUMBERS = {*range(20), *range(20, 101, 10)}


class NumberRule(NamedTuple):
    pattern: re.Pattern[str]
    styles: list[tuple[str, float]]


class FormRules(NamedTuple):
    numbers: dict[int, str]
    ordinals: dict[int, str]
    after_letters: list[NumberRule]
    before_letters: list[NumberRule]
    signs: dict[str, str]
    laughter: str
    honorifics: frozenset[str]
    counters: frozenset[str]
    two_letter_words: frozenset[str]
    particles: dict[str, str]
    lettered: frozenset[str]


@cache
def load_form_rules(path: Path = TABLES_DIR / "forms.yaml") -> FormRules:
    document = load_yaml(path)

    def section(name: str, kind: type) -> Any:
        if not isinstance(document, dict) or not isinstance(document.get(name), kind):
            raise FrontendError(f"{path}: '{name}' is missing or is not a {kind.__name__}")
        return document[name]

    def readings(name: str, needed: set[Any]) -> dict[Any, str]:
        table = section(name, dict)
        if missing := needed - set(table):
            raise FrontendError(f"{path}, {name}: no entry for {min(missing)}")
        return {key: checked_kana(kana, f"{path}, {name}, {key}") for key, kana in table.items()}

    def rules(name: str) -> list[NumberRule]:
        entries = enumerate(section(name, list), 1)
        return [_number_rule(entry, f"{path}, {name}, entry {index}") for index, entry in entries]

    def words(name: str) -> frozenset[str]:
        for index, word in enumerate(section(name, list), 1):
            if not isinstance(word, str):
                raise FrontendError(f"{path}, {name}, entry {index}: put the word in quotes")
        return frozenset(section(name, list))

    return FormRules(
        numbers=readings("english numbers", _NEEDED_NUMBERS),
        ordinals=readings("english ordinals", set()),
        after_letters=rules("after letters"),
        before_letters=rules("before letters"),
        signs=readings("signs", set("&+#.")),
        laughter=checked_kana(section("laughter", str), f"{path}, laughter"),
        honorifics=words("honorifics"),
        counters=words("counters"),
        two_letter_words=words("two-letter words"),
        particles=readings("particles", set()),
        lettered=words("lettered"),
    )


def _number_rule(entry: Any, where: str) -> NumberRule:
    if not isinstance(entry, dict) or not {"match", "say"} <= set(entry):
        raise FrontendError(f"{where}: needs 'match' and 'say'")
    styles = weighted(entry["say"], where)
    for style, _ in styles:
        if style not in STYLES:
            raise FrontendError(f"{where}: {style!r} is not one of {', '.join(STYLES)}")
    try:
        return NumberRule(re.compile(str(entry["match"])), styles)
    except re.error as error:
        raise FrontendError(f"{where}: bad pattern: {error}") from None


@cache
def load_fixed_words(path: Path = TABLES_DIR / "words.tsv") -> dict[str, Candidates]:
    """Readings by exact spelling. Each row lists the spellings that share them."""
    words: dict[str, Candidates] = {}
    for where, (spellings, cell) in table_rows(path, 2):
        readings = scored_kana(cell, where)
        for spelling in map(str.strip, spellings.split(",")):
            if words.setdefault(spelling, readings) is not readings:
                raise FrontendError(f"{where}: {spelling} is listed twice")
    return words
