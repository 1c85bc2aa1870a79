"""What single SSML elements say. The parser adds the place to their errors."""

import re
from collections.abc import Callable

from tts_frontend.errors import FrontendError
from tts_frontend.kana import plain_spelling, split_moras
from tts_frontend.markup.marked import LONGEST_READING, ReadText
from tts_frontend.normalize import normalize
from tts_frontend.pieces import LONGEST_PAUSE_MS, SILENT, Candidates, certain, concatenate
from tts_frontend.readers.alphabet import read_word
from tts_frontend.readers.numbers import read_as, read_digits
from tts_frontend.readers.symbols import symbol_name
from tts_frontend.userdict.typed_readings import typed_reading

Attributes = dict[str, str]
#: A reading and its accent nucleus, or None to read the element's text as usual.
Forced = tuple[Candidates, int | None] | None

_KANA_ALPHABETS = (
    "kana", "x-kana", "katakana", "hiragana", "yomigana", "x-amazon-yomigana",
    "x-amazon-pron-kana", "sapi", "x-microsoft-sapi",
)  # fmt: skip
_ACCENT_MARK = re.compile("['’!]")
_PHRASE_MARK = re.compile(r"[\^+/]")
_PAUSE_OF_STRENGTH = {
    "none": "", "x-weak": "", "weak": "、", "medium": "、", "strong": "。", "x-strong": "。",
}  # fmt: skip
_TIME = re.compile(r"\+?([0-9]+(?:\.[0-9]*)?|\.[0-9]+) ?m?s")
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
    length = float(time[1]) * (1 if time[0].endswith("ms") else 1000)
    if not length:
        return "", 0
    return _PAUSE_OF_STRENGTH[strength] or "、", max(round(min(length, LONGEST_PAUSE_MS)), 1)


def _sub(attributes: Attributes, text: str, read: ReadText) -> Forced:
    alias = _required(attributes, "sub", "alias")
    if not alias.strip():
        return SILENT, None
    # An alias is text, so a は or へ inside it may be a particle.
    kana = None if re.search(".[はへ]", alias) else typed_reading(alias, text)
    return (certain(plain_spelling(kana)) if kana else read(alias)), None


def _phoneme(attributes: Attributes, text: str, read: ReadText) -> Forced:
    written = _required(attributes, "phoneme", "ph")
    alphabet = attributes.get("alphabet", "kana")
    if alphabet.lower() not in _KANA_ALPHABETS:
        raise FrontendError(
            f"<phoneme> takes kana, so alphabet must be one of {', '.join(_KANA_ALPHABETS)}, "
            f"not {alphabet!r}"
        )
    phrases = [phrase for phrase in _PHRASE_MARK.split(written) if phrase.strip()]
    kana = typed_reading(_ACCENT_MARK.sub("", " ".join(phrases)), text)
    if kana is None:
        raise FrontendError(f"ph must be hiragana or katakana, not {written!r}")
    marks_accent = alphabet.lower() == "x-amazon-pron-kana" or written.startswith("^")
    accent = _nucleus(phrases[0], marks_accent) if len(phrases) == 1 else None
    return certain(plain_spelling(kana)), accent


def _nucleus(phrase: str, flat_if_unmarked: bool) -> int | None:
    head, *rest = _ACCENT_MARK.split(phrase)
    if not rest:
        return 0 if flat_if_unmarked else None
    kana = typed_reading(head)
    if kana is None:
        raise FrontendError(f"the accent mark in {phrase!r} must follow a mora")
    return len(split_moras(kana))


def _say_as(attributes: Attributes, text: str, read: ReadText) -> Forced:
    """As SSML asks, text that does not fit its kind, or whose kind is unknown, is read as usual."""
    kind = _required(attributes, "say-as", "interpret-as").lower()
    text = normalize(text).text.strip()
    if not text:
        return None
    if kind in _SPELLED_OUT:
        return _spell_out(text, read), None
    if kind in ("expletive", "bleep"):
        return certain("ピー"), None
    if kind in _NUMBER_KINDS:
        candidates = read_as(_NUMBER_KINDS[kind], text, attributes.get("format", ""))
        return (candidates, None) if candidates else None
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
    return certain(plain_spelling(name)) if name else read(char)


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
