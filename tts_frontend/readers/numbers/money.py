"""Signs that stand before an amount of money."""

import re
from typing import Final

from tts_frontend.pieces import Piece, Role
from tts_frontend.readers.numbers.counter_matching import suffixes_at
from tts_frontend.readers.numbers.counters import Counter
from tts_frontend.readers.numbers.counting import count_integer
from tts_frontend.readers.numbers.notation_words import MINUS, words_for
from tts_frontend.readers.numbers.quantities import find_quantity, say
from tts_frontend.readers.numbers.speech import NOTHING, Speech, joined, likelier, word
from tts_frontend.readers.numbers.units import rate_at, unit_counter
from tts_frontend.readers.numbers.word_lists import word_list
from tts_frontend.tagging.analysis import Analysis

CURRENCY_SIGNS: Final[str] = "".join(word_list("currency-signs"))
_CURRENCIES: Final = (*word_list("currency-codes"), *CURRENCY_SIGNS)
FIRST_CHARACTERS: Final[str] = "".join({currency[0] for currency in _CURRENCIES})

_CURRENCY: Final = re.compile(f"({'|'.join(map(re.escape, _CURRENCIES))}) ?(?=[0-9])")
_CURRENCY_WORDS: Final = word_list("currency-words")
_WITH_CENTS: Final = word_list("currencies-with-cents")
_ACCOUNTED: Final = _CURRENCY_WORDS + word_list("counters-of-losses")
_SCALES: Final = words_for("scale")
_SCALE: Final = re.compile(f"({'|'.join(map(re.escape, _SCALES))})(?![A-Za-z])")
_CENTS: Final = re.compile(r"([0-9,]+)\.([0-9]{2})")


def read_loss(analysis: Analysis, start: int) -> list[Piece] | None:
    """▲ before an amount, as accounts write a loss. At the head of a line it may be a bullet."""
    text = analysis.text
    quantity = text[start + 1 : start + 2].isdecimal() and find_quantity(analysis, start + 1)
    if not (quantity and quantity.counter and quantity.counter.text in _ACCOUNTED):
        return None
    chance = 0.6 if text[start - 1 : start] in ("", "\n") else 0.9
    return [likelier(MINUS, NOTHING, chance).piece(start, start + 1)]


def read_money(analysis: Analysis, start: int) -> list[Piece] | None:
    """A currency sign and its amount, which is said first."""
    text = analysis.text
    found = _CURRENCY.match(text, start)
    quantity = found and find_quantity(analysis, found.end())
    # Japanese fonts draw the backslash as a yen sign, but \1 is rarely a price.
    if not found or not quantity or (found[1] == "\\" and len(quantity.number) < 3):
        return None
    currency = unit_counter(found[1].replace("\\", "¥"))
    if currency is None or (quantity.counter and quantity.counter.text in _CURRENCY_WORDS):
        return [NOTHING.piece(start, found.end())]
    number, end = quantity.number, found.end() + len(quantity.number)
    if scale := _SCALE.match(text, end):
        name = word(currency.text, currency.usages[0].readings, Role.COUNTER)
        said, end = joined(say(number, None), _SCALES[scale[0]], name), scale.end()
    else:
        said = _say_amount(number, currency)
    for suffix in suffixes_at(analysis, end):
        said, end = joined(said, suffix.speech), end + len(suffix.text)
    rate = text.startswith("/", end) and rate_at(text, end)
    return [said.piece(start, end), *([rate[0].piece(end, rate[1])] if rate else ())]


def _say_amount(number: str, currency: Counter) -> Speech:
    """$19.99 is a decimal, or dollars and cents."""
    found = _CENTS.fullmatch(number)
    if found is None or currency.text[-1] not in _WITH_CENTS:
        return say(number, currency)
    whole = say(found[1], currency) if found[1] != "0" or found[2] == "00" else NOTHING
    cents = count_integer(int(found[2]), "セント") if found[2] != "00" else NOTHING
    return likelier(say(number, currency), joined(whole, cents), 0.4 if number[-1] == "0" else 0.6)
