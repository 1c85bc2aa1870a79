"""Finding the readers for a place by its first character, so that declining is quick."""

from collections.abc import Iterable

from tts_frontend.pieces import Piece, Reader
from tts_frontend.tagging.analysis import Analysis


def first_of(readers: Iterable[tuple[str, Reader]]) -> Reader:
    """A reader that tries, in order, those that list the character at its start."""
    indexed: dict[str, list[Reader]] = {}
    for characters, reader in readers:
        for char in characters:
            indexed.setdefault(char, []).append(reader)

    def read(analysis: Analysis, start: int) -> list[Piece] | None:
        for reader in indexed.get(analysis.text[start], ()):
            if pieces := reader(analysis, start):
                return pieces
        return None

    return read
