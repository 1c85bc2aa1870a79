"""Words in the Latin alphabet: initials, romaji, English, and forms that mix in digits."""

from tts_frontend.readers.alphabet.ahead import read_ahead
from tts_frontend.readers.alphabet.chosen_reader import READERS, read_word
from tts_frontend.readers.alphabet.phrase import read_alphabet

__all__ = ["READERS", "read_ahead", "read_alphabet", "read_word"]
