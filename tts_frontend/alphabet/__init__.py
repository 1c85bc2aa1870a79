"""Words in the Latin alphabet: initials, romaji, English, and forms that mix in digits."""

from tts_frontend.alphabet.phrase import read_alphabet
from tts_frontend.alphabet.readers import READERS, read_word

__all__ = ["READERS", "read_alphabet", "read_word"]
