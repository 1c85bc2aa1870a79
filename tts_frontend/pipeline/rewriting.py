"""Applies rewrite rules to a passage's pieces.

Word choice comes first: a piece's best reading is the likeliest variant of its likeliest word.
"""

from functools import lru_cache

from tts_frontend.pieces import Candidates, Piece, certain
from tts_frontend.pipeline.options import default_rewriter
from tts_frontend.reading import Candidate
from tts_frontend.rewrite import Rewriter

_ATTACHED = ("助詞", "助動詞")
# A caller who spells out a reading wants that reading.
_AS_GIVEN = ("user", "markup")
_LONGEST_CACHED = 40


def spoken(kana: str) -> str:
    """The likeliest variant under the default rules."""
    return (_default_variant(kana) if len(kana) <= _LONGEST_CACHED else None) or kana


def best_spoken(piece: Piece) -> str:
    kana = piece.candidates[0].kana
    return kana if piece.source in _AS_GIVEN else spoken(kana)


@lru_cache(maxsize=50_000)
def _default_variant(kana: str) -> str | None:
    """None when no default rule touches the reading."""
    reading = certain(kana)
    variants = default_rewriter().rewrite(reading)
    return None if variants is reading else variants[0].kana


def rewrite_by_default(pieces: list[Piece]) -> None:
    for piece in pieces:
        kana = piece.candidates[0][0]
        best = _default_variant(kana) if len(kana) <= _LONGEST_CACHED else None
        if best is not None and piece.source not in _AS_GIVEN:
            _adopt(piece, default_rewriter().rewrite(piece.candidates), best)


def rewrite_pieces(pieces: list[Piece], rewriter: Rewriter) -> None:
    if rewriter.joins_particles:
        contexts = [_context(pieces, index) for index in range(len(pieces))]
    else:
        contexts = [("", "")] * len(pieces)
    for piece, context in zip(pieces, contexts, strict=True):
        if piece.source not in _AS_GIVEN:
            variants = rewriter.rewrite(piece.candidates, *context)
            if variants is not piece.candidates:
                best = rewriter.rewrite(certain(piece.candidates[0].kana), *context)[0].kana
                _adopt(piece, variants, best)


def _adopt(piece: Piece, variants: Candidates, best: str) -> None:
    if best != piece.candidates[0].kana:
        piece.parts = ()
    if variants[0].kana != best:
        top = dict(variants).get(best, 0.0)
        rivals = [Candidate(kana, min(score, top)) for kana, score in variants if kana != best]
        variants = (Candidate(best, top), *rivals)
    piece.candidates = variants


def _context(pieces: list[Piece], index: int) -> tuple[str, str]:
    """The kana on each side that is in one word with this piece: its particle, or its host."""
    before = pieces[index - 1].candidates[0].kana if index and _is_attached(pieces[index]) else ""
    following = pieces[index + 1 : index + 2]
    after = following[0].candidates[0].kana if following and _is_attached(following[0]) else ""
    return before, after


def _is_attached(piece: Piece) -> bool:
    return piece.word is not None and piece.word.pos1 in _ATTACHED
