"""Writes a lexicon in each tool's own line format and probability convention."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.lexicon.entry import Entry
from tts_frontend.lexicon.phonesets import PHONE_SETS
from tts_frontend.pieces import Candidates

_KALDI_RESERVED = ("<s>", "</s>", "<eps>", "#0")
_LONGEST_JULIUS_LINE = 1023
_LEAST_MFA_PROBABILITY = 0.01
_NOT_IN_A_FIELD = re.compile(r"[\s\x00-\x1f\x7f]+")


@dataclass(slots=True)
class _Word:
    """What is written for one name. Kana that a phone set cannot tell apart share a line."""

    name: str
    output: str
    #: Below 1 for a member of a Julius word class, whose share of the class must not change.
    mass: float
    probabilities: dict[str, float] = field(default_factory=dict)
    kana: dict[str, str] = field(default_factory=dict)

    def scaled(self, unit: float, weight: float) -> list[tuple[str, float]]:
        """Phones and probabilities, best first, in units of `unit` and raised to the weight."""
        ranked = sorted(self.probabilities.items(), key=lambda item: -item[1])
        return [(phones, min(p / unit, 1.0) ** weight) for phones, p in ranked]


def decimal(probability: float) -> str:
    """Never 0 or 5e-05, which some parsers take for a phone, and never rounded up past a sum."""
    millionths = max(math.floor(probability * 1e6 + 1e-3), 1)
    return "1.0" if millionths >= 1e6 else f"{millionths / 1e6:.6f}".rstrip("0")


def _kaldi(word: _Word, weight: float) -> Iterator[str]:
    for phones, p in word.scaled(max(word.probabilities.values()), weight):
        yield f"{word.name}\t{decimal(p)}\t{phones}"


def _mfa(word: _Word, weight: float) -> Iterator[str]:
    for phones, p in word.scaled(max(word.probabilities.values()), weight):
        yield f"{word.name}\t{decimal(max(p, _LEAST_MFA_PROBABILITY))}\t{phones}"


def _julius(word: _Word, weight: float) -> Iterator[str]:
    output = word.output or f"[{word.name}]"
    alone = len(word.probabilities) == 1 and word.mass == 1
    for phones, p in word.scaled(sum(word.probabilities.values()) / word.mass, 1):
        logarithm = round(weight * math.log10(p), 6) + 0.0
        weighted = "" if alone else f"@{logarithm:.6f}\t{word.kana[phones]}\t"
        yield f"{word.name}\t{weighted}{output}\t{phones}"


def _htk(word: _Word, weight: float) -> Iterator[str]:
    name = re.sub(r"""\\|^["']""", r"\\\g<0>", word.name)
    output = f"[{_NOT_IN_A_FIELD.sub('_', word.output[1:-1]) if word.output else name}]"
    for phones, p in word.scaled(sum(word.probabilities.values()), weight):
        yield f"{name}\t{output}\t{decimal(p)}\t{phones}"


class _Format(NamedTuple):
    lines: Callable[[_Word, float], Iterator[str]]
    phones: str


_FORMATS = {
    "kaldi": _Format(_kaldi, "csj"),
    "julius": _Format(_julius, "julius"),
    "htk": _Format(_htk, "julius"),
    "mfa": _Format(_mfa, "mfa"),
}
OUTPUT_FORMATS = ("tsv", *_FORMATS)


class TableWriter:
    """Word, katakana and the probability as it is."""

    def __init__(self, weight: float) -> None:
        self._weight = weight
        self._lines: list[str] = []

    def add(self, entry: Entry, candidates: Candidates) -> None:
        word = re.sub("[\t\r\n]", " ", entry.word)
        self._lines += [f"{word}\t{kana}\t{decimal(p**self._weight)}" for kana, p in candidates]

    def lines(self) -> list[str]:
        return self._lines


class PhoneWriter:
    """Collects words, since several may share the one name that a format allows them."""

    def __init__(self, form: str, weight: float, phones: str | None = None) -> None:
        self._form = form
        self._weight = weight
        self._to_phones = PHONE_SETS[phones or _FORMATS[form].phones]
        self._words: dict[tuple[str, str], _Word] = {}

    def add(self, entry: Entry, candidates: Candidates) -> None:
        """Raises a `FrontendError`, and adds nothing, if the format cannot hold the word."""
        said = [(" ".join(self._to_phones(kana)), kana, p) for kana, p in candidates]
        said += [(phones, entry.word, 1.0) for phones in entry.verbatim]
        if not (said := [each for each in said if each[0]]):
            raise FrontendError(f"{entry.word!r} has no phones")
        name = self._name(entry.word)
        output = entry.output if self._form in ("julius", "htk") else ""
        if self._form in ("julius", "htk"):
            _check_brackets(name, output, said if self._form == "julius" else [])
        word = self._words.setdefault((name, output), _Word(name, output, _class_share(entry)))
        for phones, kana, p in said:
            word.probabilities[phones] = word.probabilities.get(phones, 0.0) + p
            word.kana.setdefault(phones, kana)

    def lines(self) -> list[str]:
        words = list(self._words.values())
        if self._form == "htk":
            words.sort(key=lambda word: word.name)  # HTK's dictionary editor needs them in order.
        return [line for word in words for line in _FORMATS[self._form].lines(word, self._weight)]

    def _name(self, word: str) -> str:
        if self._form == "kaldi" and word in _KALDI_RESERVED:
            raise FrontendError(f"Kaldi reserves the word {word}")
        # MFA folds widths before it splits a line, which can make new spaces and equal words.
        folded = unicodedata.normalize("NFKC", word) if self._form == "mfa" else word
        return _NOT_IN_A_FIELD.sub("_", folded)


def _class_share(entry: Entry) -> float:
    total = sum(p for _, p in entry.weighted_readings()) if entry.output else 1.0
    return total if 0 < total < 0.999 else 1.0


def _check_brackets(name: str, output: str, said: list[tuple[str, str, float]]) -> None:
    if not output and "]" in name:
        raise FrontendError(f"the ] in {name!r} would end its output symbol")
    for phones, kana, _ in said:
        line = f"{name} @-000.000000 {kana} [{output or name}] {phones}\n"
        if len(line.encode(errors="replace")) > _LONGEST_JULIUS_LINE:
            raise FrontendError(f"{name[:20]!r} is too long for a line of a Julius dictionary")
