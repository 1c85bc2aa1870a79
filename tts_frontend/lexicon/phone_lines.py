"""Reads the lines of a Kaldi, Julius or HTK lexicon, or of a Julius grammar's .voca file."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.lexicon.entry import Entry, Lexicon, Line
from tts_frontend.lexicon.phonesets import (
    INPUT_PHONES,
    OPEN_JTALK_ONLY,
    is_silence,
    phones_to_kana,
    without_positions,
)
from tts_frontend.textfiles import Place

NUMBER = re.compile(r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?")

_SAMPLE_LINES = 200
_FIELD = re.compile(r'"[^"]+"(?=[ \t])|[^ \t]+')
_WEIGHT = re.compile(rf"[ \t]+@({NUMBER.pattern})[ \t]+([^ \t]+)")
_OUTPUT = re.compile(r"\[[^\]]{0,300}\]|\{[^}]{0,300}\}")
_CATEGORY = re.compile(r"%[ \t]*(\w+)[ \t]*(?:#.*)?")
_JULIUS_END = "DICEND"


class _Fields(NamedTuple):
    word: str
    output: str
    #: Its kana is not yet known.
    line: Line


def detect_format(lines: Sequence[str]) -> str:
    """The format of a recogniser's lexicon, or else tsv."""
    sample = [text for _, text in islice(_entry_lines(lines), _SAMPLE_LINES)]
    words = [text for text in sample if not _CATEGORY.fullmatch(text)]
    with_phones = [fields for fields in map(_split, words) if _are_phones(fields.line.phones)]
    # A list of English phrases may hold "plan A", but not on most of its lines.
    if 2 * len(with_phones) <= len(words):
        return "tsv"
    if _CATEGORY.fullmatch(sample[0]):
        return "voca"
    if any(fields.line.name for fields in with_phones):
        return "julius"
    if any(fields.output and fields.line.probability is not None for fields in with_phones):
        return "htk"
    is_julius = any(fields.output or "silB" in fields.line.phones for fields in with_phones)
    return "julius" if is_julius else "kaldi"


def read_phone_lines(lines: Sequence[str], form: str, name: str) -> Lexicon:
    rows = []
    category = ""
    for number, text in _entry_lines(lines):
        if form == "voca" and (heading := _CATEGORY.fullmatch(text)):
            category = heading[1]
        else:
            rows.append((number, category, _split(_uncommented(text) if form == "voca" else text)))
    written = {phone for _, _, fields in rows for phone in fields.line.phones}
    plain = set(without_positions(list(written)))
    lexicon = Lexicon([], form, not plain.isdisjoint(OPEN_JTALK_ONLY), plain != written)
    entries: dict[tuple[str, str, str], Entry] = {}
    for number, category, (word, output, line) in rows:
        try:
            line = line._replace(kana=_kana(word, line, lexicon.doubles_vowels))
        except FrontendError as error:
            raise FrontendError(f"{name}, line {number}: {error}") from None
        entry = Entry(word, Place(number), output=output, category=category)
        entries.setdefault((word, output, category), entry).lines.append(line)
    lexicon.entries = list(entries.values())
    return lexicon


def _entry_lines(lines: Sequence[str]) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(lines, 1):
        text = line.strip(" \t\r\n")
        is_comment = text.startswith("#") and not _are_phones(_split(text).line.phones)
        if text.strip() and text != _JULIUS_END and not is_comment:
            yield number, text


def _uncommented(text: str) -> str:
    return re.split(r"[ \t]#", text, maxsplit=1)[0]


def _are_phones(fields: Sequence[str]) -> bool:
    phones = without_positions(fields[: fields.index("#")] if "#" in fields else fields)
    known = [phone in INPUT_PHONES or is_silence(phone) for phone in phones]
    return 2 * sum(known) > len(known) and not set(phones) <= set("AIUEON")


def _split(text: str) -> _Fields:
    word = _FIELD.match(text)
    rest = text[word.end() :] if word else ""
    numbers: list[float] = []
    if weighted := _WEIGHT.match(rest):
        numbers.append(10 ** max(min(float(weighted[1]), 1), -300))
        rest = rest[weighted.end() :]
    output = _OUTPUT.match(rest := rest.lstrip(" \t"))
    fields = rest[output.end() if output else 0 :].split()
    risk = fields.pop(0) if fields and fields[0].startswith(":") else ""
    while fields and NUMBER.fullmatch(fields[0]):
        numbers.append(float(fields.pop(0)))
    probability, name = numbers[0] if numbers else None, weighted[2] if weighted else ""
    line = Line(tuple(fields), "", probability, name, risk, text)
    spelled = word[0] if word else ""
    # Julius takes the quotes off a name, which may then hold spaces.
    is_quoted = len(spelled) > 2 and spelled[0] == spelled[-1] == '"' and " " in spelled
    return _Fields(spelled[1:-1] if is_quoted else spelled, output[0] if output else "", line)


def _kana(word: str, line: Line, doubles_vowels: bool) -> str:
    if not line.phones:
        raise FrontendError(f"{word[:30]!r} has no phones")
    if line.probability is not None and not 0 < line.probability <= 1:
        raise FrontendError(f"the probability of {word[:30]!r} must be above 0 and at most 1")
    spoken = [phone for phone in without_positions(line.phones) if not is_silence(phone)]
    if not INPUT_PHONES.issuperset(spoken):
        raise FrontendError(
            f"{' '.join(line.phones)[:60]!r} is not Japanese in CSJ, Julius or Open JTalk phones"
        )
    return phones_to_kana(spoken, doubles_vowels=doubles_vowels) or ""
