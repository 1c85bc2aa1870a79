"""Reads a word list, a table of readings, or a Kaldi, Julius or HTK lexicon."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from tts_frontend.errors import FrontendError
from tts_frontend.kana import is_katakana, to_katakana
from tts_frontend.lexicon.entry import Entry, Lexicon
from tts_frontend.lexicon.expand import as_katakana
from tts_frontend.lexicon.phonesets import INPUT_PHONES, phones_to_kana
from tts_frontend.textfiles import Row, data_rows, file_name, read_lines, split_rows
from tts_frontend.textfiles.rows import READING_COLUMNS, WORD_COLUMNS

INPUT_FORMATS = ("auto", "tsv", "kaldi", "julius", "htk")

_SAMPLE_LINES = 200
_HEADER_NAMES = WORD_COLUMNS | READING_COLUMNS | {"probability", "count", "確率", "頻度"}
_BETWEEN_READINGS = re.compile("[|/,;｜／，；]")
_NUMBER = re.compile(r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?")
_FIELD = re.compile(r"[^ \t]+")
_OUTPUT = re.compile(r"\[[^\]]{0,300}\]|\{[^}]{0,300}\}")
_SILENCES = frozenset({"sp", "sil", "silb", "sile", "pau", "spn", "nsn", "lau", "noise"})


def read_lexicon(path: str, form: str = "auto") -> Lexicon:
    """Entries in the order of their first lines. All the lines of one word make one entry."""
    lines = list(read_lines(path))
    sample = list(islice(filter(str.strip, lines), _SAMPLE_LINES))
    form = _detect_format(sample) if form == "auto" else form
    if form == "tsv":
        return Lexicon(_table_entries(_rows(lines, sample, file_name(path)), file_name(path)))
    doubles_vowels = any("cl" in line.split()[1:] for line in lines)
    entries: dict[tuple[str, str], Entry] = {}
    for number, line in enumerate(lines, 1):
        try:
            if line.strip():
                _add_line(entries, number, line, doubles_vowels)
        except FrontendError as error:
            raise FrontendError(f"{file_name(path)}, line {number}: {error}") from None
    return Lexicon(list(entries.values()), form, doubles_vowels)


def _detect_format(sample: Sequence[str]) -> str:
    split = [_split_line(line) for line in sample]
    with_phones = [parts for parts in split if _looks_like_phones(parts[-1])]
    # A list of English phrases may hold "plan A", but not on most of its lines.
    if 2 * len(with_phones) <= len(sample):
        return "tsv"
    if any(output and numbers for _, output, numbers, _ in with_phones):
        return "julius" if any(re.search(r"[ \t]@", line) for line in sample) else "htk"
    return "julius" if any(output for _, output, _, _ in with_phones) else "kaldi"


def _looks_like_phones(fields: Sequence[str]) -> bool:
    known = [field in INPUT_PHONES or field.lower() in _SILENCES for field in fields]
    return 2 * sum(known) > len(known) and not set(fields) <= set("AIUEON")


def _split_line(line: str) -> tuple[str, str, list[float], list[str]]:
    """The word, its output in brackets, its probabilities and its phones."""
    word = _FIELD.search(line)
    rest = line[word.end() :] if word else ""
    numbers: list[float] = []
    if weighted := re.match(rf"[ \t]+@({_NUMBER.pattern})[ \t]+[^ \t]+", rest):
        numbers.append(10 ** max(min(float(weighted[1]), 1), -300))
        rest = rest[weighted.end() :]
    output = _OUTPUT.match(rest := rest.lstrip(" \t"))
    fields = rest[output.end() if output else 0 :].split()
    # Julius's weight for minimum Bayes risk decoding is no probability.
    fields = fields[1:] if fields and fields[0].startswith(":") else fields
    count = next((i for i, field in enumerate(fields) if not _NUMBER.fullmatch(field)), len(fields))
    numbers += map(float, fields[:count])
    return word[0] if word else "", output[0] if output else "", numbers, fields[count:]


def _add_line(
    entries: dict[tuple[str, str], Entry], number: int, line: str, doubles_vowels: bool
) -> None:
    word, output, numbers, phones = _split_line(line)
    if not phones:
        raise FrontendError(f"{word[:30]!r} has no phones")
    if numbers and not 0 < numbers[0] <= 1:
        raise FrontendError(f"the probability of {word[:30]!r} must be above 0 and at most 1")
    entry = entries.setdefault((word, output), Entry(word, number, output=output))
    spoken = [phone for phone in phones if phone.lower() not in _SILENCES]
    if not INPUT_PHONES.issuperset(spoken):
        raise FrontendError(
            f"{' '.join(phones)[:60]!r} is not Japanese in CSJ, Julius or Open JTalk phones"
        )
    kana = phones_to_kana(spoken, doubles_vowels=doubles_vowels)
    if not kana:
        entry.verbatim.append(" ".join(phones))
        return
    # Lines may differ only by a pause or by devoicing, which kana does not show.
    entry.readings[kana] = (entry.readings.get(kana) or 0) + numbers[0] if numbers else None


def _rows(lines: list[str], sample: Sequence[str], name: str) -> Iterator[Row]:
    if 2 * sum(map(_is_word_space_reading, sample)) > len(sample):
        lines = ["\t".join(line.split(maxsplit=1)) for line in lines]
    return data_rows(split_rows(lines, name), name, columns=_HEADER_NAMES)


def _is_word_space_reading(line: str) -> bool:
    fields = line.split()
    return (
        len(fields) == 2
        and not re.search("[\t,;]", line)
        and is_katakana(to_katakana(fields[1]))
        and not is_katakana(fields[0])
    )


def _table_entries(rows: Iterable[Row], name: str) -> list[Entry]:
    entries: dict[str, Entry] = {}
    for line, (word, *cells) in rows:
        try:
            if not word:
                raise FrontendError("the word is empty")
            entry = entries.get(word) or entries.setdefault(word, Entry(word, line))
            entry.readings.update(_readings(cells))
        except FrontendError as error:
            raise FrontendError(f"{name}, line {line}: {error}") from None
    return list(entries.values())


def _readings(cells: Sequence[str]) -> Iterator[tuple[str, float | None]]:
    """The kana after a word, with the probability that may follow. Notes and counts are ignored."""
    for index, cell in enumerate(cells):
        if not cell or _NUMBER.fullmatch(cell):
            continue
        try:
            readings = [as_katakana(part) for part in _BETWEEN_READINGS.split(cell) if part.strip()]
        except FrontendError:
            if index == 0:
                raise
            return
        following = "".join(cells[index + 1 : index + 2]).replace(",", ".")
        number = float(following) if _NUMBER.fullmatch(following) else math.nan
        yield from ((kana, number if 0 < number <= 1 else None) for kana in readings)
