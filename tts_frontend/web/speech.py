"""Accent phrases as sound, in the voice that comes with the `synthesis` extra."""

from importlib.util import find_spec

import grpc

from tts_frontend.errors import FrontendError
from tts_frontend.reading import AccentPhrase
from tts_frontend.render.labels import render_labels
from tts_frontend.server.refusal import Refusal, check_limit
from tts_frontend.web.voice import Voice

#: About a minute of speech.
MOST_MORAS = 300


def can_speak() -> bool:
    return find_spec("pyopenjtalk") is not None


def synthesize(phrases: list[AccentPhrase], voice: Voice) -> bytes:
    """A WAV file."""
    if not phrases:
        raise FrontendError("there is nothing to say")
    check_limit("moras to say at once", sum(len(phrase.moras) for phrase in phrases), MOST_MORAS)
    if not can_speak():
        message = "speech needs pip install 'tts-frontend[synthesis]'"
        raise Refusal(grpc.StatusCode.UNIMPLEMENTED, message)
    return voice.say(render_labels(phrases))
