"""The corpora of read speech: JSUT, ROHAN, and the two labellings of ROHAN's accent."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tts_frontend.kana import PHONEMES_MORA, to_katakana
from tts_frontend.training.corpora.checkouts import parsing
from tts_frontend.yaml_tables import parse_yaml

_ROHAN_LINE = re.compile(r"(\w+):(.+),([^,]+)")
_ROHAN_RUBY = re.compile(r"\([ぁ-ゖァ-ヶー]+\)")
_MARKS = re.compile(r"[][\^$#_?]")
# A fall after a phrase's last mora cannot be heard, and counts as none.
_FINAL_FALL = re.compile(r"\](?=[#_$])")
_HIHO_SPELLINGS = {"ウ゛": "ヴ", "|、|": "_", "|": "#", "'": "]"}
_MORA_ENDS = ("a", "i", "u", "e", "o", "N", "cl")


class Labelled(NamedTuple):
    """A row of a training file. `notes` is the accent, the ruby, or the reading of each word."""

    name: str
    text: str
    reading: str
    notes: str


def jsut_rows(checkout: Path) -> Iterator[Labelled]:
    with parsing(path := checkout / "e2e_symbol" / "katakana.yaml") as text:
        accents = dict(parse_yaml(text, str(path)))
    with parsing(path := checkout / "text_kana" / "basic5000.yaml") as text:
        for name, row in parse_yaml(text, str(path)).items():
            yield Labelled(name, row["text_level2"], to_katakana(row["kana_level3"]), accents[name])


def rohan_rows(checkout: Path) -> Iterator[Labelled]:
    with parsing(checkout / "Rohan4600_transcript_utf8.txt") as text:
        for line in _lines(text):
            if not (found := _ROHAN_LINE.fullmatch(line)):
                raise ValueError(f"{line[:20]!r} is not id:text,kana")
            name, with_ruby, kana = found.groups()
            yield Labelled(name, _ROHAN_RUBY.sub("", with_ruby), kana, with_ruby)


def hiho_rows(checkout: Path) -> Iterator[Labelled]:
    """The file has no ids. Its sentences are ROHAN's, in order."""
    with parsing(checkout / "rohan4600_memo.txt") as text:
        lines = _lines(text)
        for number, (sentence, memo) in enumerate(zip(lines[::2], lines[1::2], strict=True), 1):
            marks = to_katakana(memo)
            for written, ours in _HIHO_SPELLINGS.items():
                marks = marks.replace(written, ours)
            yield _with_accent(f"ROHAN4600_{number:04}", sentence, marks)


def zundamon_rows(checkout: Path, hiho_checkout: Path) -> Iterator[Labelled]:
    """The file has no text. `hiho` has the sentences in the wording that was recorded."""
    sentences = {row.name: row.text for row in hiho_rows(hiho_checkout)}
    with parsing(checkout / "csv_data" / "phoneme_and_accent.csv") as text:
        lines = [line.split(",") for line in _lines(text)]
        for (name, phonemes), (_, marks) in zip(lines[::2], lines[1::2], strict=True):
            yield _with_accent(name, sentences[name], _marked_kana(phonemes.split(), marks.split()))


def _marked_kana(phonemes: list[str], marks: list[str]) -> str:
    """Each phoneme has a mark: `]` on the vowel of a nucleus, `#` on the last of a phrase."""
    written = ""
    mora: tuple[str, ...] = ()
    for phoneme, mark in zip(phonemes, marks, strict=True):
        if phoneme == "pau":
            written = written.removesuffix("#") + "_"
            continue
        # A capital vowel is a devoiced one.
        mora += (phoneme if phoneme == "N" else phoneme.lower(),)
        if mora[-1] in _MORA_ENDS:
            written += PHONEMES_MORA[mora] + (mark if mark in ("]", "#") else "")
            mora = ()
    return written


def _with_accent(name: str, text: str, marks: str) -> Labelled:
    accent = _FINAL_FALL.sub("", f"^{marks.strip('#_')}$")
    return Labelled(name, text, _MARKS.sub("", accent), accent)


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.split("\n") if line.strip()]
