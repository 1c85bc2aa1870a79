"""Finds user words in a text."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import compress, count
from operator import add

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.kana import plain_spelling
from tts_frontend.normalize import normalize
from tts_frontend.pieces import Piece, certain
from tts_frontend.userdict.boundaries import stands_alone
from tts_frontend.userdict.word import Columns, UserWord, checked_words

_SPELLINGS_AT_ONCE = 64
# Stands for a spelling that several entries share but for case.
_CASE_DECIDES = -1


class WordMatcher:
    """An unchanging set of words. Of two with one spelling, the later wins."""

    def __init__(self, words: Iterable[UserWord] = ()) -> None:
        words = checked_words(words)
        spellings, readings = [w.spelling for w in words], [w.reading for w in words]
        self._index(Columns(spellings, readings, [word.accent for word in words]))

    @classmethod
    def from_columns(cls, columns: Columns) -> "WordMatcher":
        matcher = cls()
        matcher._index(columns)
        return matcher

    def _index(self, columns: Columns) -> None:
        self._readings, self._accents = columns.readings, columns.accents
        spellings = _normalized(columns.spellings)
        keys = _fold_case("\n".join(spellings)).split("\n") if spellings else []
        self._rows = dict(zip(keys, count()))
        self._rows_by_case: dict[str, int] = {}
        if len(self._rows) < len(keys):
            self._index_by_case(spellings, keys)
        self._single_characters = {key for key in keys if len(key) == 1}
        # For the first two characters of each key, the lengths to try there, as bits.
        lengths: dict[str, int] = {}
        for key in keys:
            head = key[:2]
            lengths[head] = lengths.get(head, 0) | 1 << len(key)
        self._lengths = lengths

    def _index_by_case(self, spellings: list[str], keys: list[str]) -> None:
        shared = {key for row, key in enumerate(keys) if self._rows[key] != row}
        self._rows_by_case = {spellings[row]: row for row, key in enumerate(keys) if key in shared}
        for key, cases in Counter(map(_fold_case, self._rows_by_case)).items():
            if cases > 1:
                self._rows[key] = _CASE_DECIDES

    def find(self, analysis: Analysis) -> list[Piece]:
        """Where the words stand in the text, in order. The leftmost wins, then the longest."""
        pieces: list[Piece] = []
        if not self._rows:
            return pieces
        done = 0
        for start, end, row in self._occurrences(analysis.text):
            if start >= done and stands_alone(analysis, start, end, self._rows.__contains__):
                reading = certain(plain_spelling(self._readings[row]))
                pieces.append(Piece(start, end, reading, "user", accent=self._accents[row]))
                done = end
        return pieces

    def _occurrences(self, text: str) -> Iterator[tuple[int, int, int]]:
        """Every occurrence, by start and then longest first."""
        folded = _fold_case(text)
        # This runs on every character of every text, so the loops are the interpreter's own.
        lengths = list(map(self._lengths.get, map(add, folded, folded[1:] + "\n")))
        if not self._single_characters.isdisjoint(folded):
            for start in compress(count(), map(self._single_characters.__contains__, folded)):
                lengths[start] = (lengths[start] or 0) | 1 << 1
        rows = self._rows
        for start in compress(count(), lengths):
            for length in _set_bits(lengths[start]):
                end = start + length
                row = rows.get(folded[start:end])
                if row == _CASE_DECIDES:
                    row = self._rows_by_case.get(text[start:end])
                if row is not None and end <= len(text):
                    yield start, end, row


@lru_cache(maxsize=4096)
def _set_bits(bits: int) -> tuple[int, ...]:
    return tuple(place for place in range(bits.bit_length(), 0, -1) if bits >> place & 1)


def _fold_case(text: str) -> str:
    """Lower case, with every character in its place whatever stands around it."""
    return text.replace("İ", "I").lower().replace("ς", "σ")


def _normalized(spellings: list[str]) -> list[str]:
    """The spellings as they would stand in a normalised text."""
    normalized: list[str] = []
    # In blocks, because one call for each is slow, and one rare character slows a whole call.
    for start in range(0, len(spellings), _SPELLINGS_AT_ONCE):
        block = spellings[start : start + _SPELLINGS_AT_ONCE]
        joined = "\n".join(block)
        text = normalize(joined).text
        normalized += block if text == joined else [normalize(one).text for one in block]
    return normalized
