"""One word through a reader of the caller's choice."""

from collections.abc import Callable

from tts_frontend.errors import FrontendError
from tts_frontend.normalize import normalize
from tts_frontend.pieces import Candidates, Piece, concatenate
from tts_frontend.readers.alphabet.english.model import read_model
from tts_frontend.readers.alphabet.english.window import read_window
from tts_frontend.readers.alphabet.letters import read_letters
from tts_frontend.readers.alphabet.phrase import read_alphabet
from tts_frontend.readers.alphabet.romaji.reader import read_romaji
from tts_frontend.readers.alphabet.scan import WORD
from tts_frontend.readers.numbers import read_number
from tts_frontend.tagging.analysis import Analysis

_PLAIN_READERS: dict[str, Callable[[str], Candidates]] = {
    "letters": read_letters,
    "romaji": read_romaji,
    "window": read_window,
    "model": read_model,
}
READERS = ("auto", *_PLAIN_READERS)


def read_word(word: str, reader: str = "auto") -> Candidates:
    """Every reader but auto skips the dictionaries and reads each run of letters by itself.

    Digits are read as numbers, and signs that are no part of a mixed form are silent.
    """
    if reader not in READERS:
        raise FrontendError(f"unknown reader {reader!r}; choose from {', '.join(READERS)}")
    text = normalize(word).text
    analysis = Analysis(text)
    said: list[Candidates] = []
    position = 0
    while position < len(text):
        if reader != "auto" and (run := WORD.match(text, position)):
            said.append(_PLAIN_READERS[reader](run[0]))
            position = run.end()
        elif pieces := _read_form(analysis, position, reader):
            said += [piece.candidates for piece in pieces]
            position = pieces[-1].end
        elif text[position].isalnum():
            raise FrontendError(f"{text[position]!r} in {word[:40]!r} is not a Latin letter")
        else:
            position += 1
    return concatenate(said)


def _read_form(analysis: Analysis, position: int, reader: str) -> list[Piece] | None:
    pieces = read_alphabet(analysis, position) if reader == "auto" else None
    return (
        pieces
        or ("0" <= analysis.text[position] <= "9" and read_number(analysis, position))
        or None
    )
