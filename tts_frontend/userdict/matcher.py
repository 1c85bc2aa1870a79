"""A set of user words, ready to be found in texts."""

from collections.abc import Iterable

from tts_frontend.normalize import normalize
from tts_frontend.pieces import Piece
from tts_frontend.progress import Work, spend
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.userdict.finder import Finder
from tts_frontend.userdict.word import Columns, UserWord, checked_words

_SPELLINGS_AT_ONCE = 64


class WordMatcher:
    """An unchanging set of words. Of two with one spelling, the later wins."""

    def __init__(self, words: Iterable[UserWord] = ()) -> None:
        words = checked_words(words)
        spellings = []
        for word in words:
            spellings.append(normalize(word.spelling).text)
            # Building the automaton cannot be interrupted, and ㌖ is six characters to it.
            spend(Work.WORD_CHARACTERS, len(spellings[-1]))
        self._finder = Finder(
            Columns(spellings, [w.reading for w in words], [w.accent for w in words])
        )

    @classmethod
    def from_columns(cls, columns: Columns) -> "WordMatcher":
        matcher = cls()
        matcher._finder = Finder(columns._replace(spellings=_normalized(columns.spellings)))
        return matcher

    def find(self, analysis: Analysis) -> list[Piece]:
        """Where the words stand in the text, in order. The leftmost wins, then the longest."""
        return self._finder.find(analysis)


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
