"""A text as the user dictionary sees it, asked about in the offsets of the text as written."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tts_frontend.normalize import normalize
from tts_frontend.pipeline.cutting import passages
from tts_frontend.progress import checkpoint
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.respelling import analyze
from tts_frontend.tagging.word import Word
from tts_frontend.userdict.boundaries import stands_alone


class _Passage(NamedTuple):
    analysis: Analysis
    #: Where each character of the analysis, and its end, is in the text as written.
    origins: Sequence[int]


class Tagged:
    def __init__(self, text: str) -> None:
        self._starts: list[int] = []
        self._passages: list[_Passage] = []
        for start, end in passages(text):
            checkpoint()
            normalized = normalize(text[start:end])
            origins: Sequence[int] = range(start, end + 1)
            if normalized.origins is not None:
                origins = [start + origin for origin in normalized.origins]
            self._starts.append(start)
            self._passages.append(_Passage(analyze(normalized.text), origins))

    def word_at(self, offset: int) -> Word | None:
        analysis, origins = self._passage_at(offset)
        return analysis.word_at(bisect_left(origins, offset))

    def would_fire(self, start: int, end: int) -> bool:
        """Whether a user word that is spelled as this stretch would be read here."""
        analysis, origins = self._passage_at(start)
        first, last = bisect_left(origins, start), bisect_left(origins, end)
        return first < last < len(origins) and stands_alone(analysis, first, last, lambda _: False)

    def normalized(self) -> Iterator[tuple[str, Sequence[int]]]:
        """Each passage, and the offsets of its characters."""
        return ((analysis.text, origins) for analysis, origins in self._passages)

    def _passage_at(self, offset: int) -> _Passage:
        return self._passages[bisect_right(self._starts, offset) - 1]
