"""What single SSML elements say. The parser adds the place to their errors."""

import re
from collections.abc import Callable

from tts_frontend.errors import FrontendError
from tts_frontend.kana import is_reading, plain_spelling
from tts_frontend.markup.marked import LONGEST_READING, ReadText
from tts_frontend.markup.phonemes import read_phoneme
from tts_frontend.normalize import normalize
from tts_frontend.pieces import (
    LONGEST_PAUSE_MS,
    SILENT,
    Candidates,
    Piece,
    Source,
    certain,
    concatenate,
)
from tts_frontend.readers.alphabet import read_word
from tts_frontend.readers.numbers import read_digits
from tts_frontend.readers.numbers.say_as import say_as
from tts_frontend.readers.symbols import symbol_name
from tts_frontend.userdict.typed_readings import typed_reading

Attributes = dict[str, str]
#: What the element says, or None to read the element's text as usual.
Forced = Piece | None

_PAUSE_OF_STRENGTH = {
    "none": "", "x-weak": "", "weak": "、", "medium": "、", "strong": "。", "x-strong": "。",
}  # fmt: skip
_TIME = re.compile(r"\+?([0-9]+(?:\.[0-9]*)?|\.[0-9]+) ?(ms|s)?", re.IGNORECASE)
# A time with no unit is in milliseconds, unless that would be too short to hear.
_LONGEST_BARE_SECONDS = 10
_SPELLED_OUT = ("characters", "spell-out", "verbatim", "letters")
_NUMBER_KINDS = {"number": "cardinal", "number_digit": "digits"} | {
    kind: kind
    for kind in (
        "cardinal",
        "ordinal",
        "digits",
        "fraction",
        "date",
        "time",
        "duration",
        "telephone",
        "currency",
        "unit",
    )
}
_CHARACTERS_AT_ONCE = 64


def break_pause(attributes: Attributes) -> tuple[str, int]:
    """The pause mark for a <break>, or "" for none, and the milliseconds that it names, or 0."""
    strength = attributes.get("strength", "medium")
    if strength not in _PAUSE_OF_STRENGTH:
        raise FrontendError(
            f"strength must be one of {', '.join(_PAUSE_OF_STRENGTH)}, not {strength!r}"
        )
    if "time" not in attributes:
        return _PAUSE_OF_STRENGTH[strength], 0
    time = _TIME.fullmatch(attributes["time"].strip())
    if not time:
        raise FrontendError(f"time must be like 500ms or 1.5s, not {attributes['time']!r}")
    unit = time[2] or ("s" if float(time[1]) < _LONGEST_BARE_SECONDS else "ms")
    length = float(time[1]) * (1 if unit.lower() == "ms" else 1000)
    if not length:
        return "", 0
    return _PAUSE_OF_STRENGTH[strength] or "、", max(round(min(length, LONGEST_PAUSE_MS)), 1)


def _sub(attributes: Attributes, text: str, read: ReadText) -> Forced:
    alias = _required(attributes, "sub", "alias")
    if not alias.strip():
        return _said(SILENT)
    if is_reading(alias):
        return _said(certain(plain_spelling(alias)))
    # An alias is text, so a は or へ inside it may be a particle.
    kana = None if re.search(".[はへ]", alias) else typed_reading(alias, text)
    return _said(certain(plain_spelling(kana))) if kana else read(alias)


def _phoneme(attributes: Attributes, text: str, read: ReadText) -> Forced:
    written = _required(attributes, "phoneme", "ph")
    return read_phoneme(written, attributes.get("alphabet", "kana"), text)


def _say_as(attributes: Attributes, text: str, read: ReadText) -> Forced:
    """As SSML asks, text that does not fit its kind, or whose kind is unknown, is read as usual."""
    kind = _required(attributes, "say-as", "interpret-as").lower()
    text = normalize(text).text.strip()
    if not text:
        return None
    if kind in _SPELLED_OUT:
        return _said(_spell_out(text, read))
    if kind in ("expletive", "bleep"):
        return _said(certain("ピー"))
    if kind in _NUMBER_KINDS:
        said = say_as(_NUMBER_KINDS[kind], text, attributes.get("format", ""))
        return said.piece(0, 0) if said else None
    return None


def _spell_out(text: str, read: ReadText) -> Candidates:
    if len(text) > _CHARACTERS_AT_ONCE:
        # By halves, since joining one at a time copies the reading so far at every step.
        half = len(text) // 2
        return concatenate([_spell_out(text[:half], read), _spell_out(text[half:], read)])
    return concatenate([_character_name(char, read) for char in text])


def _character_name(char: str, read: ReadText) -> Candidates:
    if char.isspace():
        return SILENT
    if char.isascii() and char.isalnum():
        return certain(read_digits(char)) if char.isdigit() else read_word(char, "letters")
    if char == "ー":
        return certain(char)
    name = typed_reading(char) or symbol_name(char)
    return certain(plain_spelling(name)) if name else read(char).candidates


def may_take_counter(attributes: Attributes, text: str) -> bool:
    """Whether a <say-as> holds a number that a counter after it would change."""
    kind = _NUMBER_KINDS.get(attributes.get("interpret-as", "").lower())
    return kind in ("cardinal", "ordinal") or (kind == "digits" and len(text) == 1)


def _said(candidates: Candidates) -> Piece:
    return Piece(0, 0, candidates, Source.MARKUP)


def _required(attributes: Attributes, element: str, name: str) -> str:
    if name not in attributes:
        raise FrontendError(f"<{element}> needs the attribute {name}")
    if len(attributes[name]) > LONGEST_READING:
        raise FrontendError(f"{name} is longer than {LONGEST_READING} characters")
    return attributes[name]


#: The elements that force the reading of the text in them.
FORCING: dict[str, Callable[[Attributes, str, ReadText], Forced]] = {
    "sub": _sub,
    "phoneme": _phoneme,
    "say-as": _say_as,
}
