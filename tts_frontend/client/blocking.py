"""The client for ordinary code."""

import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Any, Self, TypeVar, Unpack

import grpc

from tts_frontend.client import calls
from tts_frontend.client.base import BaseClient
from tts_frontend.client.errors import DaemonError, call_error
from tts_frontend.reading import Reading
from tts_frontend.v1.frontend_pb2 import ReadBatchRequest
from tts_frontend.v1.frontend_pb2_grpc import FrontendStub
from tts_frontend.wire.options import KanaOptions, ReadOptions

if TYPE_CHECKING:
    from tts_frontend.search import Match, Twister
    from tts_frontend.userdict import UserWord

T = TypeVar("T")


class Client(BaseClient):
    """Asks a daemon. Safe to share between threads. A failed call raises `DaemonError`."""

    _grpc = grpc

    def kana(self, text: str, **options: Unpack[KanaOptions]) -> str:
        """As `Frontend.kana`. Rule sets go by name only."""
        return self._call(calls.kana(text, **options))

    def read(self, text: str, n_best: int = 3, **options: Unpack[ReadOptions]) -> Reading:
        """As `Frontend.read`. Rule sets go by name only."""
        return self._call(calls.read(text, n_best, **options))

    def read_batch(
        self, texts: Iterable[str], n_best: int = 3, **options: Unpack[ReadOptions]
    ) -> list[Reading | DaemonError]:
        """For each text in order, its reading or the reason why it was refused."""
        return self._call(calls.read_batch(texts, n_best, **options))

    def read_stream(
        self,
        fragments: Iterable[str | None],
        n_best: int = 3,
        *,
        first_clause: bool = False,
        **options: Unpack[ReadOptions],
    ) -> Iterator[tuple[int, Reading]]:
        """Each sentence's offset and reading, as soon as it is certain. None asks for a flush."""
        return self._stream(calls.read_stream(n_best, first_clause, **options), fragments)

    def expand_lexicon(
        self, entries: Iterable[calls.LexiconEntry], **options: Unpack[calls.LexiconOptions]
    ) -> Iterator[calls.Expansion]:
        """For each word, or word and readings: the word, and its pronunciations or an error."""
        return self._stream(calls.expand_lexicon(**options), entries)

    def find_similar(
        self,
        query: str,
        among: str | Iterable[str],
        top: int = 10,
        **options: Unpack[calls.SimilarOptions],
    ) -> "list[Match]":
        """The nearest of the words `among`, or of the daemon's list of that name."""
        return self._call(calls.find_similar(query, among, top, **options))

    def find_twisters(
        self, query: str, among: str | Iterable[str], top: int = 10, *, method: str = "jpma-1"
    ) -> "list[Twister]":
        """The best passages of the lines `among`, or of the daemon's corpus of that name."""
        return self._call(calls.find_twisters(query, among, top, method))

    def put_words(self, words: "Iterable[UserWord]") -> None:
        """Add or replace user words, all or none."""
        self._call(calls.put_words(words))

    def list_words(self) -> "list[UserWord]":
        """The daemon's whole user dictionary."""
        words, token = self._call(calls.list_page(""))
        while token:
            page, token = self._call(calls.list_page(token))
            words += page
        return words

    def delete_words(self, spellings: Iterable[str]) -> int:
        """Remove user words, and say how many there were."""
        return self._call(calls.delete_words(spellings))

    def close(self) -> None:
        for channel in self._take_channels():
            channel.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _call(self, call: calls.Call[T]) -> T:
        attempts = self._attempts()
        metadata = self._write_metadata if call.writes else None
        while True:
            slot, stub = self._acquire()
            try:
                send = getattr(stub, call.method)
                reply = send(call.request, timeout=attempts.time_left(), metadata=metadata)
            except grpc.RpcError as error:
                _pause(stub, attempts.pause_after(error))
            else:
                return call.result(reply)
            finally:
                self._release(slot)

    def _stream(self, stream: calls.Stream[T], items: Iterable[Any]) -> Iterator[T]:
        # gRPC drains the items in a thread of its own, and would swallow what they raise.
        failures: list[Exception] = []

        def requests() -> Iterator[Any]:
            try:
                for item in items:
                    yield from stream.messages(item)
            except Exception as failure:
                failures.append(failure)

        slot, stub = self._acquire()
        replies = getattr(stub, stream.method)(requests())
        try:
            yield from map(stream.result, replies)
        except grpc.RpcError as error:
            raise call_error(error, self.address) from None
        finally:
            replies.cancel()
            self._release(slot)
        if failures:
            raise failures[0]


def _pause(stub: FrontendStub, seconds: float) -> None:
    """Older grpcio, such as 1.71, finishes a new connection only while a call waits for it."""
    until = time.monotonic() + seconds
    with suppress(grpc.RpcError):
        stub.ReadBatch(ReadBatchRequest(), timeout=seconds, wait_for_ready=True)
    time.sleep(max(until - time.monotonic(), 0))
