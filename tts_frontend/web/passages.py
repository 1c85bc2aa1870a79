"""What the page asks to have read: short passages, each with its own corrections."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.frontend import Frontend, cancellable, with_fixed
from tts_frontend.kana import plain_spelling
from tts_frontend.pieces import Piece, Source, certain
from tts_frontend.reading import Reading
from tts_frontend.server.refusal import check_limit
from tts_frontend.server.scheduler import Job
from tts_frontend.userdict import UserWord
from tts_frontend.web.fields import checked, field
from tts_frontend.wire import limits

# A correction may make one character into 400 kana, and the accent's work goes by the kana.
MOST_KANA = 60_000
MOST_CORRECTIONS = 10_000


class Passage(NamedTuple):
    """`fixes` correct one place each, and `words` every place."""

    text: str
    markup: str
    fixes: list[Any]
    words: list[Any]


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

    def __init__(self, frontend: Frontend, job: Job) -> None:
        self._frontend = cancellable(frontend, job.check)
        self._kana = 0

    def read(self, passage: Passage, formats: Iterable[str] = ()) -> Reading:
        frontend = with_fixed(self._frontend, _fixed_pieces(passage))
        words = [_user_word(checked(word, dict, "a word")) for word in passage.words]
        text, markup = passage.text, passage.markup
        self._kana += len(frontend.kana(text, markup=markup, words=words))
        check_limit("kana in the readings", self._kana, MOST_KANA)
        return frontend.read(text, markup=markup, words=words, accent=True, formats=formats)


def _passage(item: dict[str, Any]) -> Passage:
    markup = "ruby" if field(item, "ruby", bool) else "plain"
    fixes, words = field(item, "fixes", list), field(item, "words", list)
    return Passage(field(item, "text", str), markup, fixes, words)


def _fixed_pieces(passage: Passage) -> list[Piece]:
    pieces: list[Piece] = []
    for item in passage.fixes:
        fix = checked(item, dict, "a fix")
        start, end = field(fix, "start", int), field(fix, "end", int)
        if not (pieces[-1].end if pieces else 0) <= start < end <= len(passage.text):
            raise FrontendError("fixes must lie inside the text, in order and apart")
        word = _user_word(fix)
        reading = certain(plain_spelling(word.reading))
        pieces.append(Piece(start, end, reading, Source.USER, accent=word.accent))
    return pieces


def _user_word(item: dict[str, Any]) -> UserWord:
    spelling, reading = field(item, "spelling", str), field(item, "reading", str)
    accent = None if item.get("accent") is None else field(item, "accent", int)
    return UserWord(spelling, reading, accent, silent=field(item, "silent", bool))
