"""The one walk through a text: every stage in order, one bounded passage at a time."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence

from tts_frontend.normalize import normalize
from tts_frontend.pieces import SILENT, Piece, Source, as_one
from tts_frontend.pipeline.cutting import passages
from tts_frontend.pipeline.offsets import to_normalized, to_original
from tts_frontend.pipeline.options import PLAIN, Options
from tts_frontend.pipeline.rewriting import rewrite_pieces
from tts_frontend.pipeline.spans import read_spans
from tts_frontend.pipeline.user_words import with_user_words
from tts_frontend.tagging.respelling import analyze

DEFAULT_OPTIONS = Options()

# Whatever `markup` finds in plain text starts with one of these.
_MAY_HOLD_MARKUP = re.compile("[<&\\[［【《〈〔◁\ue200]|[(（] ?[ぁ-ヿｦ-ﾟ]|cite.?turn")


def read_pieces(text: str, options: Options = DEFAULT_OPTIONS) -> list[Piece]:
    """Scored pieces that tile the text."""
    return [piece for pieces in _walk(text, options, scored=True) for piece in pieces]


def read_kana(text: str, options: Options = DEFAULT_OPTIONS) -> str:
    """The best readings of `read_pieces`, joined, without the work of scoring them."""
    said: list[str] = []
    for pieces in _walk(text, options, scored=False):
        said.append("".join([piece.kana for piece in pieces]))
    return "".join(said)


def _walk(text: str, options: Options, scored: bool) -> Iterator[list[Piece]]:
    """Unless `scored`, a stage may leave out work that cannot change a piece's best reading."""
    if options.conventions is PLAIN and not _MAY_HOLD_MARKUP.search(text):
        return _read_passages(text, options.fixed, options, scored)
    from tts_frontend.markup import parse_markup  # most texts never need it

    def read_inner(inner: str) -> Piece:
        read = _read_passages(inner, (), options, scored=True)
        return as_one([piece for pieces in read for piece in pieces])

    marked = parse_markup(text, options.conventions, read_inner)
    if options.fixed:
        marked.overrule(options.fixed)
    read = _read_passages(marked.text, marked.fixed, options, scored)
    if marked.text == text and not marked.pauses:
        return read
    return iter([marked.restore([piece for pieces in read for piece in pieces])])


def _read_passages(
    text: str, fixed: Sequence[Piece], options: Options, scored: bool
) -> Iterator[list[Piece]]:
    starts = [piece.start for piece in fixed]
    for start, end in passages(text, fixed):
        if options.check_cancelled is not None:
            options.check_cancelled()
        inside = fixed[bisect_left(starts, start) : bisect_left(starts, end)] if fixed else fixed
        yield _read_passage(text[start:end], start, inside, options, scored)


def _read_passage(
    text: str, shift: int, given: Sequence[Piece], options: Options, scored: bool
) -> list[Piece]:
    normalized = normalize(text)
    origins = normalized.origins
    if not normalized.text:
        return [Piece(shift, shift + len(text), SILENT, Source.SYMBOL)]
    analysis = analyze(normalized.text)
    fixed = to_normalized(given, shift, origins) if given else []
    fixed = with_user_words(analysis, fixed, options)
    pieces = read_spans(analysis, fixed, options.urls, scored)
    pieces = rewrite_pieces(pieces, options.rewriter, scored)
    return to_original(pieces, shift, origins) if shift or origins is not None else pieces
