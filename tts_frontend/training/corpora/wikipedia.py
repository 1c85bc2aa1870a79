"""The Wikipedia Annotated Corpus, whose KNP files give each word's reading as it is spelled."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tts_frontend.kana import to_katakana
from tts_frontend.training.corpora.checkouts import files_in, parsing
from tts_frontend.training.corpora.speech import Labelled

_SENTENCE_START = "# S-ID:"
# The lines that open a phrase name the phrase that it depends on.
_PHRASE = re.compile(r"[*+] -?\d+[DPAI]\b")
_READ = re.compile("[ァ-ヶー、。・「」『』]*")
_PARTICLES = {"は": "ワ", "へ": "エ"}
_ENDS_IN_PARTICLE = re.compile("(また|又|あるい|或い?|もしく|若しく|ないし|乃至)は")


class _Word(NamedTuple):
    surface: str
    readings: list[str]

    @property
    def kana(self) -> str:
        return "{" + "|".join(self.readings) + "}" if self.readings[1:] else "".join(self.readings)


def wiki_rows(checkout: Path) -> Iterator[Labelled]:
    """The sentences that end in 。 and whose every word is read."""
    with parsing(checkout / "id" / "inappropriate.id") as text:
        left_out = set(text.split())
    for path in files_in(checkout, "knp/**/*.knp"):
        if path.stem not in left_out:
            with parsing(path) as text:
                yield from (_row(*found) for found in _sentences(text) if _is_whole(found[1]))


def allowing_both_japans(row: Labelled) -> Labelled:
    """The corpus's choice between ニホン and ニッポン is its labellers' taste, not to be scored."""
    pairs = [
        re.sub("^日本/(ニホン|ニッポン)$", _with_the_other, pair) for pair in row.notes.split(" ")
    ]
    reading = "".join([pair.rpartition("/")[2] for pair in pairs])
    return row._replace(reading=reading, notes=" ".join(pairs))


def _with_the_other(found: re.Match[str]) -> str:
    return f"日本/{{{found[1]}|{'ニホン' if found[1] == 'ニッポン' else 'ニッポン'}}}"


def _sentences(knp: str) -> Iterator[tuple[str, list[_Word]]]:
    name = ""
    words: list[_Word] = []
    for line in knp.split("\n"):
        if line.startswith(_SENTENCE_START):
            name, words = line.removeprefix(_SENTENCE_START).split()[0], []
        elif line == "EOS":
            yield name, words
        elif line and not _PHRASE.match(line):
            words.append(_word(line))


def _word(line: str) -> _Word:
    surface, spelled, _, part_of_speech, *_ = line.split(" ")
    readings = [to_katakana(kana) for kana in spelled.split("/") if kana]
    if part_of_speech == "助詞" and surface in _PARTICLES:
        readings = [_PARTICLES[surface]]
    elif _ENDS_IN_PARTICLE.fullmatch(surface):
        readings = [re.sub("ハ$", "ワ", kana) for kana in readings]
    return _Word(surface, list(dict.fromkeys(readings)))


def _is_whole(words: list[_Word]) -> bool:
    is_read = all(_READ.fullmatch(kana) for word in words for kana in word.readings)
    has_space = not all(word.surface for word in words)
    return is_read and not has_space and bool(words) and words[-1].surface == "。"


def _row(name: str, words: list[_Word]) -> Labelled:
    text = "".join([word.surface for word in words])
    pairs = " ".join([f"{word.surface}/{word.kana}" for word in words])
    return Labelled(name, text, "".join([word.kana for word in words]), pairs)
