"""The client for asyncio."""

import asyncio
from collections.abc import AsyncIterable, AsyncIterator, Iterable
from typing import TYPE_CHECKING, Any, Self, TypeVar, Unpack

import grpc

from tts_frontend.client import calls
from tts_frontend.client.base import BaseClient
from tts_frontend.client.errors import DaemonError, call_error
from tts_frontend.reading import Reading
from tts_frontend.wire.options import KanaOptions, ReadOptions

if TYPE_CHECKING:
    from tts_frontend.search import Match, Twister
    from tts_frontend.userdict import UserWord

T = TypeVar("T")
Source = Iterable[T] | AsyncIterable[T]


class AsyncClient(BaseClient):
    """`Client` for one event loop: the same methods, as coroutines and asynchronous iterators."""

    _grpc = grpc.aio

    async def kana(self, text: str, **options: Unpack[KanaOptions]) -> str:
        return await self._call(calls.kana(text, **options))

    async def read(self, text: str, n_best: int = 3, **options: Unpack[ReadOptions]) -> Reading:
        return await self._call(calls.read(text, n_best, **options))

    async def read_batch(
        self, texts: Iterable[str], n_best: int = 3, **options: Unpack[ReadOptions]
    ) -> list[Reading | DaemonError]:
        return await self._call(calls.read_batch(texts, n_best, **options))

    def read_stream(
        self,
        fragments: Source[str | None],
        n_best: int = 3,
        *,
        first_clause: bool = False,
        **options: Unpack[ReadOptions],
    ) -> AsyncIterator[tuple[int, Reading]]:
        return self._stream(calls.read_stream(n_best, first_clause, **options), fragments)

    def expand_lexicon(
        self, entries: Source[calls.LexiconEntry], **options: Unpack[calls.LexiconOptions]
    ) -> AsyncIterator[calls.Expansion]:
        return self._stream(calls.expand_lexicon(**options), entries)

    async def find_similar(
        self,
        query: str,
        among: str | Iterable[str],
        top: int = 10,
        **options: Unpack[calls.SimilarOptions],
    ) -> "list[Match]":
        return await self._call(calls.find_similar(query, among, top, **options))

    async def find_twisters(
        self, query: str, among: str | Iterable[str], top: int = 10, *, method: str = "jpma-1"
    ) -> "list[Twister]":
        return await self._call(calls.find_twisters(query, among, top, method))

    async def put_words(self, words: "Iterable[UserWord]") -> None:
        await self._call(calls.put_words(words))

    async def list_words(self) -> "list[UserWord]":
        words, token = await self._call(calls.list_page(""))
        while token:
            page, token = await self._call(calls.list_page(token))
            words += page
        return words

    async def delete_words(self, spellings: Iterable[str]) -> int:
        return await self._call(calls.delete_words(spellings))

    async def close(self) -> None:
        for channel in self._take_channels():
            await channel.close()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def _call(self, call: calls.Call[T]) -> T:
        attempts = self._attempts()
        metadata = self._write_metadata if call.writes else None
        while True:
            slot, stub = self._acquire()
            try:
                send = getattr(stub, call.method)
                reply = await send(call.request, timeout=attempts.time_left(), metadata=metadata)
            except grpc.RpcError as error:
                await asyncio.sleep(attempts.pause_after(error))
            else:
                return call.result(reply)
            finally:
                self._release(slot)

    async def _stream(self, stream: calls.Stream[T], items: Source[Any]) -> AsyncIterator[T]:
        # gRPC drains the items in a task of its own, and would swallow what they raise.
        failures: list[Exception] = []

        async def requests() -> AsyncIterator[Any]:
            try:
                async for item in _each(items):
                    for message in stream.messages(item):
                        yield message
            except Exception as failure:
                failures.append(failure)

        slot, stub = self._acquire()
        replies = getattr(stub, stream.method)(requests())
        try:
            async for reply in replies:
                yield stream.result(reply)
        except grpc.RpcError as error:
            raise call_error(error, self.address) from None
        finally:
            replies.cancel()
            self._release(slot)
        if failures:
            raise failures[0]


async def _each(items: Source[T]) -> AsyncIterator[T]:
    if isinstance(items, AsyncIterable):
        async for item in items:
            yield item
    else:
        for item in items:
            yield item
