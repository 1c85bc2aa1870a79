"""A lexicon's word on its way from the input file to the output."""

from dataclasses import dataclass, field


@dataclass(slots=True)
class Entry:
    """A word with the readings that its file gives, and where it first appears there."""

    word: str
    line: int
    #: Each reading with its probability, where the file gives one.
    readings: dict[str, float | None] = field(default_factory=dict)
    #: Julius and HTK: what the recogniser prints for the word, in its brackets.
    output: str = ""
    #: Phones that kana cannot write, so no rule applies: silence, noise, or a lone consonant.
    verbatim: list[str] = field(default_factory=list)

    def weighted_readings(self) -> list[tuple[str, float]]:
        """Readings start equal unless every one of them has a probability."""
        given = all(self.readings.values())
        return [(kana, (p if given else None) or 1.0) for kana, p in self.readings.items()]


@dataclass(slots=True)
class Lexicon:
    entries: list[Entry]
    #: tsv, kaldi, julius or htk.
    format: str = "tsv"
    #: Whether the file is in Open JTalk's phones.
    doubles_vowels: bool = False
