"""A training sentence: its words as the reader sees them, and what is known of their sound."""

import re
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from tts_frontend.kana import is_katakana, to_katakana
from tts_frontend.normalize import normalize
from tts_frontend.pipeline.spans import lay_out, runs_between
from tts_frontend.readers.japanese.passage import Passage
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.tagging.respelling import analyze
from tts_frontend.training.japanese.spelling import folded, share_out

# A reading that is allowed, but was not named first.
_SECOND_BEST = 0.4


class Origin(StrEnum):
    """Where a sentence and its labels come from."""

    #: A public corpus, read whole by people.
    CORPUS = "corpus"
    #: A random line of real text, model-labelled whole.
    LINE = "line"
    #: A model-labelled word in real text.
    OCCURRENCE = "occurrence"
    #: Literature with ruby where the printer expected a misreading.
    RUBY = "ruby"
    #: A word that its writer spelled in kana, respelled in kanji.
    KANA = "kana"
    #: A real sentence without one of its particles.
    DROPPED = "dropped particle"
    #: A model-written phrase, or a word that tends to be near.
    PHRASE = "phrase"
    CUE = "cue"
    #: A headword of JMdict, which shows how words read inside unlisted compounds too.
    DICTIONARY = "dictionary"
    #: A listed compound, as if it were not listed.
    COMPOUND = "compound"
    #: A compound made up of listed words.
    COINED = "coined"
    #: A listed name, or address, in a made-up frame.
    NAME = "name"
    ADDRESS = "address"


#: Their mix of readings is that of real text.
FAIR = (Origin.CORPUS, Origin.LINE, Origin.OCCURRENCE)
#: Every word in them is labelled.
COMPLETE = (Origin.CORPUS, Origin.LINE)


class Label(NamedTuple):
    """The readings that `text[start:end]` may have, the likeliest first."""

    start: int
    end: int
    readings: tuple[str, ...]


@dataclass(slots=True)
class Sentence:
    """`runs` are the spans of words that the Japanese reader reads.

    Each list in `cells` is one allowed way to say the sentence. It holds the kana of each
    character: "" if that is read together with the one before, and None if it has no label.
    """

    passage: Passage
    runs: list[tuple[int, int]]
    labels: list[Label]
    cells: list[list[str | None]]
    origin: Origin
    weight: float = 1.0

    @property
    def for_doubt(self) -> bool:
        """Half of those that are labelled whole show how often an unseen word is misread."""
        return self.origin in COMPLETE and zlib.crc32(self.passage.text.encode()) % 2 == 0

    def is_labelled(self, start: int, end: int) -> bool:
        return any(cell is not None for cell in self.cells[0][start:end])

    def agreement(self, start: int, end: int, kana: str) -> float:
        """How far the labels bear out this reading of a span; 1 where they say nothing."""
        for rank, cells in enumerate(self.cells):
            if cells[start] != "" and cells[end : end + 1] != [""]:
                pattern = _pattern(tuple(cells[start:end]), self.passage.text[start:end])
                if pattern.fullmatch(folded(kana)):
                    return _SECOND_BEST if rank else 1.0
        return 0.0

    def heard(self, start: int, end: int) -> str:
        """The likeliest reading of a span whose kanji are all labelled, or else ""."""
        cells = self.cells[0]
        if cells[start] == "" or cells[end : end + 1] == [""]:
            return ""
        spelled = to_katakana(self.passage.text[start:end])
        pairs = zip(cells[start:end], spelled, strict=True)
        kana = "".join([char if cell is None else cell for cell, char in pairs])
        return kana if is_katakana(kana) else ""

    def labelled_words(self) -> Iterator[tuple[int, int, int]]:
        """The index, start and end of each of MeCab's words that a label touches."""
        passage, starts = self.passage, self.passage.analysis.starts
        for first, last in self.runs:
            for index in range(first, last):
                is_word = passage.starts_step(index) and index not in passage.numbers
                if is_word and self.is_labelled(starts[index], starts[index + 1]):
                    yield index, starts[index], starts[index + 1]


@lru_cache(maxsize=200_000)
def _pattern(cells: tuple[str | None, ...], text: str) -> "_Pattern":
    if None not in cells:
        return _Exactly(folded("".join([cell or "" for cell in cells])))
    gaps = ["." if is_katakana(to_katakana(char)) else ".*" for char in text]
    pairs = zip(cells, gaps, strict=True)
    return re.compile("".join([gap if cell is None else folded(cell) for cell, gap in pairs]))


class _Exactly(NamedTuple):
    """Spares most labels the compiling of a pattern."""

    kana: str

    def fullmatch(self, kana: str) -> bool:
        return kana == self.kana


_Pattern = re.Pattern[str] | _Exactly


def laid_out(text: str) -> tuple[Passage, list[tuple[int, int]]]:
    """The passage of a normalised text, and its runs."""
    passage, claims = lay_out(analyze(text), (), "read")
    return passage, runs_between(passage, claims)


def labelled_sentence(
    text: str, labels: Iterable[Label], origin: Origin, weight: float = 1.0
) -> Sentence:
    """The labels are placed in the text as it was written."""
    normalized = normalize(text)
    if (origins := normalized.origins) is not None:
        place = {offset: at for at, offset in reversed(list(enumerate(origins)))}
        labels = [
            Label(place[start], place[end], readings)
            for start, end, readings in labels
            if start in place and end in place
        ]
    passage, runs = laid_out(normalized.text)
    labels = list(labels)
    return Sentence(passage, runs, labels, cells_of(passage.text, labels), origin, weight)


def cells_of(text: str, labels: Sequence[Label]) -> list[list[str | None]]:
    ways = max((len(label.readings) for label in labels), default=1)
    cells: list[list[str | None]] = [[None] * len(text) for _ in range(ways)]
    for start, end, readings in labels:
        for rank, way in enumerate(cells):
            way[start:end] = _shared(text[start:end], readings[min(rank, len(readings) - 1)])
    return cells


@lru_cache(maxsize=400_000)
def _shared(word: str, kana: str) -> list[str]:
    return (len(word) > 1 and share_out(word, kana)) or [kana, *[""] * (len(word) - 1)]


def with_current_model(sentences: Iterable[Sentence]) -> Iterator[Sentence]:
    """The sentences, with plans that hold what has been written since they were made."""
    plans: dict[tuple[str, str], Plan] = {}

    def fresh(plan: Plan) -> Plan:
        word = plan.word
        if plan.surface != word.surface:
            return plan
        return plans.get(key := (word.surface, word.row)) or plans.setdefault(key, Plan(word))

    for sentence in sentences:
        sentence.passage.plans[:] = map(fresh, sentence.passage.plans)
        yield sentence
