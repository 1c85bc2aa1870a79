"""Applies rewrite rules to a passage's pieces."""

from tts_frontend.pieces import Piece
from tts_frontend.rewrite import Rewriter

_ATTACHED = ("助詞", "助動詞")
# A caller who spells out a reading wants that reading.
_AS_GIVEN = ("user", "markup")


def rewrite_pieces(pieces: list[Piece], rewriter: Rewriter) -> None:
    if rewriter.joins_particles:
        contexts = [_context(pieces, index) for index in range(len(pieces))]
    else:
        contexts = [("", "")] * len(pieces)
    for piece, (before, after) in zip(pieces, contexts, strict=True):
        if piece.source not in _AS_GIVEN:
            variants = rewriter.rewrite(piece.candidates, before, after)
            if variants[0].kana != piece.candidates[0].kana:
                piece.parts = ()
            piece.candidates = variants


def _context(pieces: list[Piece], index: int) -> tuple[str, str]:
    """The kana on each side that is in one word with this piece: its particle, or its host."""
    before = pieces[index - 1].candidates[0].kana if index and _is_attached(pieces[index]) else ""
    following = pieces[index + 1 : index + 2]
    after = following[0].candidates[0].kana if following and _is_attached(following[0]) else ""
    return before, after


def _is_attached(piece: Piece) -> bool:
    return piece.word is not None and piece.word.pos1 in _ATTACHED
