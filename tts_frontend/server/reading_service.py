"""Read, ReadBatch and ReadStream."""

import asyncio
from collections.abc import AsyncIterator
from functools import lru_cache

from tts_frontend.errors import FrontendError
from tts_frontend.frontend import Frontend
from tts_frontend.markup.document import Document
from tts_frontend.server.held_text import HeldText
from tts_frontend.server.refusal import check_limit, error_message
from tts_frontend.server.request_reader import RequestReader, check_text, reply_too_large
from tts_frontend.server.rule_names import RuleNames
from tts_frontend.server.scheduler import Job, Scheduler
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits
from tts_frontend.wire.encode import message_field

_Request = pb.ReadRequest | pb.ReadBatchRequest | pb.ReadStreamRequest

_LONGEST_KEPT_OPTIONS = 4096
_LAST_OFFSET = 2**32 - 1
# A model sends the ？ of ！？ well within this, and a client that waits still gets its reply.
_LINGER_SECONDS = 0.2

_as_read_reply = message_field(pb.ReadResponse, "reading")
_as_stream_reply = message_field(pb.ReadStreamResponse, "reading")
_as_result = message_field(pb.ReadResult, "reading")
_as_batch_reply = message_field(pb.ReadBatchResponse, "results")


class ReadingService:
    def __init__(self, frontend: Frontend, rules: RuleNames, scheduler: Scheduler) -> None:
        self._frontend = frontend
        self._rules = rules
        self._scheduler = scheduler
        self._default_reader = self._new_reader(b"")
        # A client mostly sends the same options again and again.
        self._kept_reader = lru_cache(maxsize=64)(self._new_reader)

    async def read(self, request: pb.ReadRequest) -> bytes:
        return _as_read_reply(await self._read(self._reader(request), request.text))

    async def read_batch(self, request: pb.ReadBatchRequest) -> bytes:
        check_limit("texts in a batch", len(request.texts), limits.BATCH_TEXTS)
        texts = request.texts[:]
        # An overlong text is refused alone, and costs nothing.
        characters = sum(size for size in map(len, texts) if size <= limits.TEXT_CHARACTERS)
        check_limit("characters in a batch", characters, limits.BATCH_CHARACTERS)
        reader = self._reader(request)
        return await self._scheduler.run(
            lambda job: _batch_reply(reader, texts, job),
            short=reader.is_quick(characters, len(texts)),
        )

    async def read_stream(
        self, requests: AsyncIterator[pb.ReadStreamRequest]
    ) -> AsyncIterator[bytes]:
        reader = self._default_reader
        held, document = HeldText(), Document(reader.conventions)
        offset = 0
        async for request in _until_idle(requests, held):
            if request is None:
                texts = held.cutter.stop_lingering()
            else:
                if request.HasField("options"):
                    reader = self._reader(request)
                if reader.conventions != document.conventions:
                    document = Document(reader.conventions)
                texts = held.add(request.text, request.flush, reader)
            for text in texts:
                yield await self._stream_reply(reader, document, text, offset)
                offset += len(text)
            if request is not None and request.flush:
                document.end_turn()

    def _reader(self, request: _Request) -> RequestReader:
        if not request.HasField("options"):
            return self._default_reader
        options = request.options.SerializeToString()
        small = len(options) <= _LONGEST_KEPT_OPTIONS
        return self._kept_reader(options) if small else self._new_reader(options)

    def _new_reader(self, options: bytes) -> RequestReader:
        return RequestReader(self._frontend, pb.ReadOptions.FromString(options), self._rules)

    async def _read(self, reader: RequestReader, text: str) -> bytes:
        if reader.is_quick(len(text)):
            return reader.read(text)
        check_text(text)
        return await self._scheduler.run(lambda job: reader.read(text, job))

    async def _stream_reply(
        self, reader: RequestReader, document: Document, text: str, offset: int
    ) -> bytes:
        check_limit("characters in a stream", offset, _LAST_OFFSET)
        if reader.is_quick(len(text)):
            reading = reader.read(text, document=document)
        else:
            reading = await self._scheduler.run(lambda job: reader.read(text, job, document))
        return _as_stream_reply(reading) + pb.ReadStreamResponse(offset=offset).SerializeToString()


async def _until_idle(
    requests: AsyncIterator[pb.ReadStreamRequest], held: HeldText
) -> AsyncIterator[pb.ReadStreamRequest | None]:
    """The requests and then a flush, with None when a lingering sentence has waited enough."""
    requests = aiter(requests)
    while True:
        if held.cutter.is_lingering:
            arriving = asyncio.ensure_future(anext(requests, None))
            try:
                await asyncio.wait([arriving], timeout=_LINGER_SECONDS)
                if not arriving.done():
                    yield None
                request = await arriving
            finally:
                arriving.cancel()
        else:
            request = await anext(requests, None)
        if request is None:
            break
        yield request
    yield pb.ReadStreamRequest(flush=True)


def _batch_reply(reader: RequestReader, texts: list[str], job: Job) -> bytes:
    no_room = _error_result(reply_too_large())
    # Room for each text's refusal is set aside first, so that the reply always fits.
    room = limits.MESSAGE_BYTES - len(texts) * len(no_room)
    results = []
    for text in texts:
        job.check()
        result = _batch_result(reader, text, job)
        if len(result) - len(no_room) > room:
            result = no_room
        room -= len(result) - len(no_room)
        results.append(result)
    return b"".join(results)


def _batch_result(reader: RequestReader, text: str, job: Job) -> bytes:
    try:
        return _as_batch_reply(_as_result(reader.read(text, job)))
    except FrontendError as error:
        return _error_result(error)


def _error_result(error: FrontendError) -> bytes:
    result = pb.ReadResult(error=error_message(error))
    return pb.ReadBatchResponse(results=[result]).SerializeToString()
