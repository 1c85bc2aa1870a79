"""Moving pieces between the caller's text and its normalised form."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from tts_frontend.pieces import Piece, fused


def to_normalized(pieces: Iterable[Piece], shift: int, origins: list[int] | None) -> list[Piece]:
    """Copies of the pieces, placed in the normalised form of the passage that starts at `shift`."""

    def place(offset: int) -> int:
        if origins is None:
            return offset - shift
        # The later characters of an expansion (㍻) have the origin of what follows it.
        return max(bisect_left(origins, offset - shift), bisect_right(origins, offset - shift) - 1)

    return [piece.placed(place(piece.start), place(piece.end)) for piece in pieces]


def to_original(pieces: list[Piece], shift: int, origins: list[int] | None) -> list[Piece]:
    """Place pieces in the caller's text. Those that share one character (㍻, ㈱) become one."""
    placed: list[Piece] = []
    for piece in pieces:
        start, end = piece.start, piece.end
        if origins is not None:
            start, end = origins[start], origins[end]
        moved = Piece(
            start + shift, end + shift, piece.candidates, piece.source, piece.word, piece.accent,
            piece.parts,
        )  # fmt: skip
        if placed and (placed[-1].start == placed[-1].end or start == end):
            placed[-1] = fused(placed[-1], moved)
        else:
            placed.append(moved)
    return placed
