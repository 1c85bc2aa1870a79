"""Numerals with their signs, counters and units, and dates, times and codes."""

from tts_frontend.readers.numbers.numerals import read_digits, read_integer
from tts_frontend.readers.numbers.reader import may_start_number, read_number
from tts_frontend.readers.numbers.say_as import read_as

__all__ = ["may_start_number", "read_as", "read_digits", "read_integer", "read_number"]
