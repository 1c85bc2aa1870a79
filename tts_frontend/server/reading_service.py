"""Read, ReadBatch and ReadStream."""

from collections.abc import AsyncIterator
from functools import lru_cache

import grpc

from tts_frontend.errors import FrontendError
from tts_frontend.frontend import Frontend
from tts_frontend.server.refusal import Refusal, check_limit, error_message
from tts_frontend.server.request_reader import RequestReader, check_text, reply_too_large
from tts_frontend.server.rule_names import RuleNames
from tts_frontend.server.scheduler import Job, Scheduler
from tts_frontend.streaming import Sentence, SentenceSplitter
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits
from tts_frontend.wire.encode import message_field

_Request = pb.ReadRequest | pb.ReadBatchRequest | pb.ReadStreamRequest

_LONGEST_KEPT_OPTIONS = 4096
_LAST_OFFSET = 2**32 - 1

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
        held = _HeldText()
        async for request in requests:
            if request.HasField("options"):
                reader = self._reader(request)
            for sentence in held.add(request.text, request.flush, whole=reader.reads_ssml):
                yield await self._stream_reply(reader, sentence)
        for sentence in held.add("", flush=True, whole=reader.reads_ssml):
            yield await self._stream_reply(reader, sentence)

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

    async def _stream_reply(self, reader: RequestReader, sentence: Sentence) -> bytes:
        check_limit("characters in a stream", sentence.offset, _LAST_OFFSET)
        reading = await self._read(reader, sentence.text)
        offset = pb.ReadStreamResponse(offset=sentence.offset).SerializeToString()
        return _as_stream_reply(reading) + offset


class _HeldText:
    """A stream's unanswered text: in the splitter, or kept whole because it is a document."""

    def __init__(self) -> None:
        self._splitter = SentenceSplitter()
        self._document = ""
        self._answered = 0

    def add(self, text: str, flush: bool, whole: bool) -> list[Sentence]:
        check_text(text)
        if whole:
            texts = [sentence.text for sentence in self._splitter.flush()]
            texts = self._add_to_document("".join(texts) + text, flush)
        else:
            sentences = self._splitter.feed(self._document + text)
            self._document = ""
            sentences += self._splitter.flush() if flush else []
            texts = [sentence.text for sentence in sentences]
        return list(map(self._placed, texts))

    def _add_to_document(self, text: str, flush: bool) -> list[str]:
        document = self._document + text
        if len(document) > limits.TEXT_CHARACTERS:
            raise Refusal(
                grpc.StatusCode.RESOURCE_EXHAUSTED,
                f"the stream holds over {limits.TEXT_CHARACTERS:,} characters of unflushed SSML",
            )
        self._document = "" if flush else document
        return [document] if flush and document else []

    def _placed(self, text: str) -> Sentence:
        self._answered += len(text)
        return Sentence(text, self._answered - len(text))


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
