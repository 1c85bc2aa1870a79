"""Each RPC and HTTP route, and how a case becomes a request to it."""

import json
from collections.abc import Callable
from random import Random
from typing import Any, NamedTuple

from google.protobuf.message import Message

from costly.cases import WORDS, Case
from costly.texts import make_text
from tts_frontend import FrontendError, UserWord
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits

_ROOM = limits.MESSAGE_BYTES - 1024


class Request(NamedTuple):
    #: One message or body, or the messages of a stream.
    data: list[bytes]
    #: Words that the daemon's dictionary holds during the call, and that are removed after it.
    stored: tuple[dict[str, str], ...] = ()
    #: Words that the call itself stores.
    written: tuple[dict[str, str], ...] = ()


class Maker:
    """The parts of one case's request."""

    def __init__(self, case: Case, rng: Random, prose: list[str]) -> None:
        self.case, self.rng, self._prose = case, rng, prose

    def text(self, length: int = 0) -> str:
        return make_text(self.case.motif, length or self.case.length, self.rng, self._prose)

    def texts(self, count: int, characters: int) -> list[str]:
        return [self.text(characters // count) for _ in range(count)]

    def words(self, text: str) -> list[dict[str, str]]:
        return _legal(WORDS[self.case.words](text, self.rng))[: limits.REQUEST_WORDS]

    def dictionary(self, count: int, size: int) -> tuple[dict[str, str], ...]:
        """Words whose spellings are cut from the text."""
        ends = (f"{self.text(size)}{number}"[-size:] for number in range(count))
        return tuple(_legal([(spelling, "こう" * size) for spelling in ends]))

    def options(self, text: str) -> dict[str, Any]:
        case = self.case
        return {
            "n_best": case.n_best,
            "rules": None if case.rules is None else {"names": case.rules},
            "markup": f"MARKUP_{case.markup.upper()}",
            "words": self.words(text),
            "urls": f"URLS_{case.urls.upper()}",
            "emoji": f"EMOJI_{case.emoji.upper()}",
            "skip": case.skip,
            "accent": case.accent,
            "formats": case.formats,
            "kana_only": not (case.accent or case.formats) and case.n_best == 1,
        }

    def passages(self, count: int, length: int, fixed: bool = False) -> list[dict[str, Any]]:
        texts = self.texts(count, length)
        words = self.words(texts[0])[: 5000 // count]
        fix = {"spelling": "あ", "reading": "カ"}
        return [
            {
                "text": text,
                "ruby": self.case.markup == "ruby",
                "words": words,
                "fixes": [
                    fix | {"start": at, "end": at + 1} for at in range(0, len(text) * fixed, 3)
                ],
            }
            for text in texts
        ]


def _legal(words: list[tuple[str, str]]) -> list[dict[str, str]]:
    def is_legal(spelling: str) -> bool:
        try:
            return bool(UserWord(spelling, "ア"))
        except FrontendError:
            return False

    return [{"spelling": s, "reading": r} for s, r in dict(words).items() if r and is_legal(s)]


def _sent(*messages: Message, **words: tuple[dict[str, str], ...]) -> Request:
    return Request([message.SerializeToString() for message in messages], **words)


def _posted(document: Any, **words: tuple[dict[str, str], ...]) -> Request:
    body = json.dumps(document, ensure_ascii=False, separators=(",", ":")).encode()
    return Request([body], **words)


def _read(make: Maker) -> Request:
    text = make.text()
    return _sent(pb.ReadRequest(text=text, options=make.options(text)))


def _read_with_stored_words(make: Maker) -> Request:
    return _read(make)._replace(stored=make.dictionary(2000, 200))


def _batch(count: int) -> Callable[[Maker], Request]:
    def build(make: Maker) -> Request:
        texts = make.texts(count, limits.BATCH_CHARACTERS)
        return _sent(pb.ReadBatchRequest(texts=texts, options=make.options(texts[0])))

    return build


def _stream(size: int, length: int) -> Callable[[Maker], Request]:
    def build(make: Maker) -> Request:
        text = make.text(length)
        fragments = (
            pb.ReadStreamRequest(text=text[at : at + size]) for at in range(0, length, size)
        )
        return _sent(pb.ReadStreamRequest(options=make.options(text)), *fragments)

    return build


def _lexicon(readings: int) -> Callable[[Maker], Request]:
    def build(make: Maker) -> Request:
        size, rules = limits.WORD_CHARACTERS, make.options("あ")["rules"]
        options = {"rules": rules, "threshold": 0, "max_variants": limits.LEXICON_VARIANTS}
        kana = (
            "".join(make.rng.choices(["テイ", "ノ", "オウ", "シテ"], k=size // 2))
            for _ in range(readings)
        )
        return _sent(pb.ExpandLexiconRequest(word=make.text(size), readings=kana, options=options))

    return build


def _similar(count: int, size: int, language: str) -> Callable[[Maker], Request]:
    return lambda make: _sent(
        pb.FindSimilarRequest(
            query=make.text(limits.QUERY_CHARACTERS),
            words=make.texts(count, count * size),
            top=limits.TOP_MATCHES,
            language=language,
        )
    )


def _twisters(count: int) -> Callable[[Maker], Request]:
    def build(make: Maker) -> Request:
        passages = make.texts(count, limits.SEARCH_CHARACTERS)
        query = make.text(limits.QUERY_CHARACTERS)
        return _sent(pb.FindTwistersRequest(query=query, passages=passages, top=limits.TOP_MATCHES))

    return build


def _put(count: int, size: int) -> Callable[[Maker], Request]:
    def build(make: Maker) -> Request:
        words = make.dictionary(count, size)
        return _sent(pb.PutWordsRequest(words=words), written=words)

    return build


def _page_put(make: Maker) -> Request:
    words = make.dictionary(limits.REQUEST_WORDS, 200)
    return _posted({"words": words}, written=words)


def _page(count: int, fixed: bool = False, **fields: Any) -> Callable[[Maker], Request]:
    return lambda make: _posted(
        {"passages": make.passages(count, make.case.length, fixed)} | fields
    )


def _http_read(make: Maker) -> Request:
    text = make.text()
    return _posted({"text": text, "options": make.options(text)})


def _flood(message: Message, item: Message) -> Callable[[Maker], Request]:
    """As many of the smallest items as fit in a message: far past a limit, but it is parsed."""
    one = item.SerializeToString()
    return lambda _: Request([message.SerializeToString() + one * (_ROOM // len(one))])


def _json_flood(key: str, item: Any) -> Callable[[Maker], Request]:
    return lambda _: _posted({key: [item] * (_ROOM // (len(json.dumps(item)) + 1))})


#: Each route's shapes of request.
ROUTES: dict[str, list[Callable[[Maker], Request]]] = {
    "Read": [
        _read,
        _read_with_stored_words,
        _flood(pb.ReadRequest(), pb.ReadRequest(options={"words": [{}] * 50})),
        _flood(pb.ReadRequest(), pb.ReadRequest(options={"skip": ["code"] * 20})),
    ],
    "ReadBatch": [_batch(4), _batch(limits.BATCH_TEXTS)],
    "ReadStream": [_stream(limits.TEXT_CHARACTERS, limits.TEXT_CHARACTERS), _stream(3, 3000)],
    "ExpandLexicon": [_lexicon(0), _lexicon(limits.LEXICON_READINGS)],
    "FindSimilar": [
        _similar(limits.SEARCH_ENTRIES, 10, "ja"),
        _similar(1000, 200, "ja"),
        _similar(1000, 200, "zh"),
        _similar(1000, 200, "ipa"),
        lambda make: _sent(pb.FindSimilarRequest(query=make.text(200), list="list", top=1000)),
        _flood(pb.FindSimilarRequest(), pb.FindSimilarRequest(words=[""])),
    ],
    "FindTwisters": [
        _twisters(limits.SEARCH_ENTRIES),
        _twisters(14),
        lambda make: _sent(pb.FindTwistersRequest(query=make.text(200), corpus="corpus", top=1000)),
    ],
    "PutWords": [_put(limits.WRITTEN_WORDS, 30), _put(2000, 200)],
    "ListWords": [lambda make: _sent(pb.ListWordsRequest(), stored=make.dictionary(1000, 200))],
    "DeleteWords": [
        lambda make: _sent(pb.DeleteWordsRequest(spellings=make.texts(90, 90 * 15_000))),
        lambda make: _sent(pb.DeleteWordsRequest(spellings=make.texts(10_000, 500_000))),
    ],
    "/": [lambda _: Request([])],
    "/v1/read": [_http_read, _json_flood("text", []), _json_flood("text", 1.5)],
    "/page/features": [lambda make: _posted({"text": make.text(1_000_000)})],
    "/page/carry": [
        lambda make: _posted({"texts": make.texts(1, limits.BATCH_CHARACTERS), "ruby": True}),
        lambda make: _posted({"texts": make.texts(2000, limits.BATCH_CHARACTERS), "ruby": True}),
    ],
    "/page/read": [_page(1), _page(limits.BATCH_TEXTS), _page(1, fixed=True)],
    "/page/render": [_page(1, format=name) for name in ("labels", "table", "json", "hinted")],
    "/page/speak": [_page(1, start=0, end=30), _page(1, start=0, end=180)],
    "/page/words/search": [
        lambda make: _posted({"query": "ヴ"}, stored=make.dictionary(2000, 200)),
    ],
    "/page/words/put": [_page_put],
    "/page/words/delete": [lambda make: _posted({"spellings": make.texts(90, 90 * 15_000)})],
}
SHAPES = {route: len(shapes) for route, shapes in ROUTES.items()}


def request_for(case: Case, rng: Random, prose: list[str]) -> Request:
    return ROUTES[case.route][case.shape](Maker(case, rng, prose))
