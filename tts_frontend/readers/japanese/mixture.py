"""The pieces of a region. A reading's probability is the sum over the cuts that give it."""

from typing import Final

from tts_frontend.kana import fold
from tts_frontend.pieces import Part, Piece, Role, Source, candidate, concatenate, rank
from tts_frontend.readers.japanese.cut_pieces import OwnPieces, cut_pieces
from tts_frontend.readers.japanese.lattice import Cut, Region
from tts_frontend.readers.japanese.passage import Passage

# A cut below these odds against the best does not make one token of the words that it joins.
_LEAST_ODDS: Final = 0.04
_READINGS_OF_A_CUT: Final = 4

#: A cut's probability, and its pieces.
Way = tuple[float, list[Piece]]


def likely_cuts(region: Region) -> list[Cut]:
    least = region.cuts[0].probability * _LEAST_ODDS
    return [cut for cut in region.cuts if cut.probability >= least]


def region_pieces(passage: Passage, region: Region, scored: bool) -> list[Piece]:
    """A piece ends wherever all the likely cuts end one."""
    cuts = likely_cuts(region)
    if len(cuts) == 1:
        return cut_pieces(passage, region.start, region.end, cuts[0].detours, scored)
    total = 0.0
    for cut in cuts:
        total += cut.probability
    own: OwnPieces = {}
    ways = [
        (
            cut.probability / total,
            cut_pieces(passage, region.start, region.end, cut.detours, True, own),
        )
        for cut in cuts
    ]
    ends = {piece.end for piece in ways[0][1]}
    for _, pieces in ways[1:]:
        ends &= {piece.end for piece in pieces}
    mixed: list[Piece] = []
    start = ways[0][1][0].start
    for end in sorted(ends):
        inside = [(p, [one for one in pieces if start < one.end <= end]) for p, pieces in ways]
        mixed.append(_mixed(passage, inside))
        start = end
    return mixed


def _mixed(passage: Passage, ways: list[Way]) -> Piece:
    spellings: dict[str, str] = {}
    scored: list[tuple[str, float]] = []
    for probability, pieces in ways:
        said = pieces[0].candidates
        if len(pieces) > 1:
            said = concatenate([piece.candidates for piece in pieces], _READINGS_OF_A_CUT)
        for kana, score in said:
            scored.append((spellings.setdefault(fold(kana), kana), probability * score))
    candidates = rank(scored)
    best = fold(candidates[0].kana)
    start, end = ways[0][1][0].start, ways[0][1][-1].end
    for _, pieces in ways:
        kana = "".join([piece.kana for piece in pieces])
        if fold(kana) == best:
            candidates = (candidate(kana, candidates[0][1]), *candidates[1:])
            if len(pieces) == 1:
                one = pieces[0]
                return Piece(start, end, candidates, one.source, one.word, one.accent, one.parts)
            parts = tuple([part for piece in pieces for part in _parts_of(passage, piece)])
            return Piece(start, end, candidates, _source_of(pieces), parts=parts)
    return Piece(start, end, candidates, Source.JAPANESE)


def _parts_of(passage: Passage, piece: Piece) -> tuple[Part, ...]:
    text = passage.text[piece.start : piece.end]
    return piece.parts or (Part(text, piece.kana, Role.WORD, piece.word),)


def _source_of(pieces: list[Piece]) -> Source:
    """That of its least trusted piece, so that a kanji which nothing reads stays flagged."""
    sources = [piece.source for piece in pieces]
    for source in (Source.UNKNOWN, Source.KANJI, Source.NUMBER):
        if source in sources:
            return source
    return Source.JAPANESE
