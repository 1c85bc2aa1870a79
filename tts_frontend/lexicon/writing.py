"""Collects the words of a lexicon, and refuses those that its format cannot hold."""

import re
import unicodedata

from tts_frontend.errors import FrontendError
from tts_frontend.lexicon.entry import Entry
from tts_frontend.lexicon.formats import FORMATS, NOT_IN_A_FIELD, Word, decimal
from tts_frontend.lexicon.transcription import Pronunciation, Transcriber
from tts_frontend.pieces import Candidates

OUTPUT_FORMATS = ("tsv", *FORMATS)
#: What Julius needs for an N-gram, with their phones.
SENTENCE_MARKS = {"<s>": "silB", "</s>": "silE"}

_KALDI_RESERVED = ("<s>", "</s>", "<eps>", "#0")
_LONGEST_JULIUS_LINE = 1023
#: For the words that come to a .voca file without a category.
_CATEGORIES, _ANY_WORD = {"<s>": "NS_B", "</s>": "NS_E"}, "WORD"


class TableWriter:
    """Word, katakana and the probability as it is."""

    def __init__(self, weight: float) -> None:
        self._weight = weight
        self._lines: dict[tuple[str, str], str] = {}

    def add(self, entry: Entry, candidates: Candidates) -> None:
        word = re.sub("[\t\r\n]", " ", _plain_name(entry))
        for kana, p in candidates:
            self._lines.setdefault((word, kana), f"{word}\t{kana}\t{decimal(p**self._weight)}")

    def lines(self) -> list[str]:
        return list(self._lines.values())


class PhoneWriter:
    """Collects words, since several may share the one name that a format allows them."""

    def __init__(self, form: str, weight: float, transcriber: Transcriber) -> None:
        self._form = form
        self._weight = weight
        self._transcriber = transcriber
        self._words: dict[tuple[str, str, str], Word] = {}

    def add(self, entry: Entry, candidates: Candidates) -> None:
        """Raises a `FrontendError`, and adds nothing, if the format cannot hold the word."""
        if not (said := self._transcriber.transcribe(entry, candidates)):
            raise FrontendError(f"{entry.word!r} has no phones")
        has_outputs = self._form in ("julius", "htk")
        name = self._name(entry.word if has_outputs else _plain_name(entry))
        if self._form == "julius" and entry.lines and " " in entry.word:
            name = f'"{entry.word}"'
        output = entry.output if has_outputs else ""
        if has_outputs:
            _check_brackets(name, output, said if self._form == "julius" else [])
        category = self._category(name, entry.category)
        new = Word(name, output, category, _class_share(entry))
        word = self._words.setdefault((name, output, category), new)
        is_unchanged = word is new and self._transcriber.keeps_notation and self._weight == 1
        word.unchanged = _own_julius_lines(entry, said) if is_unchanged else []
        word.add(said)

    def add_sentence_marks(self) -> None:
        """Puts first those that are not there yet, unless no word is."""
        names = {word.name for word in self._words.values()}
        marks = {}
        for name, phone in SENTENCE_MARKS.items():
            if names and name not in names:
                word = marks[name, "", ""] = Word(name, "[]", self._category(name, ""))
                word.add([Pronunciation(self._transcriber.silence(phone), "", 1.0)])
        self._words = marks | self._words

    def lines(self) -> list[str]:
        words = list(self._words.values())
        if self._form == "htk":
            words.sort(key=lambda word: word.name)  # HTK's dictionary editor needs them in order.
        categories: dict[str, list[str]] = {}
        for word in words:
            lines = categories.setdefault(
                word.category, [f"% {word.category}"] * bool(word.category)
            )
            lines += FORMATS[self._form](word, self._weight)
        return [line for lines in categories.values() for line in lines]

    def _category(self, name: str, given: str) -> str:
        return given or _CATEGORIES.get(name, _ANY_WORD) if self._form == "voca" else ""

    def _name(self, word: str) -> str:
        if self._form == "kaldi" and word in _KALDI_RESERVED:
            raise FrontendError(f"Kaldi reserves the word {word}")
        if self._form == "julius" and word.startswith('"') and not word[1:].endswith('"'):
            raise FrontendError(f"Julius would take the start of {word!r} for an open quote")
        # MFA folds widths before it splits a line, which can make new spaces and equal words.
        folded = unicodedata.normalize("NFKC", word) if self._form == "mfa" else word
        return NOT_IN_A_FIELD.sub("_", folded)


def _plain_name(entry: Entry) -> str:
    return entry.spelling if entry.is_in_grammar else entry.word


def _class_share(entry: Entry) -> float:
    total = sum(line.probability or 1.0 for line in entry.lines) if entry.output else 1.0
    return total if 0 < total < 0.999 else 1.0


def _own_julius_lines(entry: Entry, said: list[Pronunciation]) -> list[str]:
    """Empty if the word gained or lost a pronunciation, or its lines lack what Julius's have."""
    lines = entry.lines
    is_whole = all(line.name for line in lines) or (
        len(lines) == 1 and lines[0].probability is None
    )
    is_same = len(said) == len(lines) and all(pronunciation.line for pronunciation in said)
    return [line.text for line in lines] if entry.output and is_whole and is_same else []


def _check_brackets(name: str, output: str, said: list[Pronunciation]) -> None:
    if not output and "]" in name:
        raise FrontendError(f"the ] in {name!r} would end its output symbol")
    for phones, kana, _, _ in said:
        line = f"{name} @-000.000000 {kana} [{output or name}] {phones}\n"
        if len(line.encode(errors="replace")) > _LONGEST_JULIUS_LINE:
            raise FrontendError(f"{name[:20]!r} is too long for a line of a Julius dictionary")
