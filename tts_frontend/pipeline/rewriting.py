"""Applies rewrite rules to a passage's pieces.

Word choice comes first: a piece's best reading is the likeliest variant of its likeliest word.
"""

from functools import lru_cache
from itertools import accumulate
from typing import Final

from tts_frontend.pieces import Candidates, Part, Piece, Source, certain, is_given, rank
from tts_frontend.reading import Candidate
from tts_frontend.rewrite import DEFAULT_SETS, Rewriter, load_rules

_ATTACHED: Final = ("助詞", "助動詞")
_MOST_CACHED: Final = 40_000
_LONGEST_CACHED: Final = 40


class _Variants:
    """What one rewriter makes of each reading, kept since most words come again and again."""

    def __init__(self, rewriter: Rewriter, likely_only: bool) -> None:
        self.joins_particles: Final[bool] = rewriter.joins_particles
        self._rewriter: Final = rewriter
        self.may_matter: Final = rewriter.may_overturn if likely_only else rewriter.may_change
        self._kept: Final[dict[str, Candidates | None]] = {}

    def of(self, kana: str, before: str, after: str) -> Candidates | None:
        """None if no rule applies."""
        if before or after or len(kana) > _LONGEST_CACHED:
            return self._work_out(kana, before, after)
        variants = self._kept.get(kana, ())
        if variants is not None and not variants:
            if len(self._kept) >= _MOST_CACHED:
                self._kept.clear()
            variants = self._kept[kana] = self._work_out(kana, "", "")
        return variants

    def _work_out(self, kana: str, before: str, after: str) -> Candidates | None:
        if not (before or after or self.may_matter(kana)):
            return None
        standard = certain(kana)
        variants = self._rewriter.rewrite(standard, before, after)
        return None if variants is standard else variants


@lru_cache(maxsize=6)
def _variants_by(rewriter: Rewriter | None, scored: bool) -> _Variants:
    # Unlikely rules that compete for one place could change a best reading. The default has none.
    likely_only = rewriter is None and not scored
    return _Variants(rewriter or load_rules(DEFAULT_SETS), likely_only)


def rewrite_pieces(pieces: list[Piece], rewriter: Rewriter | None, scored: bool) -> list[Piece]:
    """`rewriter` None is the default sets."""
    variants: _Variants = _variants_by(rewriter, scored)
    # One search clears most passages. A pause is the edge of a word to the rules.
    if not (scored or rewriter or variants.may_matter("、".join([one.kana for one in pieces]))):
        return pieces
    rewritten = pieces.copy()
    for index, piece in enumerate(pieces):
        if not _takes_rules(piece, variants):
            continue
        before, after = _context(pieces, index) if variants.joins_particles else ("", "")
        kana = piece.kana
        own = variants.of(kana, before, after)
        best = kana if own is None else own[0].kana
        # The default rules run on every word, and cannot afford a look at each one's rivals.
        has_variants = own is not None or (rewriter is not None and len(piece.candidates) > 1)
        if best != kana or (scored and has_variants):
            rewritten[index] = _rewritten(piece, best, variants, before, after)
    return rewritten


def _takes_rules(piece: Piece, variants: _Variants) -> bool:
    """Rules that work within a word must not reach across the words of 11 or 鳥インフル."""
    source = piece.source
    is_several_words = bool(piece.parts) or source in (Source.NUMBER, Source.LETTERS, Source.SYMBOL)
    return not is_given(source) and (variants.joins_particles or not is_several_words)


def _rewritten(piece: Piece, best: str, variants: _Variants, before: str, after: str) -> Piece:
    scored = tuple([
        (variant, score * share)
        for kana, score in piece.candidates
        for variant, share in variants.of(kana, before, after) or certain(kana)
    ])  # fmt: skip
    if scored == piece.candidates:
        return piece
    candidates = _led_by(best, rank(scored))
    parts = _respelled(piece.parts, best) if piece.parts and best != piece.kana else piece.parts
    return Piece(piece.start, piece.end, candidates, piece.source, piece.word, piece.accent, parts)


def _led_by(best: str, candidates: Candidates) -> Candidates:
    if candidates[0].kana == best:
        return candidates
    top = dict(candidates).get(best, 0.0)
    rivals = [Candidate(kana, min(score, top)) for kana, score in candidates if kana != best]
    return (Candidate(best, top), *rivals)


def _respelled(parts: tuple[Part, ...], kana: str) -> tuple[Part, ...]:
    """The parts with their share of a new spelling; none if its length has changed."""
    ends = list(accumulate(len(part.kana) for part in parts))
    if ends[-1] != len(kana):
        return ()
    return tuple(
        part._replace(kana=kana[end - len(part.kana) : end])
        for part, end in zip(parts, ends, strict=True)
    )


def _context(pieces: list[Piece], index: int) -> tuple[str, str]:
    """The kana on each side that is in one word with this piece: its particle, or its host."""
    before = pieces[index - 1].kana if index and _is_attached(pieces[index]) else ""
    following = pieces[index + 1 : index + 2]
    after = following[0].kana if following and _is_attached(following[0]) else ""
    return before, after


def _is_attached(piece: Piece) -> bool:
    return piece.word is not None and piece.word.pos1 in _ATTACHED
