"""Applies rewrite rules to a passage's pieces.

Word choice comes first: a piece's best reading is the likeliest variant of its likeliest word.
"""

from dataclasses import replace
from functools import lru_cache
from itertools import accumulate

from tts_frontend.pieces import Candidates, Part, Piece, certain, rank
from tts_frontend.pipeline.options import default_rewriter
from tts_frontend.reading import Candidate
from tts_frontend.rewrite import Rewriter

_ATTACHED = ("助詞", "助動詞")
# A caller who spells out a reading wants that reading.
_AS_GIVEN = ("user", "markup")
_SEVERAL_WORDS = ("number", "letters", "symbol")
_LONGEST_CACHED = 40


def spoken(kana: str) -> str:
    """The likeliest variant under the default rules."""
    changes = len(kana) <= _LONGEST_CACHED and default_rewriter().may_overturn(kana)
    return _default_variants(kana)[0].kana if changes else kana


def best_spoken(piece: Piece) -> str:
    kana = piece.candidates[0].kana
    return spoken(kana) if _is_one_word(piece) else kana


def _is_one_word(piece: Piece) -> bool:
    """Rules that work within a word must not reach across the words of 11 or 鳥インフル."""
    return not (piece.parts or piece.source in _SEVERAL_WORDS or piece.source in _AS_GIVEN)


@lru_cache(maxsize=20_000)
def _default_variants(kana: str) -> Candidates:
    return default_rewriter().rewrite(certain(kana))


def rewrite_by_default(pieces: list[Piece]) -> None:
    may_change = default_rewriter().may_change
    for piece in pieces:
        kana = piece.candidates[0].kana
        if may_change(kana) and len(kana) <= _LONGEST_CACHED and _is_one_word(piece):
            variants = _default_variants(kana)
            if len(variants) > 1 or variants[0] != (kana, 1.0):
                _adopt(piece, _with_variants(piece.candidates), spoken(kana))


def _with_variants(candidates: Candidates) -> Candidates:
    return rank([
        (variant, score * share)
        for kana, score in candidates
        for variant, share in _default_variants(kana)
    ])  # fmt: skip


def rewrite_pieces(pieces: list[Piece], rewriter: Rewriter) -> None:
    if rewriter.joins_particles:
        contexts = [_context(pieces, index) for index in range(len(pieces))]
    else:
        contexts = [("", "")] * len(pieces)
    for piece, context in zip(pieces, contexts, strict=True):
        if piece.source not in _AS_GIVEN if rewriter.joins_particles else _is_one_word(piece):
            variants = rewriter.rewrite(piece.candidates, *context)
            if variants is not piece.candidates:
                best = rewriter.rewrite(certain(piece.candidates[0].kana), *context)[0].kana
                _adopt(piece, variants, best)


def _adopt(piece: Piece, variants: Candidates, best: str) -> None:
    if piece.parts and best != piece.candidates[0].kana:
        piece.parts = _respelled(piece.parts, best)
    if variants[0].kana != best:
        top = dict(variants).get(best, 0.0)
        rivals = [Candidate(kana, min(score, top)) for kana, score in variants if kana != best]
        variants = (Candidate(best, top), *rivals)
    piece.candidates = variants


def _respelled(parts: tuple[Part, ...], kana: str) -> tuple[Part, ...]:
    """The parts with their share of a new spelling; none if its length has changed."""
    ends = list(accumulate(len(part.kana) for part in parts))
    if ends[-1] != len(kana):
        return ()
    return tuple(
        replace(part, kana=kana[end - len(part.kana) : end])
        for part, end in zip(parts, ends, strict=True)
    )


def _context(pieces: list[Piece], index: int) -> tuple[str, str]:
    """The kana on each side that is in one word with this piece: its particle, or its host."""
    before = pieces[index - 1].candidates[0].kana if index and _is_attached(pieces[index]) else ""
    following = pieces[index + 1 : index + 2]
    after = following[0].candidates[0].kana if following and _is_attached(following[0]) else ""
    return before, after


def _is_attached(piece: Piece) -> bool:
    return piece.word is not None and piece.word.pos1 in _ATTACHED
