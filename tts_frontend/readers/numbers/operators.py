"""Signs before a number and between numbers: minus, arithmetic, ratios and powers."""

import re
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.readers.numbers.counting import count_integer
from tts_frontend.readers.numbers.cues import WINDOW, Kind, cue, ends_with, expression, suggests
from tts_frontend.readers.numbers.money import CURRENCY_SIGNS
from tts_frontend.readers.numbers.notation_words import MINUS, OF, THROUGH, word_for, words_for
from tts_frontend.readers.numbers.quantities import find_quantity
from tts_frontend.readers.numbers.speech import NOTHING, joined, likelier
from tts_frontend.readers.numbers.units import read_unit
from tts_frontend.script import is_noun_script
from tts_frontend.tagging.analysis import Analysis

SUPERSCRIPTS: Final = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"

_RESULT: Final = expression(Kind.EQUATION, "after")
_EQUATION: Final = re.compile(
    f"[-−+×÷*/^0-9.,()a-z²³π√ ]{{1,40}}+(?:{_RESULT})|[0-9.,() −-]{{1,20}}[+×÷*] ?[0-9(]"
)
_OPERATOR_BEFORE: Final = cue("[0-9)] ?[+×÷*][0-9.,() −-]*", before=True)
_DOTTED_BEFORE: Final = cue(r"\.[0-9]+\.[0-9]+", before=True)
_LEFT: Final = cue(r"([0-9)²³π%]|[0-9)nkmr]!|(?<![A-Za-z])[a-z]) ?", before=True)
_RIGHT: Final = re.compile(r" ?(?:[-−]?[0-9(√π]|[a-z](?![A-Za-z]))")
_NUMBER_AFTER: Final = re.compile(f" ?[{re.escape(CURRENCY_SIGNS)}]?[0-9]")
_EXPONENT: Final = re.compile(r"\^([-−]?)([0-9]{1,4})(?![0-9])|(⁻?)([⁰¹²³⁴-⁹]{1,4})")
_PLAIN_DIGITS: Final = str.maketrans(SUPERSCRIPTS[:10], "0123456789")
_BANG: Final = re.compile("(?:(?<=[0-9)])|(?<=(?<![A-Za-z])[nkmr]))!(?= ?[=×÷/≒]|は[0-9])")
_FACTORIAL: Final = word_for("factorial")
_VERSUS: Final = word_for("ratio")
_PLUS: Final = word_for("plus-an-amount")
_BINARY: Final = words_for("operator")


def in_equation(text: str, position: int) -> bool:
    """Whether the text goes on to an equals sign, or has another operator next to this place."""
    return bool(_EQUATION.match(text, position) or ends_with(_OPERATOR_BEFORE, text, position))


def _is_counted(analysis: Analysis, start: int) -> bool:
    quantity = find_quantity(analysis, start)
    return quantity is not None and quantity.counter is not None


def read_operator(analysis: Analysis, start: int) -> list[Piece] | None:
    """An operator with an operand on each side."""
    text = analysis.text
    char = text[start]
    if not _RIGHT.match(text, start + 1, start + WINDOW) or not (
        left := ends_with(_LEFT, text, start)
    ):
        return None
    if char in "xX" and not (left[1].isdecimal() and _NUMBER_AFTER.match(text, start + 1)):
        return None
    if char in "-−/" and not in_equation(text, start):
        return None
    if char == "+" and not _EQUATION.match(text, start) and _is_counted(analysis, start + 1):
        return [_PLUS.piece(start, start + 1)]
    return [_BINARY[char].piece(start, start + 1)]


def read_ratio(analysis: Analysis, start: int) -> list[Piece] | None:
    """The colon of 16:9. In 手順1:3個 and 127.0.0.1:80 it is only a colon."""
    text = analysis.text
    if not (text[start - 1 : start].isdecimal() and text[start + 1 : start + 2].isdecimal()):
        return None
    if ends_with(_DOTTED_BEFORE, text, start):
        return None
    return None if _is_counted(analysis, start + 1) else [_VERSUS.piece(start, start + 1)]


def read_dash(analysis: Analysis, start: int) -> list[Piece] | None:
    """A dash before a number: minus, or "to" after another number (9:00-17:00)."""
    text = analysis.text
    if pieces := text[start] in _BINARY and read_operator(analysis, start):
        return pieces
    found = _NUMBER_AFTER.match(text, start + 1)
    if found is None:
        return None
    previous = text[max(start - 2, 0) : start].rstrip(" ")[-1:]
    is_spaced = found[0][0] == " "
    is_attached = text[start - 1 : start] == previous != ""
    follows_number = previous.isdecimal() or suggests(Kind.RANGE, text, start, start + 1)
    # A range has a space on both sides of its dash or on neither.
    if follows_number and is_attached != is_spaced:
        return [THROUGH.piece(start, start + 1)]
    is_hyphen = is_attached and previous.isascii() and previous.isalnum()
    if is_spaced or is_hyphen or text[start] not in "-−–":
        return None
    if is_attached and is_noun_script(previous) and text[start] != "−":
        # After a noun, as in 図-1, it is a sign only if a unit follows.
        quantity = find_quantity(analysis, found.end() - 1)
        if (
            quantity
            and not quantity.counter
            and not suggests(Kind.SIGNED, text, start, quantity.end)
        ):
            return [likelier(NOTHING, MINUS, 0.6).piece(start, start + 1)]
    return [MINUS.piece(start, start + 1)]


def read_exponent(analysis: Analysis, start: int) -> list[Piece] | None:
    """2^10 and x². After a word a raised digit marks a footnote, and is not said."""
    text = analysis.text
    found = _EXPONENT.match(text, start)
    if found is None:
        return None
    base = text[start - 1 : start]
    if not base.isascii() or not (base.isalnum() or base == ")"):
        return None if found[2] else [NOTHING.piece(start, found.end())]
    power = count_integer(int((found[2] or found[4]).translate(_PLAIN_DIGITS)), "乗")
    sign = MINUS if found[1] or found[3] else NOTHING
    pieces = [joined(OF, sign, power).piece(start, found.end())]
    unit = read_unit(text, found.end()) if base.isdecimal() else None
    return pieces + (unit or [])


def read_factorial(analysis: Analysis, start: int) -> list[Piece] | None:
    """The ! of 5!=120."""
    return [_FACTORIAL.piece(start, start + 1)] if _BANG.match(analysis.text, start) else None
