"""Hands each stretch of a passage to its reader."""

from collections.abc import Sequence

from tts_frontend.pieces import Piece, Reader, Source
from tts_frontend.pipeline.cutting import WORDS_RETAGGED, cut_at
from tts_frontend.progress import checkpoint
from tts_frontend.readers.japanese.passage import Claim, Passage
from tts_frontend.readers.japanese.plan import Plan, is_plain_japanese, plans_of
from tts_frontend.readers.japanese.reader import read_run
from tts_frontend.readers.priority import readers_before_japanese
from tts_frontend.tagging.analysis import Analysis


def read_spans(analysis: Analysis, fixed: Sequence[Piece], urls: str, scored: bool) -> list[Piece]:
    """Pieces that tile the passage, with the `fixed` ones among them."""
    passage, claims = lay_out(analysis, fixed, urls)
    pieces: list[Piece] = []
    done = position = 0
    for first, last, claimed in claims:
        if done < first:
            pieces += read_run(passage, done, first, position, scored)
        pieces += claimed
        done, position = last, claimed[-1].end
    rest = read_run(passage, done, len(passage.plans), position, scored)
    return pieces + rest if pieces else rest


def lay_out(analysis: Analysis, fixed: Sequence[Piece], urls: str) -> tuple[Passage, list[Claim]]:
    """The passage for the Japanese reader, and the claims that it may not dispute."""
    analysis, plans, claims = claim_spans(analysis, fixed, urls)
    numbers: dict[int, Claim] = {}
    final: list[Claim] = []
    for claim in claims:
        first, _, pieces = claim
        is_number = pieces[0].source == Source.NUMBER and plans[first].has_kanji
        if is_number and is_plain_japanese(analysis.text[pieces[0].start : pieces[-1].end]):
            numbers[first] = claim
        else:
            final.append(claim)
    return Passage(analysis, plans, numbers), final


def runs_between(passage: Passage, claims: list[Claim]) -> list[tuple[int, int]]:
    """The spans of words that the claims leave to the Japanese reader."""
    edges = [0, *[edge for first, last, _ in claims for edge in (first, last)], len(passage.plans)]
    return [run for run in zip(edges[::2], edges[1::2], strict=True) if run[0] < run[1]]


def claim_spans(
    analysis: Analysis, fixed: Sequence[Piece], urls: str
) -> tuple[Analysis, list[Plan], list[Claim]]:
    """The passage's words and their plans, and in order the stretches that are not Japanese.

    Words are tagged anew wherever a span cuts through one. So these stretches are settled first,
    and the Japanese reader sees the final words on both sides of its own.
    """
    if fixed:
        analysis = analysis.copy()
    for piece in fixed:
        checkpoint()
        cut_at(analysis, piece.start)
        cut_at(analysis, piece.end)
    plans = plans_of(analysis.words)
    claims: list[Claim] = []
    index = 0
    for stop in fixed:
        limit = analysis.index_at(stop.start)
        if _next_foreign(plans, index, limit) < limit:
            # A reader must not run on into a piece whose reading the caller has fixed.
            visible, seen = analysis.head(limit), plans[:limit]
            words = _claim_foreign(visible, seen, index, urls, claims).words
            if words is not visible.words:
                analysis.replace(index, limit, words[index:])
                plans, limit = seen + plans[limit:], len(words)
        index = analysis.index_at(stop.end)
        claims.append((limit, index, [stop]))
    return _claim_foreign(analysis, plans, index, urls, claims), plans, claims


def _claim_foreign(
    analysis: Analysis, plans: list[Plan], index: int, urls: str, claims: list[Claim]
) -> Analysis:
    """Add the claims from a word on. Gives the words that they count in, and mends `plans`."""
    given = analysis
    while (index := _next_foreign(plans, index, len(plans))) < len(plans):
        checkpoint()
        start = analysis.starts[index]
        pieces = _first_to_read(readers_before_japanese(urls), analysis, start)
        # MeCab groups unknown katakana with the ・ between them, which is a symbol's to read.
        end = pieces[-1].end if pieces else start + plans[index].readable
        if not analysis.is_boundary(end):
            first = analysis.index_at(end)
            unchanged = max(len(plans) - first - WORDS_RETAGGED, 0)
            analysis = analysis.copy() if analysis is given else analysis
            cut_at(analysis, end)
            retagged = analysis.words[first : len(analysis.words) - unchanged]
            plans[first : len(plans) - unchanged] = plans_of(retagged)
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
