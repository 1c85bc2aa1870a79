"""A text with its markup taken out, and the way back to the caller's offsets."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.pieces import SILENT, Piece, Source, fused
from tts_frontend.progress import checkpoint

#: Reads plain text, such as an alias, as one piece.
ReadText = Callable[[str], Piece]

#: Holds the place of something that is said but has no text of its own.
STAND_IN = "〓"
#: The gaps that markup leaves. They are read as line ends, but are not the caller's own.
LINE = "\u2028"
PARAGRAPH = "\u2029"
#: The most characters in an alias, a ph or a ruby. All of one is scored as a single token.
LONGEST_READING = 1000
#: How many elements of SSML may be open at once, <speak> included.
DEEPEST_NESTING = 32


class Edit(NamedTuple):
    """A stretch of the plain text, and what takes its place."""

    start: int
    end: int
    text: str = ""


class Marked:
    """Plain `text`, and the `fixed` pieces of it whose readings the markup gives.

    A parser either builds it from nothing, or starts from `whole` and applies edits.
    """

    def __init__(self, source: str) -> None:
        self.fixed: list[Piece] = []
        #: The offset in the source of each pause whose length is given, and its milliseconds.
        self.pauses: list[tuple[int, int]] = []
        self.source = source
        self._chunks: list[str] = []
        # Where each character of the plain text starts and ends in the source.
        self._starts = array("q")
        self._ends = array("q")

    @classmethod
    def whole(cls, source: str) -> "Marked":
        marked = cls(source)
        marked.copy(0, len(source))
        return marked

    @property
    def text(self) -> str:
        if len(self._chunks) != 1:
            self._chunks = ["".join(self._chunks)]
        return self._chunks[0]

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
        self._chunks.append(self.source[start:end])
        self._starts.extend(range(start, end))
        self._ends.extend(range(start + 1, end + 1))

    def substitute(self, text: str, start: int, end: int) -> None:
        """Add text that stands for a stretch of the source. Its first character owns all of it."""
        self._chunks.append(text)
        self._starts.extend([start, *[end] * (len(text) - 1)])
        self._ends.extend([end] * len(text))

    def fix(self, start: int, said: Piece) -> None:
        """Force the reading of the plain text from `start` to its present end."""
        self.fixed.append(said.placed(start, self.length, Source.MARKUP))

    def apply(self, edits: Iterable[Edit]) -> Callable[[int], int]:
        """Make edits that are in order, and give the function from old offsets to new ones.

        An edit is left out if it overlaps an earlier one or lies within a fixed piece.
        """
        made: list[Edit] = []
        for edit in edits:
            checkpoint()
            if (not made or made[-1].end <= edit.start) and not self._is_protected(edit):
                made.append(edit)
        if not made:
            return lambda offset: offset
        new_ends = self._rewrite(made)

        def moved(offset: int) -> int:
            before = bisect_left(made, offset, key=lambda edit: edit.start) - 1
            return offset if before < 0 else new_ends[before] + max(offset - made[before].end, 0)

        kept = [piece for piece in self.fixed if not _is_covered(piece, made)]
        placed = [one.placed(moved(one.start), moved(one.end)) for one in kept]
        self.fixed = [piece for piece in placed if piece.start < piece.end]
        return moved

    def add_fixed(self, pieces: Iterable[Piece]) -> None:
        """Force more readings, in order, wherever none is forced yet."""
        added: list[Piece] = []
        for piece in pieces:
            checkpoint()
            is_next = piece.start < piece.end and (not added or added[-1].end <= piece.start)
            if is_next and self.is_free(piece.start, piece.end):
                added.append(piece)
        if added:
            self.fixed = sorted(self.fixed + added, key=lambda piece: piece.start)

    def overrule(self, pieces: Sequence[Piece]) -> None:
        """Force readings whose offsets are the source's, in place of the markup's own."""
        own, self.fixed = self.fixed, []
        place = self.plain_offset
        self.add_fixed(one.placed(place(one.start), place(one.end)) for one in pieces)
        self.add_fixed(own)

    def is_free(self, start: int, end: int) -> bool:
        after = bisect_right(self.fixed, start, key=lambda piece: piece.end)
        return after == len(self.fixed) or self.fixed[after].start >= end

    def plain_offset(self, source_offset: int) -> int:
        return bisect_right(self._ends, source_offset)

    def source_offset(self, offset: int) -> int:
        return self._starts[offset]

    def error(self, kind: str, offset: int, cause: str) -> FrontendError:
        """An error at an offset of the plain text."""
        return markup_error(kind, self.source, self.source_offset(offset), cause)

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
            moved = Piece(
                start, end, piece.candidates, piece.source, piece.word, piece.accent, piece.parts
            )
            if start == end and restored:
                restored[-1] = fused(restored[-1], moved)
            else:
                restored.append(moved)
            done = end
        if done < len(self.source):
            restored.append(Piece(done, len(self.source), SILENT, Source.MARKUP))
        return _paused(restored, self.pauses)

    def with_pauses(self, pieces: list[Piece]) -> list[Piece]:
        """Pieces of the plain text, each pause on the one that it follows or stands for."""
        pauses = [(max(bisect_right(self._starts, at) - 1, 0), ms) for at, ms in self.pauses]
        return _paused(pieces.copy(), pauses) if pieces else pieces

    def _is_protected(self, edit: Edit) -> bool:
        around = bisect_right(self.fixed, edit.start, key=lambda piece: piece.start) - 1
        return around >= 0 and edit.end <= self.fixed[around].end

    def _rewrite(self, edits: list[Edit]) -> list[int]:
        """Gives the offset at which each edit's own text ends."""
        text, starts, ends = self.text, self._starts, self._ends
        self._chunks, self._starts, self._ends = [], array("q"), array("q")
        new_ends = []
        done = 0
        for start, end, replacement in [*edits, Edit(len(text), len(text))]:
            self._chunks.append(text[done:start])
            self._starts += starts[done:start]
            self._ends += ends[done:start]
            if replacement:
                self.substitute(replacement, starts[start], ends[end - 1])
            new_ends.append(self.length)
            done = end
        return new_ends


def _paused(pieces: list[Piece], pauses: list[tuple[int, int]]) -> list[Piece]:
    for offset, length in pauses:
        checkpoint()
        at = bisect_right(pieces, offset, key=lambda piece: piece.start) - 1
        pieces[at] = replace(pieces[at], pause_ms=pieces[at].pause_ms + length)
    return pieces


def _is_covered(piece: Piece, edits: list[Edit]) -> bool:
    around = bisect_right(edits, piece.start, key=lambda edit: edit.start) - 1
    return around >= 0 and piece.end <= edits[around].end


def markup_error(kind: str, source: str, offset: int, cause: str) -> FrontendError:
    """An error that says where it is: line and column from 1, and the offset as tokens count it."""
    line = source.count("\n", 0, offset) + 1
    column = offset - source.rfind("\n", 0, offset)
    return FrontendError(f"bad {kind} at line {line}, column {column} (offset {offset}): {cause}")
