"""Digits inside alphabet forms, in English or Japanese as people say them."""

from functools import lru_cache

from tts_frontend.pieces import Candidates, certain, rank
from tts_frontend.readers.alphabet.form_rules import load_form_rules
from tts_frontend.readers.numbers import read_digits, read_integer

_CACHED = 512
_ORDINAL_ENDING = "ス"
_PLURAL_ENDING = "ズ"
_MARU = "マル"


def english_number(value: int) -> str | None:
    """The English for a number below 1,000."""
    if value >= 1000:
        return None
    numbers = load_form_rules().numbers
    return "".join(numbers[part] for part in _english_parts(value))


def _english_parts(value: int) -> list[int]:
    hundreds, rest = divmod(value, 100)
    parts = [rest] if rest < 20 else [rest - rest % 10, rest % 10]
    return [part for part in [hundreds, 100 if hundreds else 0, *parts] if part] or [0]


def read_ordinal(value: int) -> Candidates:
    """21st is トゥエンティーファースト. The value is below 1,000."""
    rules = load_form_rules()
    *first, last = _english_parts(value)
    if value == 100:
        first = []
    ending = rules.ordinals.get(last, rules.numbers[last] + _ORDINAL_ENDING)
    return certain("".join(rules.numbers[part] for part in first) + ending)


def read_decade(value: int) -> Candidates:
    """80's is エイティーズ."""
    return certain(load_form_rules().numbers[value] + _PLURAL_ENDING)


@lru_cache(_CACHED)
def read_after_letters(word: str, digits: str) -> Candidates:
    form = f"{word.lower()} {digits}"
    for rule in load_form_rules().after_letters:
        if rule.pattern.fullmatch(form):
            return _in_styles(digits, rule.styles)
    return certain(read_integer(digits))


@lru_cache(_CACHED)
def read_before_letters(digits: str, rest: str) -> Candidates | None:
    """The digits of a form such as 3D, or None if they are an ordinary number."""
    for rule in load_form_rules().before_letters:
        if rule.pattern.fullmatch(digits + rest):
            return _in_styles(digits, rule.styles)
    return None


def _in_styles(digits: str, styles: list[tuple[str, float]]) -> Candidates:
    return rank((_in_style(digits, style), share) for style, share in styles)


def _in_style(digits: str, style: str) -> str:
    if style == "digits":
        return read_digits(digits)
    if style == "maru":
        return _MARU.join(read_digits(run) if run else "" for run in digits.split("0"))
    return (style == "english" and english_number(int(digits))) or read_integer(digits)
