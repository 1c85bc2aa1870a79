"""Hands each stretch of a passage to its reader."""

from collections.abc import Sequence

from tts_frontend.alphabet import read_alphabet
from tts_frontend.japanese.analysis import Analysis
from tts_frontend.japanese.compounds import is_inside_compound
from tts_frontend.japanese.plan import Plan, plans_of
from tts_frontend.numbers import read_number
from tts_frontend.pieces import Piece
from tts_frontend.pipeline.cutting import with_boundary
from tts_frontend.symbols import read_construct, read_symbol

#: Pieces that stand for the words from one index up to another.
Claim = tuple[int, int, list[Piece]]


def claim_spans(
    analysis: Analysis, fixed: Sequence[Piece], urls: str
) -> tuple[Analysis, list[Plan], list[Claim]]:
    """Find everything that is not plain Japanese, in order.

    The analysis comes back tagged anew wherever a span cut through a word.
    """
    for piece in fixed:
        analysis = with_boundary(with_boundary(analysis, piece.start), piece.end)
    plans = plans_of(analysis.words)
    claims: list[Claim] = []
    index = 0
    for stop in (*fixed, None):
        # A reader must not run on into a piece whose reading the caller has fixed.
        visible = _before(analysis, stop)
        while (index := _next_foreign(plans, index, len(visible.words))) < len(visible.words):
            pieces = _read_span(visible, visible.starts[index], urls)
            # MeCab groups unknown katakana with the ・ between them, which is a symbol's to read.
            end = pieces[-1].end if pieces else visible.starts[index] + plans[index].readable
            if not analysis.is_boundary(end):
                analysis = _cut_before(analysis, end, stop)
                plans, visible = plans_of(analysis.words), _before(analysis, stop)
            following = analysis.index_at(end)
            free = claims[-1][1] if claims else 0
            if pieces and not is_inside_compound(plans, index, following, free, len(visible.words)):
                claims.append((index, following, pieces))
            index = following
        if stop:
            claims.append((index, index := analysis.index_at(stop.end), [stop]))
    return analysis, plans, claims


def _next_foreign(plans: list[Plan], start: int, limit: int) -> int:
    for index in range(start, limit):
        if plans[index].foreign:
            return index
    return limit


def _before(analysis: Analysis, stop: Piece | None) -> Analysis:
    if stop is None:
        return analysis
    return Analysis(analysis.text[: stop.start], analysis.words[: analysis.index_at(stop.start)])


def _cut_before(analysis: Analysis, offset: int, stop: Piece | None) -> Analysis:
    """Make a boundary at the offset, leaving the words from `stop` on as they are."""
    visible = _before(analysis, stop)
    words = with_boundary(visible, offset).words + analysis.words[len(visible.words) :]
    return Analysis(analysis.text, words)


def _read_span(analysis: Analysis, start: int, urls: str) -> list[Piece] | None:
    return (
        read_construct(analysis, start, urls)
        or ("0" <= analysis.text[start] <= "9" and read_alphabet(analysis, start))
        or read_number(analysis, start)
        or read_alphabet(analysis, start)
        or read_symbol(analysis, start)
    )
