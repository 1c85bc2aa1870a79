"""Finds a numeral in text, in digits, kanji or both, and works out its parts."""

import re
from functools import lru_cache
from typing import Final

from tts_frontend.pieces import Part, Role
from tts_frontend.readers.numbers.counters import counters
from tts_frontend.readers.numbers.counting import Numeral, count
from tts_frontend.readers.numbers.numerals import (
    KANJI_DIGITS,
    MYRIADS,
    POWERS,
    digit_parts,
    integer_parts,
    numeral_part,
    with_myriad,
)
from tts_frontend.readers.numbers.speech import NOTHING, Speech, joined, likelier, of_parts
from tts_frontend.readers.numbers.word_lists import any_of, numeral_kana

#: Any one character of a numeral, for regular expressions.
NUM: Final = "[0-9〇一二三四五六七八九十百千万億兆]"
ARABIC: Final = re.compile(
    r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3}|[、 ]0[0-9]{2})+(?![0-9])|[0-9]+)(?:\.[0-9]+)?"
)
KANJI_NUMERALS: Final = "〇○◯零一二三四五六七八九壱弐参十拾百千阡万萬億兆京垓何数"

_USUAL_KANJI: Final = str.maketrans("○◯零壱弐参拾阡萬", "〇〇〇一二三十千万")
_UNUSUAL_KANJI: Final = re.compile(f"[{''.join(map(chr, _USUAL_KANJI))}]")
_POWERS: Final = "".join(POWERS)
_MYRIADS: Final = "".join(MYRIADS)
_TO_DIGITS: Final = str.maketrans(KANJI_DIGITS, "0123456789", ",、 ")
# Bounded, because a run that proves to be no number is scanned again from its next character.
_KANJI_RUN: Final = "[〇○◯零一二三四五六七八九壱弐参]{1,32}"
_TERM: Final = re.compile(
    f"({ARABIC.pattern}|{_KANJI_RUN}|[何数])?([十拾百千阡])?([万萬億兆京垓])?",
)
# 三点六八, and the raised point of vertical text, which is one only before a unit.
_KANJI_FRACTION: Final = re.compile(
    f"点(?>{_KANJI_RUN})(?![点画十百千])[万億兆]?"
    f"|・(?>{_KANJI_RUN}|[0-9]+)(?={any_of('units-of-raised-points')})"
    f"|(?<={NUM}{{2}})・{NUM}(?={any_of('units-of-raised-tenths')})(?<!・[0〇十百千万億兆])"
)
_POINT: Final = re.compile("[.点・]")
_ROUGH: Final = numeral_kana("rough")
_LONGEST_CACHED: Final = 32


class Term:
    """A multiplier, a power of ten and a myriad, any of which may be "": 3千万."""

    def __init__(self, found: re.Match[str]) -> None:
        cells: tuple[str, ...] = found.groups("")
        if _UNUSUAL_KANJI.search(found[0]):
            cells = tuple([cell.translate(_USUAL_KANJI) for cell in cells])
        self.multiplier: Final = cells[0]
        self.power: Final = cells[1]
        self.myriad: Final = cells[2]
        self.end: Final[int] = found.end()


def _terms(text: str, start: int) -> list[Term]:
    """Terms for as long as they make one number: each is smaller than the one before."""
    terms: list[Term] = []
    powers, myriads = _POWERS, _MYRIADS
    while (found := _TERM.match(text, terms[-1].end if terms else start)) and found[0]:
        term = Term(found)
        if term.power not in powers or term.myriad not in myriads:
            break
        if terms and ("." in term.multiplier or term.multiplier[:1] in ("0", "〇")):
            break
        terms.append(term)
        if term.myriad:
            powers, myriads = _POWERS, myriads[: myriads.index(term.myriad)]
        elif term.power:
            powers = powers[: powers.index(term.power)]
        else:
            break
    return terms


def possible_ends(text: str, start: int) -> list[int]:
    """Where the numeral that starts here may end, furthest first. Its kanji may start a word."""
    ends: list[int] = []
    for term in _terms(text, start):
        kanji = len(term.power + term.myriad)
        ends += range(term.end - kanji + (not term.multiplier), term.end + 1)
    if ends and text[ends[-1] - 1] == "0" and text.startswith("数", ends[-1]):
        ends.append(ends[-1] + 1)
    elif ends and (fraction := _KANJI_FRACTION.match(text, ends[-1])):
        whole = text[start : ends[-1]]
        if whole[0] not in "何数" and "." not in whole and (fraction[0][0] == "・" or whole > "9~"):
            ends.append(fraction.end())
    return ends[::-1]


def to_digits(written: str) -> str:
    """Kanji digits become ASCII ones: 二〇三八 gives 2038."""
    return written.translate(_USUAL_KANJI).translate(_TO_DIGITS)


def parse_numeral(written: str) -> Numeral:
    """The numeral that `possible_ends` found."""
    return _parse_short(written) if len(written) <= _LONGEST_CACHED else _parse(written)


def _parse(written: str) -> Numeral:
    if written.isdecimal():
        return _whole(integer_parts(written), written)
    whole, *fraction = _POINT.split(written, 1)
    if fraction:
        return _decimal(_parse(whole), to_digits(fraction[0]))
    if written.endswith("0数"):
        return Numeral(_parse(written[:-1]).alone(), numeral_part("数"), "")
    parts: list[Part] = []
    for term in _terms(written, 0):
        parts += _term_parts(term)
        if term.myriad:
            parts = with_myriad(parts, term.myriad)
    return _whole(parts, written)


def _whole(parts: list[Part], written: str) -> Numeral:
    """1000万 is イッセンマン, or less often センマン."""
    numeral = Numeral.of(parts)
    if parts[0].text == "一千" and written[0] == "1" and len(parts) > 1:
        plain = of_parts([numeral_part("", "千"), *parts[1:-1]])
        return numeral._replace(head=likelier(numeral.head, plain, 0.8))
    return numeral


_parse_short = lru_cache(maxsize=2048)(_parse)


def _term_parts(term: Term) -> list[Part]:
    multiplier, power = term.multiplier, term.power
    if multiplier in ("", "何", "数"):
        return [numeral_part(multiplier, power)] if multiplier or power else []
    digits = multiplier.translate(_TO_DIGITS)
    if digits == "1000" and term.myriad and not power:
        return [numeral_part("一", "千")]
    if not power:
        return integer_parts(digits)
    if len(digits) == 1:
        # 1百 and 一十 are said as 百 and 十.
        unsaid = digits == "1" and power != "千"
        return [numeral_part("" if unsaid else KANJI_DIGITS[int(digits)], power)]
    if is_rough_pair(multiplier):
        return [rough_part(int(digits[0])), numeral_part(multiplier[1], power)]
    # Accounts count in thousands and millions: 1,200千円.
    return [*integer_parts(digits), numeral_part("", power)]


def _decimal(whole: Numeral, rest: str) -> Numeral:
    """`rest` is the digits after the point, and any powers after them: 5万 of 1.5万."""
    powers = rest.lstrip("0123456789")
    parts = fraction_parts(rest.removesuffix(powers))
    for power in powers:
        parts = with_myriad(parts, power) if power in MYRIADS else [*parts, numeral_part("", power)]
    head = joined(before_point(whole), of_parts(parts[:-1]) if len(parts) > 1 else NOTHING)
    return Numeral(head, parts[-1], "")


def before_point(whole: Numeral) -> Speech:
    """A whole number and the point after it: イッテン."""
    return count(whole, counters()["点(小数)"])


def fraction_parts(digits: str) -> list[Part]:
    """Digits one by one, with the last one short, as it is before a counter."""
    last = numeral_part(KANJI_DIGITS[int(digits[-1])])
    return [*digit_parts(digits[:-1]), Part(last.text, last.kana, Role.DIGIT)]


def is_rough_pair(kanji: str) -> bool:
    """Whether two kanji digits mean "two or three", as in 二三日."""
    return len(kanji) == 2 and kanji in KANJI_DIGITS[1:]


def rough_part(digit: int) -> Part:
    """The first number of such a pair, which keeps its older reading: シゴニチ."""
    part = numeral_part(KANJI_DIGITS[digit])
    return Part(part.text, _ROUGH.get(part.text, part.kana), part.role)
