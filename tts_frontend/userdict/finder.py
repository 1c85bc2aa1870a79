"""Finds where a set of words stands in a text."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import count
from typing import Final

from ahocorasick_rs import AhoCorasick, Implementation, MatchKind

from tts_frontend.kana import plain_spelling
from tts_frontend.pieces import Piece, Source, certain
from tts_frontend.progress import Work, spend
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.userdict.boundaries import stands_alone
from tts_frontend.userdict.word import Columns

_STRETCH: Final = 64
_FIRST_CJK: Final = 0x3000
_LAST_CJK: Final = 0x9FFF
_SURROGATE: Final = re.compile(r"[\ud800-\udfff]")
# In place of a row, for a key that several spellings share.
_CASE_DECIDES: Final = -1

#: Gives the number of each key that it finds, with its start and end.
_FindKeys = Callable[[str], list[tuple[int, int, int]]]


class Finder:
    """The spellings are normalised already."""

    def __init__(self, columns: Columns) -> None:
        spellings = columns.spellings
        self._readings: Final = columns.readings
        self._accents: Final = columns.accents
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
        self._rows: Final[list[int]] = list(rows.values())
        self._longest: Final[int] = max(map(len, rows), default=0)
        # A DFA, which the library would choose for few words, takes far longer to build.
        automaton = AhoCorasick(
            rows,
            MatchKind.LeftmostLongest,
            store_patterns=False,
            implementation=Implementation.ContiguousNFA,
        )
        self._find_keys: Final[_FindKeys] = automaton.find_matches_as_indexes

    def find(self, analysis: Analysis) -> list[Piece]:
        text = analysis.text
        searched = _SURROGATE.sub("\0", _fold_case(text)) if _may_fold(text) else text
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
                reading = certain(plain_spelling(self._readings[row]))
                return Piece(start, end, reading, Source.USER, None, self._accents[row])
            shorter = self._find_keys(searched[start : end - 1]) if end - start > 1 else None
            if not shorter or shorter[0][1]:
                return None
            key, end = shorter[0][0], start + shorter[0][2]

    def _has(self, key: str) -> bool:
        return any(end - start == len(key) for _, start, end in self._find_keys(key))


def _may_fold(text: str) -> bool:
    """Most Japanese sentences hold nothing that has a case, nor a surrogate, which Rust refuses."""
    for at in range(len(text)):
        code = ord(text[at])
        if not _FIRST_CJK <= code <= _LAST_CJK and (code >= 0x80 or ord("A") <= code <= ord("Z")):
            return True
    return False


def _fold_case(text: str) -> str:
    """Lower case, with every character in its place whatever stands around it."""
    return text.replace("İ", "I").lower().replace("ς", "σ")
