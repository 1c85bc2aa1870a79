"""Numbers that name and do not count: telephones, postcodes, rooms, versions and addresses."""

import re
from itertools import pairwise
from typing import Final

from tts_frontend.pieces import Part, Piece
from tts_frontend.readers.numbers.counting import Numeral
from tts_frontend.readers.numbers.label_styles import Style
from tts_frontend.readers.numbers.notation_words import POINT, word_for
from tts_frontend.readers.numbers.numerals import digit_parts
from tts_frontend.readers.numbers.speech import Speech, either, joined, likelier, of_parts
from tts_frontend.readers.numbers.word_lists import numeral_kana
from tts_frontend.readers.numbers.written_numerals import (
    before_point,
    fraction_parts,
    parse_numeral,
)

DIGITS: Final = re.compile("[0-9]+")

_SHORTEST_CODE: Final = {Style.CODE: 4, Style.SHORT_CODE: 3, Style.DIGITS: 2}
# With no commas and no label, a number of this length is more often a name than an amount.
_SHORTEST_UNLABELLED_CODE: Final = 10
_GROUP_BREAK: Final = word_for("telephone-break")
_POSTCODE_BREAK: Final = word_for("postcode-break")
_DOT: Final = word_for("ip-address-dot")
_FORMAL_ZERO: Final = numeral_kana("formal-zero")["〇"]
_ROUND_ZERO: Final = numeral_kana("round-zero")["〇"]


def is_less(first: str, second: str) -> bool:
    """Compare runs of digits, which may be too long for `int`."""
    return (len(first), first) < (len(second), second)


def _with_zero(parts: list[Part], kana: str) -> list[Part]:
    return [Part(part.text, kana, part.role) if part.text == "〇" else part for part in parts]


def say_digits(digits: str) -> Speech:
    """One by one, with the other names of zero as candidates."""
    parts = fraction_parts(digits)
    options = [
        (parts, 0.75),
        (_with_zero(parts, _FORMAL_ZERO), 0.05),
        (_with_zero(parts, _ROUND_ZERO), 0.05),
        (digit_parts(digits), 0.149),
    ]
    return either((of_parts(said), p) for said, p in options)


def say_code(digits: str, style: Style) -> Speech | None:
    """The digits one by one if their form or the label before them makes them a code."""
    if digits[0] == "0" and len(digits) > 1:
        probability = 0.99 if len(digits) > 2 else 0.7
    elif len(digits) >= _SHORTEST_CODE.get(style, len(digits) + 1):
        probability = 0.9
    elif len(digits) >= _SHORTEST_UNLABELLED_CODE and not digits.endswith("000"):
        probability = 0.7
    else:
        return None
    return likelier(say_digits(digits), parse_numeral(digits).alone(), probability)


def say_room(number: str) -> Numeral | None:
    """305 as サンマルゴ."""
    if len(number) not in (3, 4) or not number.isdecimal():
        return None
    parts = _with_zero(fraction_parts(number), _ROUND_ZERO)
    return Numeral(of_parts(parts[:-1]), parts[-1], "")


def read_groups(text: str, start: int, end: int, said: list[Speech], gap: Speech) -> list[Piece]:
    """Pieces for the runs of digits in a span, said as given, with `gap` between them."""
    spans = [found.span() for found in DIGITS.finditer(text, start, end)]
    edges = [start, *[edge for span in spans for edge in span][1:-1], end]
    speeches = [speech for group in said for speech in (group, gap)]
    return [speech.piece(*span) for speech, span in zip(speeches, pairwise(edges), strict=False)]


def read_digit_groups(text: str, start: int, end: int) -> list[Piece]:
    """A telephone number, a postcode or a card number."""
    groups = DIGITS.findall(text, start, end)
    gap = _POSTCODE_BREAK if [len(group) for group in groups] == [3, 4] else _GROUP_BREAK
    return read_groups(text, start, end, [say_digits(group) for group in groups], gap)


def say_group(digits: str) -> Speech:
    """One field of a version or an address."""
    return say_code(digits, Style.PLAIN) or parse_numeral(digits).alone()


def read_version(text: str, start: int, end: int) -> list[Piece]:
    """1.2.3, and an IP address, whose dots are ドット."""
    groups = DIGITS.findall(text, start, end)
    if len(groups) == 4 and len(groups[0]) > 1 and all(len(group) <= 3 for group in groups):
        said = [likelier(say_group(group), say_digits(group), 0.6) for group in groups]
        return read_groups(text, start, end, said, _DOT)
    pieces = []
    for group in groups[:-1]:
        if group[0] == "0" and len(group) > 1:
            field = joined(say_digits(group), POINT)
        else:
            field = before_point(parse_numeral(group))
        pieces.append(field.piece(start, start := start + len(group) + 1))
    last = say_group(groups[-1])
    if len(groups[-1]) > 1:
        last = likelier(last, say_digits(groups[-1]), 0.7)
    return [*pieces, last.piece(start, end)]
