"""A text with its markup taken out, and the way back to the caller's offsets."""

from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterable
from dataclasses import replace

from tts_frontend.errors import FrontendError
from tts_frontend.pieces import SILENT, Candidates, Piece, Source

ReadText = Callable[[str], Candidates]

#: Holds the place of something that is said but has no text of its own.
STAND_IN = "〓"
#: The most characters in an alias, a ph or a ruby. All of one is scored as a single token.
LONGEST_READING = 1000


class Marked:
    """Plain `text`, and the `fixed` pieces of it whose readings the markup gives."""

    def __init__(self, source: str) -> None:
        self.fixed: list[Piece] = []
        #: The offset in the source of each pause whose length is given, and its milliseconds.
        self.pauses: list[tuple[int, int]] = []
        self._source = source
        self._chunks: list[str] = []
        # Where each character of the plain text starts and ends in the source.
        self._starts = array("q")
        self._ends = array("q")

    @property
    def text(self) -> str:
        return "".join(self._chunks)

    @property
    def length(self) -> int:
        return len(self._starts)

    def text_from(self, offset: int) -> str:
        """The end of the plain text, in time that does not grow with what comes before it."""
        wanted = missing = self.length - offset
        first = len(self._chunks)
        while missing > 0 and first:
            first -= 1
            missing -= len(self._chunks[first])
        return "".join(self._chunks[first:])[-wanted:] if wanted else ""

    def copy(self, start: int, end: int) -> None:
        """Add a stretch of the source as it stands."""
        self._chunks.append(self._source[start:end])
        self._starts.extend(range(start, end))
        self._ends.extend(range(start + 1, end + 1))

    def substitute(self, char: str, start: int, end: int) -> None:
        """Add one character that stands for a stretch of the source, as & does for &amp;."""
        self._chunks.append(char)
        self._starts.append(start)
        self._ends.append(end)

    def fix(self, start: int, candidates: Candidates, accent: int | None = None) -> None:
        """Force the reading of the plain text from `start` to its present end."""
        self.fixed.append(Piece(start, self.length, candidates, Source.MARKUP, accent=accent))

    def restore(self, pieces: Iterable[Piece]) -> list[Piece]:
        """Move pieces that tile the plain text to the source, with silent ones for the markup."""
        restored: list[Piece] = []
        done = 0
        for piece in pieces:
            start = end = done
            if piece.start < piece.end:
                start, end = self._starts[piece.start], self._ends[piece.end - 1]
            if done < start:
                restored.append(Piece(done, start, SILENT, Source.MARKUP))
            restored.append(replace(piece, start=start, end=end))
            done = end
        if done < len(self._source):
            restored.append(Piece(done, len(self._source), SILENT, Source.MARKUP))
        for offset, length in self.pauses:
            at = bisect_right(restored, offset, key=lambda piece: piece.start) - 1
            restored[at] = replace(restored[at], pause_ms=restored[at].pause_ms + length)
        return restored


def markup_error(kind: str, source: str, offset: int, cause: str) -> FrontendError:
    """An error that says where it is: line and column from 1, and the offset as tokens count it."""
    line = source.count("\n", 0, offset) + 1
    column = offset - source.rfind("\n", 0, offset)
    return FrontendError(f"bad {kind} at line {line}, column {column} (offset {offset}): {cause}")
