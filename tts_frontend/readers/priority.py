"""The order in which the readers are asked. The first that takes a place has it.

Readings that the caller gave, in markup or as user words, come before all of these.
"""

from functools import cache, partial

from tts_frontend.pieces import Piece, Reader
from tts_frontend.readers.alphabet import read_alphabet
from tts_frontend.readers.numbers import read_number
from tts_frontend.readers.symbols import read_construct, read_symbol
from tts_frontend.tagging.analysis import Analysis


@cache
def readers_before_japanese(urls: str) -> tuple[Reader, ...]:
    """The Japanese reader comes last, and reads whatever these leave.

    They are asked only at words that are not plain kana and kanji, or that may start a number.
    """
    return (
        # A URL or a face is made of letters, digits and marks, which the others would take apart.
        partial(read_construct, urls=urls),
        # The digit of 3D or 21st is English, and the number reader would take any digit.
        _read_alphabet_after_digits,
        # It knows which letters and marks belong to a number: No.5, ¥300, -3, IV世.
        read_number,
        # It never declines a Latin letter, and keeps the marks inside C++ or Wi-Fi.
        read_alphabet,
        # It never declines a mark, and flags the scripts that nothing reads.
        read_symbol,
    )


def _read_alphabet_after_digits(analysis: Analysis, start: int) -> list[Piece] | None:
    return read_alphabet(analysis, start) if "0" <= analysis.text[start] <= "9" else None
