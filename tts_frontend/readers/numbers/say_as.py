"""Text whose kind the caller has named, as SSML's say-as does."""

import re
from collections.abc import Callable
from typing import Final

from tts_frontend.normalize import normalize
from tts_frontend.pieces import Candidates, Piece
from tts_frontend.readers.numbers.codes import DIGITS, read_digit_groups, say_digits
from tts_frontend.readers.numbers.counters import counters
from tts_frontend.readers.numbers.dates import guess_date, guess_month, say_date
from tts_frontend.readers.numbers.fractions import AND, say_fraction
from tts_frontend.readers.numbers.notation_words import words_for
from tts_frontend.readers.numbers.quantities import find_quantity, read_counted, say
from tts_frontend.readers.numbers.reader import read_number
from tts_frontend.readers.numbers.speech import NOTHING, Speech, joined
from tts_frontend.readers.numbers.times import CLOCK, say_clock, say_duration
from tts_frontend.readers.numbers.written_numerals import possible_ends, to_digits
from tts_frontend.script import JAPANESE
from tts_frontend.tagging.analysis import Analysis

_SIGNS: Final = words_for("sign")
_FRACTION: Final = re.compile("(?:([0-9]+)[+ と])?([0-9]+)/([0-9]+)")
_DATE: Final = re.compile("[0-9]{1,4}(?:[-/.][0-9]{1,4}){0,2}")
_TELEPHONE: Final = re.compile(r"[0-9(][-−ー0-9(). ]*")
_MINUTES: Final = re.compile("([0-9]{1,3})'([0-9]{1,2})\"?")
_FIELDS: Final = re.compile("[0-9]{1,6}(?::[0-9]{1,6}){0,3}")
_ISO_DURATION: Final = re.compile(
    "P(?:([0-9]{1,6})D)?T?" + "".join(f"(?:([0-9]{{1,6}}){u})?" for u in "HMS")
)
_UNITS: Final = {"d": "日間", "h": "時間", "m": "分", "s": "秒"}
_CONTEXT: Final = 16
_WORDS_BEFORE: Final = re.compile(f"(?:[0-9]*+[{JAPANESE}])+\\Z")
_MORE_NUMBER: Final = re.compile("[.,]?[0-9]")


def read_as(kind: str, text: str, format: str = "") -> Candidates | None:
    said = say_as(kind, text, format)
    return said.candidates if said else None


def say_as(kind: str, text: str, format: str = "") -> Speech | None:
    """The text as that kind of number, or None if it is not one.

    `format` is the order of a date's fields (ymd, mdy, md and so on), the fields of a duration
    (hm, h:m:s), or "ms" for a time that is minutes and seconds.
    """
    text = normalize(text).text.strip()
    sign = NOTHING
    if text[:1] in _SIGNS:
        sign, text = _SIGNS[text[0]], text[1:]
    reader = _KINDS.get(kind)
    said = reader(text, format) if reader and text else None
    return joined(sign, said) if said else None


def with_counter(text: str, start: int, end: int) -> Piece | None:
    """The number between the offsets with the counter after it, if it has one."""
    first = max(start - _CONTEXT, 0)
    # Only words are context: the caller has said that the number starts here.
    before = _WORDS_BEFORE.search(normalize(text[first:start]).text)
    lead = before[0] if before else ""
    number, after = normalize(text[start:end]), normalize(text[end : end + _CONTEXT].lstrip(" "))
    if after.origins or _MORE_NUMBER.match(after.text):
        return None
    # 二人 in kanji is a word of the dictionary's, which the number reader leaves alone.
    written = digits if (digits := to_digits(number.text)).isascii() else number.text
    pieces = _counted(Analysis(lead + written + after.text), len(lead))
    taken = pieces[-1].end - len(lead + written) if pieces else 0
    spaces = len(text[end : end + _CONTEXT]) - len(after.text)
    return _of_pieces(pieces).piece(start, end + spaces + taken) if taken > 0 else None


def _counted(analysis: Analysis, start: int) -> list[Piece]:
    char = analysis.text[start]
    if char in _SIGNS and analysis.text[start + 1 : start + 2].isdecimal():
        counted = _counted(analysis, start + 1)
        return [_SIGNS[char].piece(start, start + 1), *counted] if counted else []
    if not "0" <= char <= "9":
        return read_number(analysis, start) or []
    quantity = find_quantity(analysis, start)
    return read_counted(analysis, start, quantity) if quantity and quantity.counter else []


def _is_numeral(text: str) -> bool:
    return possible_ends(text, 0)[:1] == [len(text)]


def _cardinal(text: str, _: str) -> Speech | None:
    return say(text, None) if _is_numeral(text) else None


def _ordinal(text: str, _: str) -> Speech | None:
    number = re.sub(r"(?:st|nd|rd|th|番目|\.)\Z", "", text)
    return say(number, counters()["番目"]) if _is_numeral(number) else None


def _digits(text: str, _: str) -> Speech | None:
    digits = to_digits(text)
    return say_digits(digits) if DIGITS.fullmatch(digits) else _telephone(text, "")


def _fraction(text: str, _: str) -> Speech | None:
    found = _FRACTION.fullmatch(text)
    if found is None:
        return _as_written(text, "")
    whole = joined(say(found[1], None), AND) if found[1] else NOTHING
    return joined(whole, say_fraction(found[2], found[3]))


def _date(text: str, order: str) -> Speech | None:
    if len(text) == 8 and DIGITS.fullmatch(text):
        order = order if sorted(order) == ["d", "m", "y"] else "ymd"
        fields = re.match("".join("(....)" if field == "y" else "(..)" for field in order), text)
        text = "/".join(fields.groups()) if fields else text
    if not _DATE.fullmatch(text):
        return _as_written(text, "")
    groups = DIGITS.findall(text)
    if len(set(order) & set("ymd")) == len(order) == len(groups):
        return say_date(dict(zip(order, map(int, groups), strict=True)))
    if len(groups) == 2:
        return guess_month(*groups) or say_date({"m": int(groups[0]), "d": int(groups[1])})
    return guess_date(groups, short_year=True) if groups[1:] else say_date({"y": int(text)})


def _time(text: str, format: str) -> Speech | None:
    found = CLOCK.fullmatch(text) or _MINUTES.fullmatch(text)
    if found is None:
        return _as_written(text, "")
    values = [int(group) for group in found.groups() if group]
    is_duration = format == "ms" or "'" in text
    return say_duration(values) if is_duration else say_clock(*values)


def _duration(text: str, format: str) -> Speech | None:
    if iso := _ISO_DURATION.fullmatch(text):
        units, values = list(_UNITS), [int(group or 0) for group in iso.groups()]
    elif _FIELDS.fullmatch(text):
        values = [int(group) for group in text.split(":")]
        named = [unit for unit in _UNITS if unit in format.lower()]
        units = named[-len(values) :] if len(named) >= len(values) else list(_UNITS)[-len(values) :]
    else:
        return _time(text, "ms")
    fields = list(zip(values, units, strict=True))
    said = [field for field in fields if field[0]] or fields[-1:]
    return joined(*[say(str(value), counters()[_UNITS[unit]]) for value, unit in said])


def _telephone(text: str, _: str) -> Speech | None:
    if not _TELEPHONE.fullmatch(text) or not DIGITS.search(text):
        return None
    return _of_pieces(read_digit_groups(text, 0, len(text)))


def _as_written(text: str, _: str) -> Speech | None:
    """The text as the number reader takes it, if that reads all of it."""
    analysis = Analysis(text)
    pieces: list[Piece] = []
    while (position := pieces[-1].end if pieces else 0) < len(text):
        found = read_number(analysis, position)
        if found is None:
            return None
        pieces += found
    return _of_pieces(pieces)


def _of_pieces(pieces: list[Piece]) -> Speech:
    return joined(*[Speech(piece.candidates, piece.parts) for piece in pieces])


_KINDS: Final[dict[str, Callable[[str, str], Speech | None]]] = {
    "cardinal": _cardinal, "ordinal": _ordinal, "digits": _digits, "fraction": _fraction,
    "date": _date, "time": _time, "telephone": _telephone, "currency": _as_written,
    "unit": _as_written, "duration": _duration,
}  # fmt: skip
