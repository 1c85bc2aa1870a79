"""A lexicon's word on its way from the input file to the output."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from tts_frontend.textfiles import Place

# The dictation kit writes 猫+名詞, and its older editions 猫:ネコ:猫:507.
_TAGS = re.compile(r"(?<=.)[+:：][ァ-ー一-鿿].*")


class Line(NamedTuple):
    """One pronunciation of a recogniser's lexicon, as it was written."""

    phones: tuple[str, ...]
    #: Empty where kana cannot write the phones: silence, noise, or a lone consonant.
    kana: str
    probability: float | None = None
    #: Julius: the name after the probability, and the `:weight` for minimum Bayes risk decoding.
    name: str = ""
    risk: str = ""
    text: str = ""


@dataclass(slots=True)
class Entry:
    """A word with the pronunciations that its file gives, and where it first appears there."""

    word: str
    place: Place
    #: From a table: each reading with its probability, where the table gives one.
    readings: dict[str, float | None] = field(default_factory=dict)
    #: From a recogniser's lexicon.
    lines: list[Line] = field(default_factory=list)
    #: Julius and HTK: what the recogniser prints for the word, in its brackets.
    output: str = ""
    #: Its category in a .voca file.
    category: str = ""

    @property
    def is_in_grammar(self) -> bool:
        """Whether it is named by its category's number, as in the .dict file of a grammar."""
        return bool(self.output) and self.word.isascii() and self.word.isdigit()

    @property
    def spelling(self) -> str:
        """How the word is written in text, which tells the rules its kind."""
        if self.is_in_grammar or self.word.startswith("<"):
            return self.output[1:-1] or self.word
        return _TAGS.sub("", self.word) if self.lines else self.word

    @property
    def is_spoken(self) -> bool:
        return not self.lines or any(line.kana for line in self.lines)

    def weighted_lines(self) -> list[tuple[Line, float]]:
        """Each with its share of the word. They are equal unless every one has a probability."""
        given = all(line.probability for line in self.lines)
        weights = [(line.probability if given else None) or 1.0 for line in self.lines]
        return [(line, p / sum(weights)) for line, p in zip(self.lines, weights, strict=True)]

    def weighted_readings(self) -> dict[str, float]:
        given = all(self.readings.values())
        weights = {kana: (p if given else None) or 1.0 for kana, p in self.readings.items()}
        # Lines may differ only by a pause or by devoicing, which kana does not show.
        for line, share in self.weighted_lines():
            if line.kana:
                weights[line.kana] = weights.get(line.kana, 0.0) + share
        return weights


@dataclass(slots=True)
class Lexicon:
    entries: list[Entry]
    #: tsv, kaldi, julius, htk or voca.
    format: str = "tsv"
    #: Whether the file is in Open JTalk's phones.
    doubles_vowels: bool = False
    #: Whether its phones name their place in the word: `b_B a_I`.
    marks_positions: bool = False
