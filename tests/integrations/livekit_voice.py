"""A real LiveKit session, offline, whose synthesizer only notes what it is asked to say."""

import asyncio
import time
from contextlib import asynccontextmanager

from livekit.agents import DEFAULT_API_CONNECT_OPTIONS, Agent, AgentSession, llm, tts
from livekit.agents.voice import io

RATE = 16000


class Voice(tts.TTS):
    def __init__(self):
        capabilities = tts.TTSCapabilities(streaming=False)
        super().__init__(capabilities=capabilities, sample_rate=RATE, num_channels=1)
        self.said = []

    def synthesize(self, text, *, conn_options=DEFAULT_API_CONNECT_OPTIONS):
        self.said.append(text)
        return _Silence(tts=self, input_text=text, conn_options=conn_options)

    async def has_said(self, count):
        async with asyncio.timeout(60):
            while len(self.said) < count:
                await asyncio.sleep(0.01)


class _Silence(tts.ChunkedStream):
    async def _run(self, emitter):
        emitter.initialize(request_id="1", sample_rate=RATE, num_channels=1, mime_type="audio/pcm")
        emitter.push(bytes(RATE))
        emitter.flush()


class Model(llm.LLM):
    """Answers each turn with the next of these streams."""

    def __init__(self, *replies):
        super().__init__()
        self.replies = iter(replies)

    def chat(self, *, chat_ctx, conn_options=DEFAULT_API_CONNECT_OPTIONS, **_):
        return _Reply(self, chat_ctx=chat_ctx, tools=[], conn_options=conn_options)


class _Reply(llm.LLMStream):
    async def _run(self):
        async for fragment in next(self._llm.replies):
            delta = llm.ChoiceDelta(role="assistant", content=fragment)
            self._event_ch.send_nowait(llm.ChatChunk(id="1", delta=delta))


class _Speaker(io.AudioOutput):
    def __init__(self):
        super().__init__(label="test", capabilities=io.AudioOutputCapabilities(pause=False))
        self._playing = False
        self.started = asyncio.Event()

    async def capture_frame(self, frame):
        await super().capture_frame(frame)
        if not self._playing:
            self._playing = True
            self.on_playback_started(created_at=time.time())
            self.started.set()

    def flush(self):
        super().flush()
        self._finish(interrupted=False)

    def clear_buffer(self):
        self._finish(interrupted=True)

    def _finish(self, interrupted):
        if self._playing:
            self._playing = False
            self.on_playback_finished(playback_position=0.5, interrupted=interrupted)


@asynccontextmanager
async def session_with(voice, tokenizer, transforms, **options):
    session = AgentSession(
        tts=tts.StreamAdapter(tts=voice, sentence_tokenizer=tokenizer) if tokenizer else voice,
        tts_text_transforms=transforms,
        vad=None,
        turn_handling={"turn_detection": "manual"},
        **options,
    )
    session.output.audio = _Speaker()
    await session.start(Agent(instructions=""), record=False)
    try:
        yield session
    finally:
        await session.aclose()


async def streamed(text, ends=True):
    for at in range(0, len(text), 2):
        yield text[at : at + 2]
    if not ends:
        await asyncio.Event().wait()


def transcript(session):
    return [item.text_content for item in session.history.items if item.type == "message"]
