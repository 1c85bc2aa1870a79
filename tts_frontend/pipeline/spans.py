"""Hands each stretch of a passage to its reader."""

from collections.abc import Sequence

from tts_frontend.alphabet import read_alphabet
from tts_frontend.japanese.analysis import Analysis
from tts_frontend.japanese.compounds import compound_around
from tts_frontend.japanese.plan import Plan, plans_of
from tts_frontend.japanese.word import Word
from tts_frontend.numbers import read_number
from tts_frontend.pieces import Piece
from tts_frontend.pipeline.cutting import with_boundary
from tts_frontend.symbols import read_construct, read_symbol

#: Pieces that stand for the words from one index up to another.
Claim = tuple[int, int, list[Piece]]


def claim_spans(
    analysis: Analysis, fixed: Sequence[Piece], urls: str
) -> tuple[list[Plan], list[Claim]]:
    """The passage's words, and in order the stretches of them that are not plain Japanese.

    Words are tagged anew wherever a span cuts through one.
    """
    stops: list[Piece | None] = [*fixed, None]
    for piece in fixed:
        analysis = with_boundary(with_boundary(analysis, piece.start), piece.end)
    plans = plans_of(analysis.words)
    claims: list[Claim] = []
    index = 0
    for stop in stops:
        limit = analysis.index_at(stop.start) if stop else len(plans)
        if _next_foreign(plans, index, limit) < limit:
            # A reader must not run on into a piece whose reading the caller has fixed.
            visible = (
                Analysis(analysis.text[: stop.start], analysis.words[:limit]) if stop else analysis
            )
            words = _claim_foreign(visible, plans[:limit], index, urls, claims)
            if words is not visible.words:
                analysis = Analysis(analysis.text, words + analysis.words[limit:])
                plans, limit = plans_of(analysis.words), len(words)
        if stop:
            index = analysis.index_at(stop.end)
            claims.append((limit, index, [stop]))
    return plans, claims


def _claim_foreign(
    analysis: Analysis, plans: list[Plan], index: int, urls: str, claims: list[Claim]
) -> list[Word]:
    """Add the claims from a word on, and return the words that they count in."""
    while (index := _next_foreign(plans, index, len(plans))) < len(plans):
        start = analysis.starts[index]
        pieces = _read_span(analysis, start, urls)
        free = claims[-1][1] if claims else 0
        if pieces and plans[index].has_kanji:
            following = analysis.index_at(pieces[-1].end - 1) + 1
            if (after := compound_around(plans, index, following, free)) is not None:
                index = after
                continue
        # MeCab groups unknown katakana with the ・ between them, which is a symbol's to read.
        end = pieces[-1].end if pieces else start + plans[index].readable
        if not analysis.is_boundary(end):
            analysis = with_boundary(analysis, end)
            plans = plans[:index] + plans_of(analysis.words[index:])
        following = analysis.index_at(end)
        if pieces:
            claims.append((index, following, pieces))
        index = following
    return analysis.words


def _next_foreign(plans: list[Plan], start: int, limit: int) -> int:
    for index in range(start, limit):
        if plans[index].foreign:
            return index
    return limit


def _read_span(analysis: Analysis, start: int, urls: str) -> list[Piece] | None:
    return (
        read_construct(analysis, start, urls)
        or (read_alphabet(analysis, start) if "0" <= analysis.text[start] <= "9" else None)
        or read_number(analysis, start)
        or read_alphabet(analysis, start)
        or read_symbol(analysis, start)
    )
