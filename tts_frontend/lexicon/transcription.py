"""The phones that are written for each pronunciation. Supplied ones stay as they were written."""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from tts_frontend.lexicon.entry import Entry, Lexicon, Line
from tts_frontend.lexicon.phonesets import (
    PHONE_SETS,
    can_write,
    for_julius,
    is_silence,
    nearest_phones,
    with_positions,
    without_positions,
)
from tts_frontend.pieces import Candidates

#: Formats that one recogniser reads, and so with one set of phones.
JULIUS_FAMILY = frozenset({"julius", "htk", "voca"})
_OWN_PHONES = {"kaldi": "full", "mfa": "mfa"} | dict.fromkeys(JULIUS_FAMILY, "julius")
# A lexicon of so many lines shows every phone that its acoustic model has.
_LINES_FOR_ALL_PHONES = 1000


class Pronunciation(NamedTuple):
    phones: str
    kana: str
    probability: float
    #: The input's line for it, if it had one.
    line: Line | None = None


class Transcriber:
    """Unless `phones` names a set, a lexicon for the same recogniser keeps its own notation."""

    def __init__(self, lexicon: Lexicon, form: str, phones: str | None) -> None:
        is_same = form == lexicon.format or {form, lexicon.format} <= JULIUS_FAMILY
        self.keeps_notation = is_same and phones is None
        self._is_same_recogniser = is_same
        self._doubles_vowels = lexicon.doubles_vowels
        self._marks_positions = self.keeps_notation and lexicon.marks_positions
        is_open_jtalk = self.keeps_notation and lexicon.doubles_vowels
        self.phone_set = "openjtalk" if is_open_jtalk else phones or _OWN_PHONES[form]
        lines = [line for entry in lexicon.entries for line in entry.lines] if is_same else []
        self._in_use = frozenset(without_positions(list({p for one in lines for p in one.phones})))
        self._shows_all_phones = self.keeps_notation and len(lines) >= _LINES_FOR_ALL_PHONES

    def transcribe(self, entry: Entry, candidates: Candidates) -> list[Pronunciation]:
        """The entry's lines that kana cannot write come last, where the output can hold them."""
        lines = entry.weighted_lines()
        spoken = sum(share for line, share in lines if line.kana) if lines else 1.0
        said = [
            pronunciation
            for kana, probability in candidates
            for pronunciation in self._lines_for(kana, probability * spoken, lines)
        ]
        for line, share in lines:
            if not line.kana and (phones := self.as_written(line)):
                said.append(Pronunciation(phones, entry.word, share, line))
        return [pronunciation for pronunciation in said if pronunciation.phones]

    def as_written(self, line: Line) -> str:
        """Empty if the line is in another notation than the output."""
        if self.keeps_notation:
            return " ".join(line.phones)
        phones = without_positions(line.phones)
        if not line.kana and self._is_same_recogniser:
            return " ".join(phones)
        is_alike = self._doubles_vowels == (self.phone_set == "openjtalk") or not line.kana
        return " ".join(phones) if is_alike and can_write(self.phone_set, phones) else ""

    def lacks_a_sound(self, kana: str) -> bool:
        """Whether the phone set has to put another sound for one of these."""
        if self.keeps_notation or self.phone_set not in ("julius", "csj"):
            return False
        return PHONE_SETS[self.phone_set](kana) != PHONE_SETS["full"](kana)

    def silence(self, name: str) -> str:
        """The phone of a sentence's start or end, whose usual name is given."""
        if self._marks_positions:
            return "sp_S"
        return "sil" if self.phone_set in ("openjtalk", "mfa") else name

    def _lines_for(
        self, kana: str, probability: float, lines: Sequence[tuple[Line, float]]
    ) -> Iterator[Pronunciation]:
        own = [(line, share) for line, share in lines if line.kana == kana]
        for line, share in own:
            part = probability * share / sum(share for _, share in own)
            yield Pronunciation(self.as_written(line) or self._phones(kana, ()), kana, part, line)
        if not own:
            model = next((line.phones for line, _ in lines if line.kana), ())
            phones = self._phones(kana, model)
            if not self._shows_all_phones or self._in_use.issuperset(
                without_positions(phones.split())
            ):
                yield Pronunciation(phones, kana, probability)

    def _phones(self, kana: str, model: Sequence[str]) -> str:
        """A variant ends in the silence that the word's own line ends in, as HTK's `sp`."""
        if not self.keeps_notation:
            return " ".join(PHONE_SETS[self.phone_set](kana))
        if self.phone_set == "openjtalk":
            phones = PHONE_SETS[self.phone_set](kana)
        else:
            phones = nearest_phones(kana, but=self._in_use)
            phones = for_julius(phones) if self.phone_set == "julius" else phones
        ending = list(takewhile(is_silence, reversed(model)))[::-1]
        if self._marks_positions:
            return " ".join(with_positions(phones) + ending)
        return " ".join(phones + ending)
