"""The one walk through a text: every stage in order, one bounded passage at a time."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Final

from tts_frontend.normalize import normalize
from tts_frontend.pieces import SILENT, Piece, Source, as_one
from tts_frontend.pipeline.cutting import LONGEST_PASSAGE, passages
from tts_frontend.pipeline.offsets import to_normalized, to_original
from tts_frontend.pipeline.options import PLAIN, Options
from tts_frontend.pipeline.rewriting import rewrite_pieces
from tts_frontend.pipeline.spans import read_spans
from tts_frontend.pipeline.user_words import with_user_words
from tts_frontend.progress import Work, checkpoint, is_watched, spend
from tts_frontend.readers.alphabet import read_ahead
from tts_frontend.script import Characters
from tts_frontend.tagging.respelling import analyze

if TYPE_CHECKING:
    from tts_frontend.markup import Marked

DEFAULT_OPTIONS = Options()

# Whatever `markup` finds in plain text starts with one of these.
_MAY_HOLD_MARKUP: Final = re.compile("[<&\\[［【《〈〔◁\ue200]|[(（] ?[ぁ-ヿｦ-ﾟ]|cite.?turn")
_MAY_START_MARKUP: Final = Characters("<&[［【《〈〔◁\ue200(（c")
_LATIN: Final = re.compile("[A-Za-z]")
_SHORTEST_READ_AHEAD: Final = 60


class Walked:
    """Pieces that tile the text, and the same pieces in the text without its markup."""

    def __init__(self, pieces: list[Piece], plain_text: str, plain_pieces: list[Piece]) -> None:
        self.pieces: Final = pieces
        self.plain_text: Final = plain_text
        self.plain_pieces: Final = plain_pieces


def walk(text: str, options: Options = DEFAULT_OPTIONS) -> Walked:
    marked = _marked(text, options)
    plain, fixed = (marked.text, marked.fixed) if marked else (text, options.fixed)
    read = _read_all(plain, fixed, options, True)
    if marked is None or (plain == text and not marked.pauses):
        return Walked(read, text, read)
    return Walked(marked.restore(read), plain, marked.with_pauses(read))


def read_pieces(text: str, options: Options = DEFAULT_OPTIONS) -> list[Piece]:
    """Scored pieces that tile the text."""
    return walk(text, options).pieces


def read_kana(text: str, options: Options = DEFAULT_OPTIONS) -> str:
    """The best readings of `read_pieces`, joined, without the work of scoring them."""
    marked = _marked(text, options)
    plain, fixed = (marked.text, marked.fixed) if marked else (text, options.fixed)
    if _is_one_passage(plain):
        return "".join(
            [piece.kana for piece in _read_passage(plain, 0, fixed, options, False, True)]
        )
    said: list[str] = []
    for pieces in _read_passages(plain, fixed, options, False):
        said.append("".join([piece.kana for piece in pieces]))
    return "".join(said)


def read_again(text: str, options: Options) -> list[Piece]:
    """Unscored pieces that tile a text which we wrote ourselves, to see how it would be said."""
    marked = _marked(text, options, is_kept=False)
    plain, fixed = (marked.text, marked.fixed) if marked else (text, options.fixed)
    spend(Work.READ_AGAIN, len(plain))
    read = _read_all(plain, fixed, options, False, is_kept=False)
    return marked.restore(read) if marked else read


def _read_all(
    text: str, fixed: Sequence[Piece], options: Options, scored: bool, is_kept: bool = True
) -> list[Piece]:
    if _is_one_passage(text):
        return _read_passage(text, 0, fixed, options, scored, is_kept)
    read = _read_passages(text, fixed, options, scored, is_kept)
    return [piece for pieces in read for piece in pieces]


def _is_one_passage(text: str) -> bool:
    return 0 < len(text) <= LONGEST_PASSAGE


def _marked(text: str, options: Options, is_kept: bool = True) -> "Marked | None":
    may_hold_markup = (
        _MAY_START_MARKUP.may_be_in(text) and _MAY_HOLD_MARKUP.search(text) is not None
    )
    if options.conventions is PLAIN and not may_hold_markup:
        return None
    from tts_frontend.markup import parse_markup  # most texts never need it

    def read_inner(inner: str) -> Piece:
        spend(Work.READ_AGAIN, len(inner))
        return as_one(_read_all(inner, (), options, True, is_kept))

    marked = parse_markup(text, options.conventions, read_inner)
    spend(Work.MARKED_READINGS, len(marked.fixed))
    if options.fixed:
        marked.overrule(options.fixed)
    return marked


def _read_passages(
    text: str, fixed: Sequence[Piece], options: Options, scored: bool, is_kept: bool = True
) -> Iterator[list[Piece]]:
    """Unless `scored`, a stage may leave out work that cannot change a piece's best reading.

    Only a reading that `is_kept` counts towards a watcher's limits on kana and unknown words.
    """
    starts = [piece.start for piece in fixed]
    for start, end in passages(text, fixed):
        inside = fixed[bisect_left(starts, start) : bisect_left(starts, end)] if fixed else fixed
        yield _read_passage(text[start:end], start, inside, options, scored, is_kept)


def _read_passage(
    text: str, shift: int, given: Sequence[Piece], options: Options, scored: bool, is_kept: bool
) -> list[Piece]:
    normalized = normalize(text)
    origins = normalized.origins
    if not normalized.text:
        return [Piece(shift, shift + len(text), SILENT, Source.SYMBOL)]
    if len(normalized.text) > len(text):
        spend(Work.READ_AGAIN, len(normalized.text) - len(text))
    if (
        is_kept
        and (len(text) >= _SHORTEST_READ_AHEAD or is_watched())
        and _LATIN.search(normalized.text)
    ):
        read_ahead(normalized.text, options.urls)
    analysis = analyze(normalized.text)
    checkpoint()
    fixed = to_normalized(given, shift, origins) if given else []
    fixed = with_user_words(analysis, fixed, options)
    pieces = read_spans(analysis, fixed, options.urls, scored)
    checkpoint()
    pieces = rewrite_pieces(pieces, options.rewriter, scored)
    if is_kept and is_watched():
        spend(Work.KANA, sum([len(piece.kana) for piece in pieces]))
    return to_original(pieces, shift, origins) if shift or origins is not None else pieces
