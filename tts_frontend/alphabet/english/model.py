"""The trained reader, for English words and foreign names that no dictionary holds."""

from functools import cache

import marisa_trie
import numpy as np

from tts_frontend.alphabet.english.network import Network
from tts_frontend.alphabet.english.sounds import from_sounds
from tts_frontend.alphabet.english.spelling import plain_letters
from tts_frontend.alphabet.english.window import read_window
from tts_frontend.pieces import Candidates, rank
from tts_frontend.resources import MODELS_DIR

LONGEST_WORD = 40


@cache
def _network() -> Network:
    return Network(np.load(MODELS_DIR / "english" / "network.npz"))


@cache
def _phones():
    return marisa_trie.BytesTrie().mmap(str(MODELS_DIR / "english" / "phones.marisa"))


def read_model(word: str) -> Candidates:
    letters = plain_letters(word)
    phones = _phones().get(letters.lower(), [b""])[0]
    paths = (
        _network().paths(letters.lower(), phones, letters.istitle())
        if 0 < len(letters) <= LONGEST_WORD
        else []
    )
    scored = [(from_sounds("".join(path.chunks)), path.probability) for path in paths]
    return rank(pair for pair in scored if pair[0]) or read_window(word)
