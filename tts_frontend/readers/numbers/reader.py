"""Chooses the reader for a number by its first character and its separators."""

import re
from string import ascii_letters, digits
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.readers.first_character import first_of
from tts_frontend.readers.numbers import (
    dates,
    fractions,
    hyphens,
    kanji,
    labels,
    money,
    operators,
    roman_and_circled,
    times,
)
from tts_frontend.readers.numbers.affixes import prefixes
from tts_frontend.readers.numbers.codes import DIGITS, is_less, read_version
from tts_frontend.readers.numbers.label_styles import Style, style_before
from tts_frontend.readers.numbers.notations import read_average, read_event_day, read_notation
from tts_frontend.readers.numbers.numeral_words import read_prefix
from tts_frontend.readers.numbers.quantities import read_quantity
from tts_frontend.readers.numbers.units import BARE_UNIT_STARTS, read_bare_unit
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.word import Word

# The bound keeps an endless chain from being scanned again at each of its numbers.
_SEPARATED: Final = re.compile(
    f"(?>[0-9]+)(?:([:/.])[0-9]+(?:\\1[0-9]+){{0,30}}|(?:[{hyphens.HYPHENS}][0-9]+){{1,30}})"
)
_NOTATION: Final = re.compile("[0-9.]{1,24}+[eEshm'・]")
_MORE_DIGITS: Final = re.compile("[.:/][0-9]|,[0-9]{3}(?![0-9])")


def _read_digits(analysis: Analysis, start: int) -> list[Piece] | None:
    if _NOTATION.match(analysis.text, start) and (pieces := read_notation(analysis, start)):
        return pieces
    found = _SEPARATED.match(analysis.text, start)
    return (
        (_read_separated(analysis, found) if found else times.read_bare_hour(analysis, start))
        or (analysis.text[start] == "0" and hyphens.read_telephone(analysis, start))
        or read_quantity(analysis, start)
    )


def _read_separated(analysis: Analysis, found: re.Match[str]) -> list[Piece] | None:
    text = analysis.text
    (start, end), separator = found.span(), found[1]
    groups = DIGITS.findall(found[0])
    if separator == ":":
        return times.read_clock(analysis, start)
    if separator == ".":
        style = style_before(text, start)
        if style != Style.VERSION and (
            date := dates.guess_date(groups, short_year=style == Style.ERA)
        ):
            return [date.piece(start, end)]
        return read_version(text, start, end) if len(groups) > 2 or style == Style.VERSION else None
    # In 1-2.5 and 10-1,000 the digits after the separator only start a number.
    if _MORE_DIGITS.match(text, end) and len(groups) == 2:
        return None
    is_sum = operators.in_equation(text, start)
    if separator == "/":
        # In a sum 1/2 is a fraction, but 8/2 is a division.
        is_division = is_sum and not is_less(*groups[:2])
        return None if is_division else fractions.read_slashes(analysis, start, end, groups)
    if is_sum:
        return None
    return hyphens.read_hyphens(analysis, start, end, groups)


#: Pieces for the number, or the sign of one, that starts at an offset; None if there is none.
read_number = first_of(
    [
        (digits, _read_digits),
        ("".join(prefixes()), read_prefix),
        (".", read_average),
        ("一二三四五六七八九", read_event_day),
        (kanji.FIRST_KANJI, kanji.read_kanji_number),
        ("".join(dates.WEEKDAYS), dates.read_weekday_list),
        ("(", dates.read_weekday),
        ("(+#", hyphens.read_telephone),
        ("-−–—―", operators.read_dash),
        ("+×*xX✕✖/=<>", operators.read_operator),
        (":", operators.read_ratio),
        ("!", operators.read_factorial),
        ("\\", fractions.read_tex_fraction),
        ("▲△", money.read_loss),
        ("^" + operators.SUPERSCRIPTS, operators.read_exponent),
        (money.FIRST_CHARACTERS, money.read_money),
        (fractions.VULGAR_FRACTIONS, fractions.read_vulgar_fraction),
        ("AaPp", times.read_half_day),
        (ascii_letters + "#♯", labels.read_label),
        (BARE_UNIT_STARTS, read_bare_unit),
        (roman_and_circled.ROMAN_SIGNS + "IVX", roman_and_circled.read_roman),
        (roman_and_circled.CIRCLED, roman_and_circled.read_circled),
    ]
)
_JAPANESE_STARTS: Final[set[str]] = {*prefixes(), *kanji.FIRST_KANJI, *dates.WEEKDAYS}


def may_start_number(word: Word) -> bool:
    """Whether `read_number` must see this word although it is all kana and kanji."""
    if word.surface[0] not in _JAPANESE_STARTS:
        return False
    is_prefix = word.surface in prefixes() and word.pos1 != "接尾辞"
    return is_prefix or kanji.is_kanji_number(word) or word.surface in dates.WEEKDAYS
