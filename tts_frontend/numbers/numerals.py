"""How digits sound: as a quantity, one by one, and after a decimal point."""

from functools import cache

from tts_frontend.pieces import Part

DIGIT_KANA = ("ゼロ", "イチ", "ニ", "サン", "ヨン", "ゴ", "ロク", "ナナ", "ハチ", "キュー")
KANJI_DIGITS = "〇一二三四五六七八九"
#: Each is 10,000 times the one before.
MYRIADS = {"万": "マン", "億": "オク", "兆": "チョー", "京": "ケー", "垓": "ガイ"}
POWERS = {"十": "ジュー", "百": "ヒャク", "千": "セン"}
#: Nobody follows a longer quantity by ear, so more digits are said one by one.
MOST_DIGITS = 4 * (len(MYRIADS) + 1)

_IRREGULAR = {
    "三百": "サンビャク", "六百": "ロッピャク", "八百": "ハッピャク", "何百": "ナンビャク",
    "一千": "イッセン", "三千": "サンゼン", "八千": "ハッセン", "何千": "ナンゼン",
}  # fmt: skip
_MULTIPLIERS = dict(zip(KANJI_DIGITS, DIGIT_KANA, strict=True))
_MULTIPLIERS |= {"何": "ナン", "数": "スー", "幾": "イク", "": ""}
_DOUBLED_BEFORE = {"兆": "一八十", "京": "一六八十百", "点": "一八十"}
# In a string of digits each takes two beats.
_LENGTHENED = {"2": "ニー", "5": "ゴー"}


@cache
def numeral_part(multiplier: str, power: str = "") -> Part:
    """One power of ten, from its kanji: 三 and 百 give サンビャク."""
    text = multiplier + power
    kana = _IRREGULAR.get(text) or _MULTIPLIERS[multiplier] + POWERS.get(power, "")
    return Part(text, kana, "numeral")


def doubled(kana: str) -> str:
    """The form before a doubled consonant: イチ gives イッ, and ジュー ジュッ."""
    return kana[:-1] + "ッ"


def before(parts: list[Part], word: str) -> list[Part]:
    """The parts as they sound before 兆, 京 or 点."""
    if parts and parts[-1].text[-1] in _DOUBLED_BEFORE.get(word, ""):
        last = parts[-1]
        return [*parts[:-1], Part(last.text, doubled(last.kana), last.role)]
    return parts


def with_myriad(parts: list[Part], myriad: str) -> list[Part]:
    return [*before(parts, myriad), Part(myriad, MYRIADS[myriad], "numeral")]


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


_DIGIT_PARTS = {
    str(digit): Part(KANJI_DIGITS[digit], _LENGTHENED.get(str(digit), kana), "digit")
    for digit, kana in enumerate(DIGIT_KANA)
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
