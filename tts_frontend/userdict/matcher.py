"""Finds user words in a text."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import count

from ahocorasick_rs import AhoCorasick, Implementation

from tts_frontend.kana import plain_spelling
from tts_frontend.normalize import normalize
from tts_frontend.pieces import Candidates, Piece, Source, certain
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.userdict.boundaries import stands_alone
from tts_frontend.userdict.word import Columns, UserWord, checked_words

_SPELLINGS_AT_ONCE = 64
# Most Japanese sentences hold nothing that has a case, nor a surrogate, which Rust refuses.
_MAY_FOLD = re.compile("[A-Z\x80-\u2fff\ua000-\U0010ffff]")
_SURROGATE = re.compile("[\ud800-\udfff]")
# In place of a row, for a key that several spellings share.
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
        rows = dict(zip(keys, count()))
        self._rows_by_case: dict[str, int] = {}
        if len(rows) < len(keys):
            shared = {key for row, key in enumerate(keys) if rows[key] != row}
            self._rows_by_case = {
                spellings[row]: row for row, key in enumerate(keys) if key in shared
            }
            cases = Counter(map(_fold_case, self._rows_by_case))
            rows |= {key: _CASE_DECIDES for key in shared if cases[key] > 1}
        rows.pop("", None)
        self._rows = list(rows.values())
        # A DFA, which the library would choose for few words, takes far longer to build.
        automaton = AhoCorasick(
            rows, store_patterns=False, implementation=Implementation.ContiguousNFA
        )
        self._find_keys = automaton.find_matches_as_indexes

    def find(self, analysis: Analysis) -> list[Piece]:
        """Where the words stand in the text, in order. The leftmost wins, then the longest."""
        text = analysis.text
        searched = _SURROGATE.sub("\0", _fold_case(text)) if _MAY_FOLD.search(text) else text
        found = self._find_keys(searched, overlapping=True)
        if not found:
            return []
        if len(found) > 1:
            found.sort(key=_leftmost_longest)
        pieces: list[Piece] = []
        done = 0
        for key, start, end in found:
            if start < done or not stands_alone(analysis, start, end, self._has):
                continue
            row = self._rows[key]
            if row == _CASE_DECIDES:
                row = self._rows_by_case.get(text[start:end], row)
            if row != _CASE_DECIDES:
                reading = _as_said(self._readings[row])
                pieces.append(Piece(start, end, reading, Source.USER, None, self._accents[row]))
                done = end
        return pieces

    def _has(self, key: str) -> bool:
        found = self._find_keys(key, overlapping=True)
        return any(end - start == len(key) for _, start, end in found)


@lru_cache(maxsize=4096)
def _as_said(reading: str) -> Candidates:
    return certain(plain_spelling(reading))


def _leftmost_longest(found: tuple[int, int, int]) -> tuple[int, int]:
    return found[1], -found[2]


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
