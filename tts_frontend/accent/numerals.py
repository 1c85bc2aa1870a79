"""Phrases and accents inside a number, by the tables in `rules/accent/`."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Final, NamedTuple

from tts_frontend.accent.grammar import entry_of, plain_entry
from tts_frontend.accent.lookup import find_word, find_words
from tts_frontend.accent.moras import syllable_head
from tts_frontend.accent.unit import NOUN, Boundary, Unit, make_unit
from tts_frontend.kana import is_katakana, split_moras
from tts_frontend.pieces import Part, Role
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import checked_reading, load_table

_PATTERNS: Final = ("before", "head", "last", "flat")
_BY_CONNECTION: Final = {"C2": "head", "C4": "flat"}
_MYRIADS: Final = ("万", "億", "兆", "京", "垓")
# These tens run on into the ones, though they are accented when said alone.
_RUNNING_TENS: Final = ("十", "五十", "六十", "八十")
_BARE: Final = plain_entry("名詞,数詞", origin="漢")
_COUNTED: Final = plain_entry("名詞,数詞,助数詞", origin="漢")


class Counter(NamedTuple):
    pattern: str
    exceptions: dict[str, str]


def number_units(parts: Sequence[Part]) -> Iterator[Unit | Part]:
    """One unit for each accent phrase of a number. Other parts pass through."""
    groups = _groups(parts)
    for index, group in enumerate(groups):
        if not _is_figure(group[0]):
            yield from group
            continue
        kana = "".join([part.kana for part in group])
        counted = group[-1].role == Role.COUNTER
        text = "".join([part.text for part in group])
        unit = make_unit(text, kana, _COUNTED if counted else _BARE, _accent(group))
        follows_figure = index > 0 and _is_figure(groups[index - 1][0])
        # Only the last phrase can be changed by the words that follow.
        is_pinned = index + 1 < len(groups) and _is_figure(groups[index + 1][0])
        yield unit.held(Boundary.BEGINS if follows_figure else Boundary.FREE, is_pinned)


def _is_figure(part: Part) -> bool:
    return part.role in (Role.NUMERAL, Role.DIGIT) and is_katakana(part.kana)


def _groups(parts: Sequence[Part]) -> list[list[Part]]:
    groups: list[list[Part]] = []
    for part in parts:
        if groups and is_katakana(part.kana) and _runs_on(groups[-1], part):
            groups[-1].append(part)
        elif part.kana:
            groups.append([part])
    return groups


def _runs_on(group: list[Part], part: Part) -> bool:
    last = group[-1]
    if not _is_figure(last):
        return False
    if part.role == Role.COUNTER or (part.role == Role.NUMERAL and part.text in _MYRIADS):
        return True
    if last.role == Role.DIGIT:
        return part.role == Role.DIGIT and len(group) == 1
    if part.role != Role.NUMERAL or last.text in _MYRIADS:
        return False
    return last.text in _RUNNING_TENS or _numeral_accent(last.kana) == _length([last])


def _length(parts: Sequence[Part]) -> int:
    return sum(len(split_moras(part.kana)) for part in parts)


def _accent(group: list[Part]) -> int:
    *head, last = group
    for start in range(len(group)):
        listed = _numerals().get("".join([part.kana for part in group[start:]]))
        if listed is not None and (start < len(head) or last.role == Role.NUMERAL):
            return listed and _length(group[:start]) + listed
    if last.role == Role.COUNTER:
        return _counted_accent(head, last)
    if last.role == Role.DIGIT or last.text in _MYRIADS:
        return _length(head) + 1
    own = _numeral_accent(last.kana)
    return own and _length(head) + own


def _numeral_accent(kana: str) -> int:
    return _numerals().get(kana, 1)


def _counted_accent(numerals: list[Part], counter: Part) -> int:
    before = split_moras("".join([part.kana for part in numerals]))
    moras = split_moras(counter.kana)
    listed = _counters().get(counter.kana) or _counters().get(counter.text)
    pattern = listed.exceptions.get(numerals[-1].text[-1:], listed.pattern) if listed else ""
    place = _place(pattern, moras) if pattern else _unlisted_place(counter, moras)
    if place is None:
        return 0
    return len(before) + place if place else syllable_head(before, len(before))


def _place(pattern: str, moras: list[str]) -> int | None:
    """The mora of the counter that is the nucleus: 0 is the numeral's end, and None is flat."""
    return {"before": 0, "head": 1, "last": syllable_head(moras, len(moras))}.get(pattern)


def _unlisted_place(counter: Part, moras: list[str]) -> int | None:
    if counter.text.endswith("目"):
        return len(moras)
    if counter.text.endswith(("間", "生")) and len(moras) > 2:
        return syllable_head(moras, len(moras) - 2)
    found = find_words(counter.text, counter.kana)
    word = counter.word or (found[0][0] if len(found) == 1 else None)
    if len(moras) <= 2:
        connection = word.features.accent_connection if word else ""
        return _place(_BY_CONNECTION.get(connection, "before"), moras)
    word = word or find_word(counter.kana)
    accent = make_unit(counter.text, counter.kana, entry_of(word) if word else NOUN).accent
    return accent if 0 < accent < len(moras) else 1


@cache
def _numerals() -> dict[str, int]:
    rows = load_table(RULES_DIR / "accent" / "numerals.tsv", 2, parse_numerals)
    return {kana: nucleus for row in rows for kana, nucleus in row.items()}


def parse_numerals(nucleus: str, readings: str) -> dict[str, int]:
    for kana in readings.split():
        if not nucleus.isdecimal() or int(nucleus) > len(split_moras(checked_reading(kana))):
            raise ValueError(f"'{nucleus}' is not a mora of {kana}")
    return dict.fromkeys(readings.split(), int(nucleus))


@cache
def _counters() -> dict[str, Counter]:
    rows = load_table(RULES_DIR / "accent" / "counters.tsv", 3, parse_counters)
    return {text: counter for row in rows for text, counter in row.items()}


def parse_counters(counters: str, pattern: str, exceptions: str) -> dict[str, Counter]:
    pairs = [exception.partition(":")[::2] for exception in exceptions.split()]
    by_numeral = {numeral: other for numerals, other in pairs for numeral in numerals}
    for name in (pattern, *by_numeral.values()):
        if name not in _PATTERNS:
            raise ValueError(f"the pattern '{name}' is not one of {', '.join(_PATTERNS)}")
    return dict.fromkeys(counters.split(), Counter(pattern, by_numeral))
