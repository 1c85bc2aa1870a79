"""Places users' own words in a passage, before any reader sees it."""

from tts_frontend.pieces import Piece
from tts_frontend.pipeline.options import Options
from tts_frontend.pipeline.spans import claim_spans
from tts_frontend.tagging.analysis import Analysis


def with_user_words(analysis: Analysis, fixed: list[Piece], options: Options) -> list[Piece]:
    """The fixed pieces, and the matchers' words wherever no reading is fixed yet."""
    for matcher in options.matchers:
        found = matcher.find(analysis)
        if found and ("/" in analysis.text or options.urls == "skip"):
            found = _outside_unspoken(analysis, found, options.urls)
        if fixed and found:
            taken = {offset for piece in fixed for offset in range(piece.start, piece.end)}
            free = [piece for piece in found if taken.isdisjoint(range(piece.start, piece.end))]
            found = sorted(fixed + free, key=lambda piece: piece.start)
        fixed = found or fixed
    return fixed


def _outside_unspoken(analysis: Analysis, words: list[Piece], urls: str) -> list[Piece]:
    """Leave out the words inside a skipped URL or a link's target."""
    _, _, claims = claim_spans(analysis, (), urls)
    unspoken = [
        range(piece.start, piece.end)
        for _, _, pieces in claims
        for piece in pieces
        if not piece.kana and "." in analysis.text[piece.start : piece.end]
    ]
    return [
        word
        for word in words
        if not any(word.start in span and len(span) > word.end - word.start for span in unspoken)
    ]
