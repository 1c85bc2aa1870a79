"""Runs the stages over a text, one bounded passage at a time."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from tts_frontend.japanese import reader
from tts_frontend.japanese.analysis import Analysis
from tts_frontend.japanese.old_forms import analyze
from tts_frontend.normalize import normalize
from tts_frontend.pieces import SILENT, Candidates, Piece, concatenate
from tts_frontend.pipeline.cutting import LONGEST_PASSAGE, passages
from tts_frontend.pipeline.offsets import to_normalized, to_original
from tts_frontend.pipeline.options import Options
from tts_frontend.pipeline.rewriting import best_spoken, rewrite_by_default, rewrite_pieces, spoken
from tts_frontend.pipeline.spans import claim_spans

DEFAULT_OPTIONS = Options()


def read_pieces(text: str, options: Options = DEFAULT_OPTIONS) -> list[Piece]:
    """Scored pieces that tile the text."""
    if options.markup != "plain":
        return _read_marked(text, options)
    if len(text) <= LONGEST_PASSAGE:
        return _read_passage(text, 0, (), options)
    return [piece for pieces in _read_passages(text, (), options) for piece in pieces]


def read_kana(text: str, options: Options = DEFAULT_OPTIONS) -> str:
    """The best readings of `read_pieces`, joined, without the work of scoring the others."""
    if options.markup != "plain":
        return _best(_read_marked(text, options))
    if options.rewriter is not None:
        return "".join(map(_best, _read_passages(text, (), options)))
    if len(text) <= LONGEST_PASSAGE:
        return _passage_kana(text, options)
    return "".join([_passage_kana(text[start:end], options) for start, end in passages(text)])


def _best(pieces: list[Piece]) -> str:
    return "".join([piece.candidates[0].kana for piece in pieces])


def _passage_kana(text: str, options: Options) -> str:
    analysis = analyze(normalize(text).text)
    fixed = _with_user_words(analysis, [], options) if options.matchers else ()
    plans, claims = claim_spans(analysis, fixed, options.urls)
    said = []
    done = 0
    for first, last, pieces in claims:
        said.append(reader.read_kana(plans, done, first, spoken))
        said += [best_spoken(piece) for piece in pieces]
        done = last
    said.append(reader.read_kana(plans, done, len(plans), spoken))
    return "".join(said)


def _read_marked(text: str, options: Options) -> list[Piece]:
    from tts_frontend.markup import parse_markup  # the XML parser is slow to import

    plain = Options(options.rewriter, "plain", options.urls, options.matchers)

    def read_inner(inner: str) -> Candidates:
        return concatenate([piece.candidates for piece in read_pieces(inner, plain)])

    marked = parse_markup(text, options.markup, read_inner)
    read = _read_passages(marked.text, marked.fixed, plain)
    return marked.restore([piece for pieces in read for piece in pieces])


def _read_passages(text: str, fixed: Sequence[Piece], options: Options) -> Iterator[list[Piece]]:
    starts = [piece.start for piece in fixed]
    for start, end in passages(text, fixed):
        inside = fixed[bisect_left(starts, start) : bisect_left(starts, end)]
        yield _read_passage(text[start:end], start, inside, options)


def _read_passage(text: str, shift: int, given: Sequence[Piece], options: Options) -> list[Piece]:
    normalized = normalize(text)
    if not normalized.text:
        return [Piece(shift, shift + len(text), SILENT, "symbol")] if text else []
    analysis = analyze(normalized.text)
    fixed = to_normalized(given, shift, normalized.origins) if given else []
    fixed = _with_user_words(analysis, fixed, options)
    plans, claims = claim_spans(analysis, fixed, options.urls)
    pieces: list[Piece] = []
    done = position = 0
    for first, last, claimed in claims:
        pieces += reader.read_pieces(plans, done, first, position)
        pieces += claimed
        done, position = last, claimed[-1].end
    pieces += reader.read_pieces(plans, done, len(plans), position)
    if options.rewriter is None:
        rewrite_by_default(pieces)
    else:
        rewrite_pieces(pieces, options.rewriter)
    if shift or normalized.origins is not None:
        return to_original(pieces, shift, normalized.origins)
    return pieces


def _with_user_words(analysis: Analysis, fixed: list[Piece], options: Options) -> list[Piece]:
    """Add the matchers' words wherever no reading is fixed yet."""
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
    unspoken = [
        range(piece.start, piece.end)
        for _, _, pieces in claim_spans(analysis, (), urls)[1]
        for piece in pieces
        if not piece.candidates[0].kana and "." in analysis.text[piece.start : piece.end]
    ]
    return [
        word
        for word in words
        if not any(word.start in span and len(span) > word.end - word.start for span in unspoken)
    ]
