"""Read, ReadBatch and ReadStream."""

import asyncio
from collections.abc import AsyncIterator

from tts_frontend.errors import FrontendError
from tts_frontend.frontend import Frontend
from tts_frontend.markup.document import Document
from tts_frontend.progress import Work
from tts_frontend.server.budget import Budget, text_budget
from tts_frontend.server.held_text import HeldText
from tts_frontend.server.jobs import Job
from tts_frontend.server.kept_readers import KeptReaders
from tts_frontend.server.refusal import check_limit, error_message
from tts_frontend.server.request_reader import RequestReader, check_text, reply_too_large
from tts_frontend.server.rule_names import RuleNames
from tts_frontend.server.scheduler import SHORT_TEXT, Scheduler
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits
from tts_frontend.wire.encode import message_field

_LAST_OFFSET = 2**32 - 1
# A model sends the ？ of ！？ well within this, and a client that waits still gets its reply.
_LINGER_SECONDS = 0.2

_as_read_reply = message_field(pb.ReadResponse, "reading")
_as_stream_reply = message_field(pb.ReadStreamResponse, "reading")
_as_result = message_field(pb.ReadResult, "reading")
_as_batch_reply = message_field(pb.ReadBatchResponse, "results")


class ReadingService:
    def __init__(self, frontend: Frontend, rules: RuleNames, scheduler: Scheduler) -> None:
        self._scheduler = scheduler
        self._readers = KeptReaders(frontend, rules, scheduler)

    async def read(self, request: pb.ReadRequest) -> bytes:
        text = request.text
        check_text(text)
        reader = await self._readers.reader_for(request.options)

        def work(job: Job) -> bytes:
            job.budget = text_budget(len(text), reader.most_steps)
            return reader.read(text)

        return _as_read_reply(await self._scheduler.run(work, reader.is_short(len(text))))

    async def read_batch(self, request: pb.ReadBatchRequest) -> bytes:
        check_limit("texts in a batch", len(request.texts), limits.BATCH_TEXTS)
        texts = request.texts[:]
        # An overlong text is refused alone, and costs nothing.
        characters = sum(size for size in map(len, texts) if size <= limits.TEXT_CHARACTERS)
        check_limit("characters in a batch", characters, limits.BATCH_CHARACTERS)
        reader = await self._readers.reader_for(request.options)
        return await self._scheduler.run(
            lambda job: _batch_reply(reader, texts, job), reader.is_short(characters + len(texts))
        )

    async def read_stream(
        self, requests: AsyncIterator[pb.ReadStreamRequest]
    ) -> AsyncIterator[bytes]:
        reader = self._readers.default
        held, document = HeldText(), Document(reader.conventions)
        offset = 0
        async for request in _until_idle(requests, held):
            if request is None:
                texts = held.cutter.stop_lingering()
            else:
                if request.HasField("options"):
                    reader = await self._readers.reader_for(request.options)
                if reader.conventions != document.conventions:
                    document = Document(reader.conventions)
                texts = await self._cut(held, request, reader)
            for text in texts:
                yield await self._stream_reply(reader, document, text, offset)
                offset += len(text)
            if request is not None and request.flush:
                document.end_turn()

    async def _cut(
        self, held: HeldText, request: pb.ReadStreamRequest, reader: RequestReader
    ) -> list[str]:
        text, flush = request.text, request.flush
        check_text(text)
        if held.is_quick(text, reader):
            return held.add(text, flush, reader)
        return await self._scheduler.run_aside(lambda _: held.add(text, flush, reader))

    async def _stream_reply(
        self, reader: RequestReader, document: Document, text: str, offset: int
    ) -> bytes:
        check_limit("characters in a stream", offset, _LAST_OFFSET)
        # This changes the document, so it cannot be tried on the event loop and begun again.
        if len(text) <= SHORT_TEXT and not document.may_find_names(text):
            carried = document.take(text)
        else:
            carried = await self._scheduler.run_aside(lambda _: document.take(text))

        def work(job: Job) -> bytes:
            job.budget = text_budget(len(text), reader.most_steps)
            return reader.read(text, carried)

        reading = await self._scheduler.run(work, reader.is_short(len(text), carried))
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
    whole = Budget({Work.KANA: limits.BATCH_KANA}, "a batch")
    results = []
    for text in texts:
        job.check()
        job.budget = text_budget(len(text), reader.most_steps, whole)
        result = _batch_result(reader, text)
        if len(result) - len(no_room) > room:
            result = no_room
        room -= len(result) - len(no_room)
        results.append(result)
    return b"".join(results)


def _batch_result(reader: RequestReader, text: str) -> bytes:
    try:
        return _as_batch_reply(_as_result(reader.read(text)))
    except FrontendError as error:
        return _error_result(error)


def _error_result(error: FrontendError) -> bytes:
    result = pb.ReadResult(error=error_message(error))
    return pb.ReadBatchResponse(results=[result]).SerializeToString()
