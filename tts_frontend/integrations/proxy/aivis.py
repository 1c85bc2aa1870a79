"""What AivisSpeech wants otherwise than VOICEVOX.

It takes its expression from the ordinary text, in `kana`, and from punctuation, which it holds as
moras. It lines that text up with the moras, and fails unless each character gets one to six phones.
"""

import re
import unicodedata
from collections import deque
from dataclasses import replace
from typing import Any

from tts_frontend.kana import PAUSES, is_katakana, to_katakana, to_phonemes
from tts_frontend.pieces import Source
from tts_frontend.reading import AccentPhrase, Mora, Reading, Token

_MOST_PHONES_A_CHARACTER = 6
# Keyed by characters after NFKC, which makes … three full stops.
_MARKS = {
    char: mark
    for mark, chars in {
        ",": "、,:;・·",
        ".": "。.\n",
        "!": "!",
        "?": "?",
        "'": "'\"“”‘’()[]「」『』《》【】",
        "-": "-‐‒–—―−─",
    }.items()
    for char in chars
}
_PAUSING = frozenset(",.!?")
_LATIN_OR_DIGIT = re.compile("[0-9A-Za-z]")


def is_aivis(audio_query: dict[str, Any]) -> bool:
    return "tempoDynamicsScale" in audio_query


def adapted(reading: Reading) -> Reading:
    """The reading as the engine should parse it, and as the functions below take it."""
    tokens, last = reading.tokens, spoken_text(reading).rstrip()[-1:]
    # Lining up fails if the engine's own reading ends otherwise than ours, unless a mark follows.
    if last and not is_katakana(to_katakana(last)) and _folded(last)[-1:] not in _MARKS:
        end = len(reading.text)
        tokens = [*tokens, Token("。", end, end, "。", Source.SYMBOL, 1.0, ())]
    phrases = [*map(_with_known_moras, reading.accent_phrases)]
    return replace(reading, tokens=tokens, accent_phrases=phrases)


def _with_known_moras(phrase: AccentPhrase) -> AccentPhrase:
    """クォ as ク and オ, and so on: earlier releases parse such moras, but cannot say them."""
    moras: list[Mora] = []
    nucleus = phrase.nucleus
    for number, mora in enumerate(phrase.moras, 1):
        if mora.consonant in ("kw", "gw"):
            moras.append(replace(mora, consonant=mora.consonant[0], vowel="u", devoiced=False))
            mora = replace(mora, consonant="")
            nucleus += number <= phrase.nucleus
        moras.append(mora)
    return replace(phrase, moras=moras, nucleus=nucleus)


def spoken_text(reading: Reading) -> str:
    """The caller's text less what is not said, with kana for what could not be lined up."""
    return "".join(map(_written, reading.tokens)) if reading.accent_phrases else ""


def punctuated(reading: Reading, made: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The engine's phrases for this reading, with the text's punctuation among their moras."""
    if not made:
        return []
    marks = deque(
        (number, mark) for number, token in enumerate(reading.tokens) for mark in _marks(token)
    )

    def marks_before(token: int) -> list[str]:
        taken = []
        while marks and marks[0][0] < token:
            taken.append(marks.popleft()[1])
        return taken

    starts = [phrase.moras[0].token for phrase in reading.accent_phrases]
    phrases = []
    if opening := marks_before(starts[0]):
        phrases.append(_phrase([*map(_mark_mora, opening)], len(opening), {}))
    ends = [*starts[1:], len(reading.tokens)]
    for ours, theirs, end in zip(reading.accent_phrases, made, ends, strict=True):
        moras, accent = [], theirs["accent"]
        for index, mora in enumerate(theirs["moras"]):
            inside = marks_before(ours.moras[index].token) if index < len(ours.moras) else []
            accent += len(inside) if index < theirs["accent"] else 0
            moras += [*map(_mark_mora, inside), mora]
        moras += map(_mark_mora, _closing(ours, marks_before(end)))
        phrases.append(_phrase(moras, accent, theirs))
    return phrases


def _closing(phrase: AccentPhrase, marks: list[str]) -> list[str]:
    """The marks after a phrase, with a pause or a rise of ours that the text does not show."""
    if phrase.question and "?" not in marks:
        return ["?" if mark == "." else mark for mark in marks] if "." in marks else [*marks, "?"]
    if phrase.pause and _PAUSING.isdisjoint(marks):
        return [*marks, "," if phrase.pause == "、" else "."]
    return marks


def _written(token: Token) -> str:
    folded = _folded(token.text)
    if not token.kana.strip(PAUSES):
        is_punctuation = all(char in _MARKS or char.isspace() for char in folded)
        return token.text if is_punctuation else token.kana
    phones = len(to_phonemes(token.kana))
    # The engine spells out digits and letters before it counts, so they need no upper bound.
    most = phones if _LATIN_OR_DIGIT.search(folded) else len(folded) * _MOST_PHONES_A_CHARACTER
    is_word = any(map(str.isalnum, folded))
    return token.text if is_word and len(folded) <= phones <= most else token.kana


def _marks(token: Token) -> list[str]:
    if token.kana.strip(PAUSES):
        return []
    folded = _folded(_written(token))
    return [_MARKS[char] for char in folded if char in _MARKS]


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _mark_mora(mark: str) -> dict[str, Any]:
    silence = {"consonant": None, "consonant_length": None, "vowel_length": 0.0, "pitch": 0.0}
    return {"text": mark, "vowel": "pau"} | silence


def _phrase(moras: list[dict[str, Any]], accent: int, rest: dict[str, Any]) -> dict[str, Any]:
    own = {"moras": moras, "accent": accent, "pause_mora": None}
    return {"is_interrogative": False} | rest | own
