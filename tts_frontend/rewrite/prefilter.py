"""One regular expression on kana that finds every word which some rule may change.

Most words fit no rule, and this tells so without turning them into phones.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from tts_frontend.kana import LONG, PAUSES
from tts_frontend.rewrite.phones import CONSONANTS, EDGE, LENGTH, MORA_PHONES, Phones

# Past this many alternatives the expression is slower than the search that it would save.
_MOST_WINDOWS = 120


def compile_prefilter(windows: Iterable[Phones]) -> re.Pattern[str]:
    """A pattern that is found in all kana that holds one of the windows, and in little else."""
    distinct = set(windows)
    if len(distinct) > _MOST_WINDOWS:
        return re.compile("")
    return re.compile("|".join(sorted(map(_pattern, distinct))) if distinct else r"\A(?!)")


def _pattern(window: Phones) -> str:
    starts, ends = window[:1] == (EDGE,), window[-1:] == (EDGE,)
    inner = tuple(phone for phone in window if phone != EDGE)
    head = f"(?<![^{PAUSES}])" if starts else ""
    tail = f"(?![^{PAUSES}])" if ends else ""
    return head + "".join(_moras(inner, whole=starts)) + tail if inner else ""


def _moras(phones: Phones, *, whole: bool) -> Iterator[str]:
    """A window may begin after a mora's consonant (unless `whole`), and may end on one."""
    onset: Phones = ()
    for phone in phones:
        if phone in CONSONANTS:
            onset = (phone,)
            continue
        if short := phone.removesuffix(LENGTH):
            yield _spellings((*onset, short)) if onset or whole else _last_kana(short)
        if phone.endswith(LENGTH):
            yield LONG
        onset, whole = (), True
    if onset:
        yield _one_of(mora[0] for mora, said in MORA_PHONES.items() if said[:1] == onset)


@cache
def _spellings(phones: Phones) -> str:
    return _one_of(mora for mora, said in MORA_PHONES.items() if said == phones)


@cache
def _last_kana(phone: str) -> str:
    return _one_of(mora[-1] for mora, said in MORA_PHONES.items() if said[-1] == phone)


def _one_of(texts: Iterable[str]) -> str:
    choices = sorted(set(texts))
    return choices[0] if len(choices) == 1 else f"(?:{'|'.join(choices)})"
