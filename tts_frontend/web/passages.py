"""What the page asks to have read: short passages, each with its own corrections."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.frontend import Frontend, with_fixed
from tts_frontend.kana import plain_spelling
from tts_frontend.markup.document import Carried
from tts_frontend.pieces import Piece, Source, certain
from tts_frontend.progress import checkpoint
from tts_frontend.reading import Reading
from tts_frontend.server.refusal import check_limit
from tts_frontend.userdict import UserWord
from tts_frontend.web.carrying import carried_from_json
from tts_frontend.web.fields import checked, field
from tts_frontend.wire import limits

MOST_CORRECTIONS = 10_000


class Passage(NamedTuple):
    """`fixes` correct one place each, and `words` every place."""

    text: str
    markup: str
    fixes: list[Any]
    words: list[Any]
    carried: dict[str, Any]


def passages_of(document: dict[str, Any]) -> list[Passage]:
    items = field(document, "passages", list)
    check_limit("passages", len(items), limits.BATCH_TEXTS)
    passages = [_passage(checked(item, dict, "a passage")) for item in items]
    check_limit("characters", sum(len(one.text) for one in passages), limits.TEXT_CHARACTERS)
    corrections = sum(len(one.fixes) + len(one.words) for one in passages)
    check_limit("corrections", corrections, MOST_CORRECTIONS)
    return passages


class PassageReader:
    """Reads the passages of one request."""

    def __init__(self, frontend: Frontend) -> None:
        self._frontend = frontend

    def read(self, passage: Passage, formats: Iterable[str] = ()) -> Reading:
        checkpoint()
        carried = carried_from_json(passage.carried)
        if carried.silent > len(passage.text):
            raise FrontendError("the silent start must lie inside the text")
        fixed = _fixed_pieces(passage, carried.silent)
        frontend = with_fixed(self._frontend, fixed)
        words = [_user_word(checked(word, dict, "a word")) for word in passage.words]
        carried = _without(carried, words)
        words += carried.words
        text, markup = passage.text[carried.silent :], passage.markup
        reading = frontend.read(text, markup=markup, words=words, accent=True, formats=formats)
        _credit_ruby(reading, carried, fixed)
        return carried.restore(passage.text, reading)


def markup_of(item: dict[str, Any]) -> str:
    return "ruby" if field(item, "ruby", bool) else "plain"


def _passage(item: dict[str, Any]) -> Passage:
    fixes, words = field(item, "fixes", list), field(item, "words", list)
    carried = field(item, "carried", dict)
    return Passage(field(item, "text", str), markup_of(item), fixes, words, carried)


def _without(carried: Carried, corrections: list[UserWord]) -> Carried:
    corrected = {word.spelling for word in corrections}
    return carried._replace(words=tuple(w for w in carried.words if w.spelling not in corrected))


def _credit_ruby(reading: Reading, carried: Carried, fixed: list[Piece]) -> None:
    """Names are carried as user words, but nobody has corrected them."""
    names, fixes = {word.spelling for word in carried.words}, {piece.start for piece in fixed}
    for token in reading.tokens:
        if token.source == Source.USER and token.text in names and token.start not in fixes:
            token.source = Source.MARKUP.value


def _fixed_pieces(passage: Passage, silent: int) -> list[Piece]:
    """In the offsets of what follows the silent start."""
    pieces: list[Piece] = []
    passed = 0
    for item in passage.fixes:
        fix = checked(item, dict, "a fix")
        start, end = field(fix, "start", int), field(fix, "end", int)
        if not passed <= start < end <= len(passage.text):
            raise FrontendError("fixes must lie inside the text, in order and apart")
        passed, word = end, _user_word(fix)
        if start >= silent:
            kana = certain(plain_spelling(word.reading))
            pieces.append(
                Piece(start - silent, end - silent, kana, Source.USER, accent=word.accent)
            )
    return pieces


def _user_word(item: dict[str, Any]) -> UserWord:
    checkpoint()
    spelling, reading = field(item, "spelling", str), field(item, "reading", str)
    accent = None if item.get("accent") is None else field(item, "accent", int)
    return UserWord(spelling, reading, accent, silent=field(item, "silent", bool))
