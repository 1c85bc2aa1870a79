"""Search by sound: words that sound alike, and passages that are hard to say alike."""

from tts_frontend.search.costs import WEIGHTS
from tts_frontend.search.jpma import METHODS
from tts_frontend.search.sound_index import Match, Pair, SoundIndex
from tts_frontend.search.sources import open_twisters, read_entries
from tts_frontend.search.transcribe import LANGUAGES
from tts_frontend.search.twister_index import Twister, TwisterIndex

__all__ = [
    "LANGUAGES",
    "METHODS",
    "WEIGHTS",
    "Match",
    "Pair",
    "SoundIndex",
    "Twister",
    "TwisterIndex",
    "open_twisters",
    "read_entries",
]
