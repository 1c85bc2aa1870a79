"""Says a numeral together with its counter."""

import unicodedata
from functools import lru_cache
from itertools import product
from typing import Final, NamedTuple

from tts_frontend.pieces import Part, Role
from tts_frontend.readers.numbers.counters import DOUBLED, UNCHANGED, Counter, Form, Usage, counters
from tts_frontend.readers.numbers.numerals import doubled, integer_parts
from tts_frontend.readers.numbers.speech import NOTHING, Speech, either, joined, of_parts
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word

_PLAIN: Final = [(Form(UNCHANGED, "", None), 1.0)]
_ANY_WHOLE: Final = "…"
_COMBINING: Final = {"゛": "\u3099", "゜": "\u309a"}


class Numeral(NamedTuple):
    """A number, split before the last part, which is all that a counter changes."""

    head: Speech
    last: Part
    #: The number in kanji (二十四) if it is a whole one; else "".
    whole: str

    @classmethod
    def of(cls, parts: list[Part]) -> "Numeral":
        head = of_parts(parts[:-1]) if len(parts) > 1 else NOTHING
        return cls(head, parts[-1], "".join([part.text for part in parts]))

    def alone(self) -> Speech:
        return joined(self.head, of_parts([self.last]))


def count(numeral: Numeral, counter: Counter) -> Speech:
    """3 and 本 give サンボン."""
    if any(numeral.whole in usage.forms for usage in counter.usages):
        return _count(numeral, counter)
    return joined(numeral.head, _count_ending(numeral.last, bool(numeral.whole), counter))


@lru_cache(maxsize=2048)
def _count_ending(last: Part, is_whole: bool, counter: Counter) -> Speech:
    """Most numbers differ only before their last part, so this work is shared between them."""
    return _count(Numeral(NOTHING, last, _ANY_WHOLE if is_whole else ""), counter)


def _count(numeral: Numeral, counter: Counter) -> Speech:
    options = []
    for usage in counter.usages:
        whole, forms = _forms_for(numeral, usage)
        for (form, p), (kana, score) in product(forms, usage.readings):
            options.append(
                (_say(numeral, counter.text, form, kana, whole), usage.share * p * score)
            )
    return either(options)


@lru_cache(maxsize=2048)
def count_integer(number: int, counter: str) -> Speech:
    """A whole number with a counter of the table."""
    return count(Numeral.of(integer_parts(str(number))), counters()[counter])


def _forms_for(numeral: Numeral, usage: Usage) -> tuple[bool, list[tuple[Form, float]]]:
    """Whether the forms are for the whole number and not just its ending, and the forms."""
    if forms := usage.forms.get(numeral.whole):
        return True, forms
    forms = usage.forms.get("*" + numeral.last.text[-1], _PLAIN)
    if not numeral.whole and forms[0][0].counter == "カ":
        # 14日 ends in ヨッカ, but 1.4日 does not.
        return False, _PLAIN
    return False, forms


def _say(numeral: Numeral, text: str, form: Form, kana: str, whole: bool) -> Speech:
    head, last = numeral.head, numeral.last
    if form.numeral == DOUBLED:
        last = Part(last.text, doubled(last.kana), last.role)
    elif form.numeral == "ジッ":
        last = Part(last.text, last.kana.removesuffix("ジュー") + form.numeral, last.role)
    elif form.numeral != UNCHANGED and whole:
        head, last = NOTHING, Part(numeral.whole, form.numeral, last.role)
    elif form.numeral != UNCHANGED:
        last = Part(last.text, form.numeral, last.role)
    said = _voiced(kana, form, last.kana) if form.counter is None else form.counter
    parts = [last, Part(text, said, Role.COUNTER, dictionary_word(text))] if said else [last]
    return joined(head, of_parts(parts))


def _voiced(kana: str, form: Form, numeral: str) -> str:
    mark = form.mark or ("゜" if numeral.endswith("ッ") else "")
    if not mark or not kana:
        return kana
    first = unicodedata.normalize("NFC", kana[0] + _COMBINING[mark])
    return first + kana[1:] if len(first) == 1 else kana


@lru_cache(maxsize=1024)
def dictionary_word(counter: str) -> Word | None:
    """UniDic's entry for a counter, which tells the accent stage how it joins its number."""
    last = tag("5" + counter)[-1]
    return last if last.surface == counter and last.pron else None
