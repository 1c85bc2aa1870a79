"""Accent phrases as sound, in the voice that comes with the `synthesis` extra."""

import io
import wave
from importlib.util import find_spec

import grpc

from tts_frontend.errors import FrontendError
from tts_frontend.reading import AccentPhrase
from tts_frontend.render.labels import render_labels
from tts_frontend.server.refusal import Refusal, check_limit

#: About a minute of speech. The synthesizer cannot be stopped once it has begun.
MOST_MORAS = 300

_SAMPLE_BYTES = 2
_LOUDEST = 2**15 - 1


def can_speak() -> bool:
    return find_spec("pyopenjtalk") is not None


def synthesize(phrases: list[AccentPhrase]) -> bytes:
    """A WAV file."""
    if not phrases:
        raise FrontendError("there is nothing to say")
    check_limit("moras to say at once", sum(len(phrase.moras) for phrase in phrases), MOST_MORAS)
    try:
        import pyopenjtalk
    except ImportError:
        message = "speech needs pip install 'tts-frontend[synthesis]'"
        raise Refusal(grpc.StatusCode.UNIMPLEMENTED, message) from None
    samples, rate = pyopenjtalk.synthesize(render_labels(phrases).split("\n"))
    file = io.BytesIO()
    with wave.open(file, "wb") as audio:
        audio.setparams((1, _SAMPLE_BYTES, rate, 0, "NONE", ""))
        audio.writeframes(samples.clip(-_LOUDEST, _LOUDEST).astype("<i2").tobytes())
    return file.getvalue()
