"""For Pipecat: our splitter as its text aggregator, and our reading as its text transform."""

import asyncio
from collections import deque
from collections.abc import AsyncIterator
from typing import Any

try:
    from pipecat.frames.frames import (
        AggregatedTextFrame,
        Frame,
        InterruptionFrame,
        LLMFullResponseEndFrame,
    )
    from pipecat.processors.aggregators.llm_text_processor import LLMTextProcessor
    from pipecat.processors.frame_processor import FrameDirection
    from pipecat.services.tts_service import TTSService
    from pipecat.utils.text.base_text_aggregator import Aggregation, BaseTextAggregator, TextType
except ModuleNotFoundError as error:
    error.add_note("This module needs Pipecat: pip install 'tts-frontend[pipecat]'")
    raise

from tts_frontend.integrations.speech import SpeechWriter
from tts_frontend.streaming import SentenceSplitter

__all__ = ["ReadingTransform", "SentenceAggregator", "TextProcessor"]

_UNSPOKEN = "unspoken"
_MOST_PREPARED = 256


class SentenceAggregator(BaseTextAggregator):
    """With `first_clause`, the first clause of each reply comes at its comma."""

    def __init__(self, *, first_clause: bool = True) -> None:
        super().__init__()
        self._first_clause = first_clause
        self._splitter = SentenceSplitter(first_clause=first_clause)
        self._held = ""

    @property
    def text(self) -> Aggregation:
        return _aggregation(self._held)

    async def aggregate(self, text: str) -> AsyncIterator[Aggregation]:
        splitter = self._splitter
        self._held += text
        for sentence in splitter.feed(text):
            # An interruption may have come while the sentence before this one was handled.
            if splitter is not self._splitter:
                return
            self._held = self._held[len(sentence.text) :]
            if sentence.text.strip():
                yield _aggregation(sentence.text)

    async def flush(self) -> Aggregation | None:
        rest = self.text
        self._forget()
        return rest if rest.text else None

    async def handle_interruption(self) -> None:
        self._forget()

    async def reset(self) -> None:
        self._forget()

    def _forget(self) -> None:
        self._splitter = SentenceSplitter(first_clause=self._first_clause)
        self._held = ""


class ReadingTransform:
    """For a TTS service's `text_transforms`, which change what is said and not the transcript.

    `options` are those of `SpeechWriter`.
    """

    def __init__(self, **options: Any) -> None:
        self._writer = SpeechWriter(**options)

    async def __call__(self, text: str, text_type: str = TextType.SENTENCE) -> str:
        return await asyncio.to_thread(self._writer.new_reply(), text)


class TextProcessor(LLMTextProcessor):
    """Goes before `tts` in a pipeline. It cuts replies, and has `tts` say our reading.

    `options` are those of `SpeechWriter`.
    """

    def __init__(self, tts: TTSService, *, first_clause: bool = True, **options: Any) -> None:
        super().__init__(text_aggregator=SentenceAggregator(first_clause=first_clause))
        self._writer = SpeechWriter(**options)
        self._write = self._writer.new_reply()
        # Sentences are read here, where the reply is known, and wait for the service to ask.
        self._prepared: deque[tuple[str, str]] = deque(maxlen=_MOST_PREPARED)
        tts.add_text_transformer(self._transform)
        # A service drops from the transcript what a transform empties, but keeps, in order, the
        # types that it skips. It offers no way to add one once it is made.
        tts._skip_text_types = [*getattr(tts, "_skip_text_types", ()), _UNSPOKEN]

    async def push_frame(
        self, frame: Frame, direction: FrameDirection = FrameDirection.DOWNSTREAM
    ) -> None:
        if isinstance(frame, InterruptionFrame):
            self._prepared.clear()
        if isinstance(frame, InterruptionFrame | LLMFullResponseEndFrame):
            self._write = self._writer.new_reply()
        elif type(frame) is AggregatedTextFrame and direction == FrameDirection.DOWNSTREAM:
            await self._prepare(frame)
        await super().push_frame(frame, direction)

    async def _prepare(self, frame: AggregatedTextFrame) -> None:
        if frame.skip_tts or frame.text_type != TextType.SENTENCE:
            return
        if speech := await asyncio.to_thread(self._write, frame.text):
            self._prepared.append((frame.text, speech))
        else:
            frame.text_type = _UNSPOKEN

    async def _transform(self, text: str, text_type: str) -> str:
        for prepared in self._prepared:
            if prepared[0] == text:
                self._prepared.remove(prepared)
                return prepared[1]
        # It came another way, or an earlier transform has changed it.
        return await asyncio.to_thread(self._writer.new_reply(), text)


def _aggregation(text: str) -> Aggregation:
    return Aggregation(text.strip(), TextType.SENTENCE)
