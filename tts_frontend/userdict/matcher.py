"""Finds user words in a text."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import count

from ahocorasick_rs import AhoCorasick, Implementation, MatchKind

from tts_frontend.kana import plain_spelling
from tts_frontend.normalize import normalize
from tts_frontend.pieces import Candidates, Piece, Source, certain
from tts_frontend.progress import Work, spend
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.userdict.boundaries import stands_alone
from tts_frontend.userdict.word import Columns, UserWord, checked_words

_SPELLINGS_AT_ONCE = 64
_STRETCH = 64
# Most Japanese sentences hold nothing that has a case, nor a surrogate, which Rust refuses.
_MAY_FOLD = re.compile("[A-Z\x80-\u2fff\ua000-\U0010ffff]")
_SURROGATE = re.compile("[\ud800-\udfff]")
# In place of a row, for a key that several spellings share.
_CASE_DECIDES = -1


class WordMatcher:
    """An unchanging set of words. Of two with one spelling, the later wins."""

    def __init__(self, words: Iterable[UserWord] = ()) -> None:
        words = checked_words(words)
        spellings = []
        for word in words:
            spellings.append(normalize(word.spelling).text)
            # Building the automaton cannot be interrupted, and ㌖ is six characters to it.
            spend(Work.WORD_CHARACTERS, len(spellings[-1]))
        self._index(Columns(spellings, [w.reading for w in words], [w.accent for w in words]))

    @classmethod
    def from_columns(cls, columns: Columns) -> "WordMatcher":
        matcher = cls()
        matcher._index(columns._replace(spellings=_normalized(columns.spellings)))
        return matcher

    def _index(self, columns: Columns) -> None:
        """The spellings are normalised already."""
        spellings, self._readings, self._accents = columns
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
        self._longest = max(map(len, rows), default=0)
        # A DFA, which the library would choose for few words, takes far longer to build.
        automaton = AhoCorasick(
            rows,
            MatchKind.LeftmostLongest,
            store_patterns=False,
            implementation=Implementation.ContiguousNFA,
        )
        self._find_keys = automaton.find_matches_as_indexes

    def find(self, analysis: Analysis) -> list[Piece]:
        """Where the words stand in the text, in order. The leftmost wins, then the longest."""
        text = analysis.text
        searched = _SURROGATE.sub("\0", _fold_case(text)) if _MAY_FOLD.search(text) else text
        pieces: list[Piece] = []
        done = 0
        while done < len(text):
            done = self._add_from(done, analysis, searched, pieces)
        return pieces

    def _add_from(self, shift: int, analysis: Analysis, searched: str, pieces: list[Piece]) -> int:
        """Add the words of the next stretch, and give the offset at which to search again.

        Listing every overlapping match instead could take hundreds for each character.
        """
        done = stop = shift + _STRETCH
        for key, start, end in self._find_keys(searched[shift : stop + self._longest]):
            start, end = start + shift, end + shift
            if start >= stop:
                break
            piece = self._longest_at(analysis, searched, key, start, end)
            reached = piece.end if piece else start + 1
            if piece:
                pieces.append(piece)
            if reached < end:
                return reached
            done = max(done, end)
        return done

    def _longest_at(
        self, analysis: Analysis, searched: str, key: int, start: int, end: int
    ) -> Piece | None:
        """This key's word if it stands alone, or else the longest shorter one that does."""
        while True:
            spend(Work.WORD_MATCHES, 1)
            row = self._rows[key]
            if row == _CASE_DECIDES:
                row = self._rows_by_case.get(analysis.text[start:end], row)
            if row != _CASE_DECIDES and stands_alone(analysis, start, end, self._has):
                reading = _as_said(self._readings[row])
                return Piece(start, end, reading, Source.USER, None, self._accents[row])
            shorter = self._find_keys(searched[start : end - 1]) if end - start > 1 else None
            if not shorter or shorter[0][1]:
                return None
            key, end = shorter[0][0], start + shorter[0][2]

    def _has(self, key: str) -> bool:
        return any(end - start == len(key) for _, start, end in self._find_keys(key))


@lru_cache(maxsize=4096)
def _as_said(reading: str) -> Candidates:
    return certain(plain_spelling(reading))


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
