"""For LiveKit Agents: our splitter as its tokenizer, and our reading as its text transform."""

import asyncio
from collections.abc import AsyncIterable, AsyncIterator, Iterable
from typing import Any

try:
    from livekit.agents import tokenize, utils
    from livekit.agents.tokenize import SentenceStream
except ModuleNotFoundError as error:
    error.add_note("This module needs LiveKit Agents: pip install 'tts-frontend[livekit]'")
    raise

from tts_frontend.integrations.speech import SpeechWriter
from tts_frontend.streaming import Sentence, SentenceSplitter

__all__ = ["ReadingTransform", "SentenceTokenizer"]


class _Whole(str):
    """A sentence from our transform. Cut again, it would wait for the start of the next one."""


class ReadingTransform:
    """For a session's `tts_text_transforms`, which change what is said and not the transcript.

    With `first_clause`, the first clause of each reply comes at its comma. The other `options` are
    those of `SpeechWriter`.
    """

    def __init__(self, *, first_clause: bool = True, **options: Any) -> None:
        self._writer = SpeechWriter(**options)
        self._first_clause = first_clause

    async def __call__(self, text: AsyncIterable[str]) -> AsyncIterator[str]:
        write = self._writer.new_reply()
        async for sentence in self._sentences(text):
            if speech := await asyncio.to_thread(write, sentence.text):
                yield _Whole(speech)

    async def _sentences(self, text: AsyncIterable[str]) -> AsyncIterator[Sentence]:
        # Each reply has its own splitter, so what an interrupted one held goes with it.
        splitter = SentenceSplitter(first_clause=self._first_clause)
        async for fragment in text:
            for sentence in splitter.feed(fragment):
                yield sentence
        for sentence in splitter.flush():
            yield sentence


class SentenceTokenizer(tokenize.SentenceTokenizer):
    """With `first_clause`, a stream gives the first clause of each segment at its comma."""

    def __init__(self, *, first_clause: bool = True) -> None:
        self._first_clause = first_clause

    def tokenize(self, text: str, *, language: str | None = None) -> list[str]:
        splitter = SentenceSplitter()
        sentences = splitter.feed(text) + splitter.flush()
        return [stripped for sentence in sentences if (stripped := sentence.text.strip())]

    def stream(self, *, language: str | None = None) -> SentenceStream:
        return _SentenceStream(SentenceSplitter(first_clause=self._first_clause))


class _SentenceStream(SentenceStream):
    def __init__(self, splitter: SentenceSplitter) -> None:
        super().__init__()
        self._splitter = splitter
        self._segment_id = utils.shortuuid()
        self._abandoned = False

    def push_text(self, text: str) -> None:
        self._check_not_closed()
        if isinstance(text, _Whole):
            self._send([*(each.text for each in self._splitter.flush()), str(text)])
        else:
            self._send(each.text for each in self._splitter.feed(text))

    def flush(self) -> None:
        self._check_not_closed()
        self._send(each.text for each in self._splitter.flush())
        self._segment_id = utils.shortuuid()

    def end_input(self) -> None:
        self.flush()
        self._do_close()

    async def aclose(self) -> None:
        """Ends the stream at once, as on an interruption: nothing more comes out."""
        self._abandoned = True
        self._do_close()

    async def __anext__(self) -> tokenize.TokenData:
        if self._abandoned:
            raise StopAsyncIteration
        return await super().__anext__()

    def _send(self, sentences: Iterable[str]) -> None:
        for sentence in sentences:
            if sentence.strip():
                self._event_ch.send_nowait(tokenize.TokenData(self._segment_id, sentence))
