"""How digits sound: as a quantity, one by one, and after a decimal point."""

from functools import cache
from typing import Final

from tts_frontend.pieces import Part, Role
from tts_frontend.readers.numbers.word_lists import numeral_kana, word_list

_DIGITS: Final = numeral_kana("digit")
KANJI_DIGITS: Final[str] = "".join(_DIGITS)
#: Each is 10,000 times the one before.
MYRIADS: Final = numeral_kana("myriad")
POWERS: Final = numeral_kana("power")
#: Nobody follows a longer quantity by ear, so more digits are said one by one.
MOST_DIGITS: Final = 4 * (len(MYRIADS) + 1)

_IRREGULAR: Final = numeral_kana("irregular")
_MULTIPLIERS: Final = _DIGITS | numeral_kana("vague") | {"": ""}
_DOUBLED_BEFORE: Final = {myriad: word_list(f"doubled-before-{myriad}") for myriad in "兆京"}
_ONE_BY_ONE: Final = _DIGITS | numeral_kana("one-by-one")


@cache
def numeral_part(multiplier: str, power: str = "") -> Part:
    """One power of ten, from its kanji: 三 and 百 give サンビャク."""
    text = multiplier + power
    kana = _IRREGULAR.get(text) or _MULTIPLIERS[multiplier] + POWERS.get(power, "")
    return Part(text, kana, Role.NUMERAL)


def doubled(kana: str) -> str:
    """The form before a doubled consonant: イチ gives イッ, and ジュー ジュッ."""
    return kana[:-1] + "ッ"


def with_myriad(parts: list[Part], myriad: str) -> list[Part]:
    if parts and parts[-1].text[-1] in _DOUBLED_BEFORE.get(myriad, ()):
        last = parts[-1]
        parts = [*parts[:-1], Part(last.text, doubled(last.kana), last.role)]
    return [*parts, Part(myriad, MYRIADS[myriad], Role.NUMERAL)]


def integer_parts(digits: str) -> list[Part]:
    """ASCII digits as a quantity."""
    significant = digits.lstrip("0")
    if len(significant) > MOST_DIGITS:
        return digit_parts(digits)
    if not significant:
        return [numeral_part("〇")]
    parts: list[Part] = []
    for myriad in ("", *MYRIADS):
        significant, group = significant[:-4], significant[-4:]
        if said := group_parts(group, before_myriad=bool(myriad)):
            parts[:0] = with_myriad(said, myriad) if myriad else said
        if not significant:
            break
    return parts


def group_parts(digits: str, *, before_myriad: bool = False) -> list[Part]:
    """Up to four digits. 1000 is セン, but イッセン in 1000万."""
    parts = []
    for digit, power in zip(digits.zfill(4), ("千", "百", "十", ""), strict=True):
        if digit != "0":
            unsaid = digit == "1" and power and not (before_myriad and digits == "1000")
            parts.append(numeral_part("" if unsaid else KANJI_DIGITS[int(digit)], power))
    return parts


_DIGIT_PARTS: Final = {
    str(digit): Part(kanji, _ONE_BY_ONE[kanji], Role.DIGIT)
    for digit, kanji in enumerate(KANJI_DIGITS)
}


def digit_parts(digits: str) -> list[Part]:
    """ASCII digits one by one."""
    return [_DIGIT_PARTS[digit] for digit in digits]


def read_integer(digits: str) -> str:
    """368 gives サンビャクロクジューハチ."""
    return "".join([part.kana for part in integer_parts(digits)])


def read_digits(digits: str) -> str:
    """0836 gives ゼロハチサンロク."""
    return "".join([part.kana for part in digit_parts(digits)])
