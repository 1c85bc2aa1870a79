"""A reading as the page draws it: words with their moras and pitch, in sentences."""

from collections import defaultdict
from enum import StrEnum
from typing import Any, NamedTuple

from tts_frontend.pieces import Source
from tts_frontend.progress import checkpoint
from tts_frontend.reading import Reading
from tts_frontend.review.tagged import Tagged
from tts_frontend.review.words import DOUBTFUL_ABOVE, WholeWord, whole_words
from tts_frontend.streaming import SentenceSplitter
from tts_frontend.web.speech import MOST_MORAS

# The rest of a spoken stretch is room for a correction that is being tried.
_SENTENCE_MORAS = MOST_MORAS // 2
_DIGITS = 3


class Pitch(StrEnum):
    LOW = "L"
    HIGH = "H"
    #: High, and the last mora to be so.
    FALLS = "F"


class _Beat(NamedTuple):
    kana: str
    pitch: Pitch
    opens_phrase: bool


def lay_out(reading: Reading) -> list[dict[str, Any]]:
    """The words tile the text. `opens` says whether one begins a sentence or an accent phrase."""
    beats = _beats_by_token(reading)
    splitter = SentenceSplitter()
    starts = [one.offset for one in (*splitter.feed(reading.text), *splitter.flush())]
    laid_out: list[dict[str, Any]] = []
    token = passed = moras = 0
    for word in whole_words(reading.tokens, Tagged(reading.text)):
        checkpoint()
        own = [beat for at in range(token, token + len(word.tokens)) for beat in beats[at]]
        token += len(word.tokens)
        opens = "phrase" if own and own[0].opens_phrase else ""
        is_full = opens and moras + len(own) > _SENTENCE_MORAS
        if is_full or not laid_out or (passed < len(starts) and starts[passed] <= word.start):
            opens, moras = "sentence", 0
        while passed < len(starts) and starts[passed] <= word.start:
            passed += 1
        moras += len(own)
        laid_out.append(_word(word, own) | {"opens": opens})
    return laid_out


def _beats_by_token(reading: Reading) -> dict[int, list[_Beat]]:
    beats: dict[int, list[_Beat]] = defaultdict(list)
    for phrase in reading.accent_phrases:
        for number, mora in enumerate(phrase.moras, 1):
            level = Pitch.HIGH if mora.high else Pitch.LOW
            pitch = Pitch.FALLS if number == phrase.nucleus else level
            beats[mora.token].append(_Beat(mora.kana, pitch, number == 1))
    return beats


def _word(word: WholeWord, beats: list[_Beat]) -> dict[str, Any]:
    candidates = [] if word.is_given else word.candidates()
    return {
        "text": word.text,
        "state": _state(word),
        "doubt": round(word.doubt, _DIGITS),
        "moras": [beat.kana for beat in beats],
        "pitch": "".join([beat.pitch for beat in beats]),
        "candidates": [{"kana": kana, "score": round(p, _DIGITS)} for kana, p in candidates],
    }


def _state(word: WholeWord) -> str:
    if word.is_unreadable:
        return "unreadable"
    if word.is_given:
        return "corrected" if word.tokens[0].source == Source.USER else "markup"
    return "doubtful" if word.doubt > DOUBTFUL_ABOVE else "sure"
