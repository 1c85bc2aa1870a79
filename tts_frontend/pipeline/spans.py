"""Hands each stretch of a passage to its reader."""

from collections.abc import Sequence

from tts_frontend.pieces import Piece, Reader
from tts_frontend.pipeline.cutting import with_boundary
from tts_frontend.readers.japanese.compounds import compound_around
from tts_frontend.readers.japanese.plan import Plan, plans_of
from tts_frontend.readers.japanese.reader import JapaneseReader
from tts_frontend.readers.priority import readers_before_japanese
from tts_frontend.tagging.analysis import Analysis

#: Pieces that stand for the words from one index up to another.
Claim = tuple[int, int, list[Piece]]


def read_spans(analysis: Analysis, fixed: Sequence[Piece], urls: str, scored: bool) -> list[Piece]:
    """Pieces that tile the passage, with the `fixed` ones among them."""
    analysis, plans, claims = claim_spans(analysis, fixed, urls)
    stops = [claim[0] for claim in claims]
    stops.append(len(plans))
    read_japanese: Reader = JapaneseReader(plans, stops, scored)
    pieces: list[Piece] = []
    done = position = 0
    for first, last, claimed in claims:
        if done < first:
            pieces += read_japanese(analysis, position) or []
        pieces += claimed
        done, position = last, claimed[-1].end
    if done < len(plans):
        pieces += read_japanese(analysis, position) or []
    return pieces


def claim_spans(
    analysis: Analysis, fixed: Sequence[Piece], urls: str
) -> tuple[Analysis, list[Plan], list[Claim]]:
    """The passage's words and their plans, and in order the stretches that are not Japanese.

    Words are tagged anew wherever a span cuts through one. So these stretches are settled first,
    and the Japanese reader sees the final words on both sides of its own.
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
            words = _claim_foreign(visible, plans[:limit], index, urls, claims).words
            if words is not visible.words:
                analysis = Analysis(analysis.text, words + analysis.words[limit:])
                plans, limit = plans_of(analysis.words), len(words)
        if stop:
            index = analysis.index_at(stop.end)
            claims.append((limit, index, [stop]))
    return analysis, plans, claims


def _claim_foreign(
    analysis: Analysis, plans: list[Plan], index: int, urls: str, claims: list[Claim]
) -> Analysis:
    """Add the claims from a word on, and return the words that they count in."""
    readers = readers_before_japanese(urls)
    while (index := _next_foreign(plans, index, len(plans))) < len(plans):
        start = analysis.starts[index]
        pieces = _first_to_read(readers, analysis, start)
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
    return analysis


def _next_foreign(plans: list[Plan], start: int, limit: int) -> int:
    for index in range(start, limit):
        if plans[index].foreign:
            return index
    return limit


def _first_to_read(
    readers: tuple[Reader, ...], analysis: Analysis, start: int
) -> list[Piece] | None:
    for reader in readers:
        if pieces := reader(analysis, start):
            return pieces
    return None
