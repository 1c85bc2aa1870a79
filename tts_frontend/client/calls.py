"""Each call as a request and a way to take its reply, for either client to send."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypedDict, TypeVar, Unpack

from tts_frontend.client.errors import DaemonError, item_error
from tts_frontend.errors import FrontendError
from tts_frontend.reading import Candidate, Reading
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits
from tts_frontend.wire.decode import decode_reading
from tts_frontend.wire.options import (
    KanaOptions,
    ReadOptions,
    decode_words,
    encode_options,
    encode_rules,
    encode_word,
)

if TYPE_CHECKING:
    from tts_frontend.search import Match, Twister
    from tts_frontend.userdict import UserWord

T = TypeVar("T")

#: A word, or a word and its standard readings.
LexiconEntry = str | tuple[str, Sequence[str]]
#: A word with its pronunciations, or with the reason why it has none.
Expansion = tuple[str, list[Candidate] | DaemonError]


class LexiconOptions(TypedDict, total=False):
    rules: str | Sequence[str] | None
    threshold: float
    max_variants: int
    weight: float


class SimilarOptions(TypedDict, total=False):
    language: str
    query_language: str
    weights: str


@dataclass(slots=True)
class Call(Generic[T]):
    method: str
    request: Any
    result: Callable[[Any], T]
    writes: bool = False


@dataclass(slots=True)
class Stream(Generic[T]):
    """`first` is sent with the first item's messages, and carries the options."""

    method: str
    first: Any
    requests: Callable[[Any], list[Any]]
    result: Callable[[Any], T]

    def messages(self, item: Any) -> list[Any]:
        with _sendable():
            messages = self.requests(item)
        if messages and self.first is not None:
            messages[0].MergeFrom(self.first)
            self.first = None
        return messages


@contextmanager
def _sendable() -> Iterator[None]:
    try:
        yield
    except UnicodeEncodeError as error:
        raise FrontendError(
            f"a lone surrogate at offset {error.start} cannot be sent to the daemon"
        ) from None


def read(text: str, n_best: int, **options: Unpack[ReadOptions]) -> Call[Reading]:
    with _sendable():
        request = pb.ReadRequest(text=_text(text), options=encode_options(n_best, **options))
    return Call("Read", request, lambda reply: decode_reading(reply.reading))


def kana(text: str, **options: Unpack[KanaOptions]) -> Call[str]:
    request = read(text, 1, **options).request
    request.options.kana_only = True
    return Call("Read", request, lambda reply: reply.reading.kana)


def read_batch(
    texts: Iterable[str], n_best: int, **options: Unpack[ReadOptions]
) -> Call[list[Reading | DaemonError]]:
    def results(reply: pb.ReadBatchResponse) -> list[Reading | DaemonError]:
        return [
            item_error(item.error) if item.HasField("error") else decode_reading(item.reading)
            for item in reply.results
        ]

    with _sendable():
        request = pb.ReadBatchRequest(texts=_many(texts), options=encode_options(n_best, **options))
    return Call("ReadBatch", request, results)


def read_stream(
    n_best: int, first_clause: bool, **options: Unpack[ReadOptions]
) -> Stream[tuple[int, Reading]]:
    def requests(fragment: str | None) -> list[pb.ReadStreamRequest]:
        if fragment is None:
            return [pb.ReadStreamRequest(flush=True)]
        step = limits.TEXT_CHARACTERS
        starts = range(0, len(fragment), step)
        return [pb.ReadStreamRequest(text=fragment[start : start + step]) for start in starts]

    first = pb.ReadStreamRequest(options=encode_options(n_best, **options))
    first.options.first_clause = first_clause
    return Stream(
        "ReadStream", first, requests, lambda reply: (reply.offset, decode_reading(reply.reading))
    )


def expand_lexicon(**options: Unpack[LexiconOptions]) -> Stream[Expansion]:
    def requests(entry: LexiconEntry) -> list[pb.ExpandLexiconRequest]:
        word, readings = (entry, ()) if isinstance(entry, str) else entry
        listed = [readings] if isinstance(readings, str) else readings
        return [pb.ExpandLexiconRequest(word=word, readings=listed)]

    def result(reply: pb.ExpandLexiconResponse) -> Expansion:
        if reply.HasField("error"):
            return reply.word, item_error(reply.error)
        return reply.word, [Candidate(item.kana, item.probability) for item in reply.pronunciations]

    fields: dict[str, Any] = {**options, "rules": encode_rules(options.get("rules"))}
    first = pb.ExpandLexiconRequest(options=pb.LexiconOptions(**fields))
    return Stream("ExpandLexicon", first, requests, result)


def find_similar(
    query: str, among: str | Iterable[str], top: int, **options: Unpack[SimilarOptions]
) -> "Call[list[Match]]":
    # Imported here so that a client that only reads never loads numpy.
    from tts_frontend.search import Match
    from tts_frontend.search.transcribe import check_top

    check_top(top)
    source: dict[str, Any] = {"list": among} if isinstance(among, str) else {"words": among}
    with _sendable():
        request = pb.FindSimilarRequest(query=query, top=top, **source, **options)
    return Call("FindSimilar", request, lambda reply: _records(Match, reply.matches))


def find_twisters(
    query: str, among: str | Iterable[str], top: int, method: str
) -> "Call[list[Twister]]":
    from tts_frontend.search import Twister
    from tts_frontend.search.transcribe import check_top

    check_top(top)
    source: dict[str, Any] = {"corpus": among} if isinstance(among, str) else {"passages": among}
    with _sendable():
        request = pb.FindTwistersRequest(query=query, top=top, method=method, **source)
    return Call("FindTwisters", request, lambda reply: _records(Twister, reply.matches))


def put_words(words: "Iterable[UserWord]") -> Call[None]:
    request = pb.PutWordsRequest(words=map(encode_word, words))
    return Call("PutWords", request, lambda reply: None, writes=True)


def list_page(token: str) -> "Call[tuple[list[UserWord], str]]":
    def page(reply: pb.ListWordsResponse) -> "tuple[list[UserWord], str]":
        return decode_words(reply.words), reply.next_page_token

    return Call("ListWords", pb.ListWordsRequest(page_token=token), page)


def delete_words(spellings: Iterable[str]) -> Call[int]:
    with _sendable():
        request = pb.DeleteWordsRequest(spellings=_many(spellings))
    return Call("DeleteWords", request, lambda reply: reply.deleted, writes=True)


def _records(record: Any, messages: Iterable[Any]) -> list[Any]:
    return [record(*(getattr(message, name) for name in record._fields)) for message in messages]


def _text(text: str) -> str:
    # Protobuf would take None for an empty text, and bytes for UTF-8.
    if not isinstance(text, str):
        raise TypeError(f"text must be str, not {type(text).__name__}")
    return text


def _many(texts: Iterable[str]) -> list[str]:
    if isinstance(texts, str):
        raise TypeError("expected a list of texts, not one text")
    return list(texts)
