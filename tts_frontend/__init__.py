"""A Japanese text-to-speech front end: mixed text in, scored katakana out."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from tts_frontend.errors import FrontendError
from tts_frontend.reading import AccentPhrase, Candidate, Mora, Reading, Token

if TYPE_CHECKING:
    from tts_frontend.client import AsyncClient, Client, DaemonError
    from tts_frontend.frontend import Frontend
    from tts_frontend.lexicon import expand_word
    from tts_frontend.search import SoundIndex, TwisterIndex
    from tts_frontend.userdict import UserDictionary, UserWord

# Imported on first use, so that the library never loads gRPC and a client never loads MeCab.
_MODULES = {
    "AsyncClient": "client",
    "Client": "client",
    "DaemonError": "client",
    "Frontend": "frontend",
    "SoundIndex": "search",
    "TwisterIndex": "search",
    "UserDictionary": "userdict",
    "UserWord": "userdict",
    "expand_word": "lexicon",
}

__all__ = [
    "AccentPhrase",
    "AsyncClient",
    "Candidate",
    "Client",
    "DaemonError",
    "Frontend",
    "FrontendError",
    "Mora",
    "Reading",
    "SoundIndex",
    "Token",
    "TwisterIndex",
    "UserDictionary",
    "UserWord",
    "expand_word",
]


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
