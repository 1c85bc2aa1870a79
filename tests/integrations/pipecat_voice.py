"""A real Pipecat pipeline around a synthesizer that only notes what it is asked to say."""

import asyncio

from pipecat.frames import frames
from pipecat.pipeline.pipeline import Pipeline
from pipecat.processors.aggregators.llm_context import LLMContext
from pipecat.processors.aggregators.llm_response_universal import LLMAssistantAggregator
from pipecat.services.settings import TTSSettings
from pipecat.services.tts_service import TTSService
from pipecat.tests.utils import SleepFrame, run_test

RATE = 16000


class Voice(TTSService):
    """With `timed`, it reports each character's time, as Cartesia's service does in Japanese."""

    def __init__(self, timed=False, **options):
        super().__init__(
            push_start_frame=True,
            push_stop_frames=True,
            push_text_frames=not timed,
            sample_rate=RATE,
            settings=TTSSettings(model=None, voice=None, language=None),
            **options,
        )
        self.said, self._timed = [], timed

    async def run_tts(self, text, context_id):
        self.said.append(text)
        yield frames.TTSAudioRawFrame(bytes(320), RATE, 1, context_id=context_id)
        if self._timed:
            times = [(char, 0.0) for char in text]
            await self.add_word_timestamps(
                times, context_id, includes_inter_frame_spaces=True, pre_merge_tokens=True
            )


class Transcript(LLMAssistantAggregator):
    def __init__(self):
        super().__init__(LLMContext())


def until(condition):
    """Frames that hold back those after them until the condition is true."""
    for _ in range(6000):
        if condition():
            return
        yield SleepFrame(0.01)
    raise AssertionError("gave up waiting")


def reply(text, ends=True):
    fragments = [frames.LLMTextFrame(text[at : at + 2]) for at in range(0, len(text), 2)]
    ending = [frames.LLMFullResponseEndFrame()] * ends
    return [frames.LLMFullResponseStartFrame(), *fragments, *ending]


def converse(processors, sent, transcript=None):
    """The assistant's messages in the context afterwards."""
    transcript = transcript or Transcript()
    pipeline = Pipeline([*processors, transcript])
    asyncio.run(run_test(pipeline, frames_to_send=sent, start_timeout=60))
    return [message["content"] for message in transcript.context.get_messages()]
