"""UniDic's codes for how an accent changes, in compounds and under inflection."""

import re
from functools import lru_cache
from typing import Final

from tts_frontend.accent.links import (
    FLATTEN,
    KEEP,
    OWN,
    OWN_OR_FLAT,
    Action,
    Effect,
    Host,
    Link,
    Links,
    always,
)

#: What a prefix does to the word after it.
AFTER_PREFIX: Final[dict[str, Effect]] = {
    "P1": OWN_OR_FLAT, "P2": OWN, "P4": OWN, "P6": FLATTEN, "P14": OWN,
}  # fmt: skip
ATTACHMENT: Final = re.compile(r"(名詞|動詞|形容詞)%F(\d)(?:@(-?\d)(?:,(-?\d))?)?")

_COMPOUND: Final[dict[str, Effect]] = {
    "C1": OWN, "C2": Effect(Action.AT, 1), "C3": Effect(Action.AT, 0), "C4": FLATTEN, "C5": KEEP,
}  # fmt: skip
_NUCLEI: Final[dict[str, tuple[int, ...]]] = {}
_HOSTS: Final = {
    "名詞": (Host.NOUN, Host.OTHER, Host.PARTICLE),
    "動詞": (Host.VERB,),
    "形容詞": (Host.ADJECTIVE,),
}


@lru_cache(maxsize=1024)
def compound_links(pos1: str, pos2: str, connection: str) -> Links:
    link = always(_COMPOUND.get(connection, OWN))
    if pos1 == "接尾辞":
        return dict.fromkeys((Host.NOUN, Host.OTHER, Host.VERB, Host.ADJECTIVE), link)
    return {Host.NOUN: link} if pos1 == "名詞" and pos2 != "数詞" else {}


@lru_cache(maxsize=1024)
def attachment_links(connection: str) -> Links:
    links = {host: always(KEEP) for hosts in _HOSTS.values() for host in hosts}
    for pos, rule, first, second in ATTACHMENT.findall(connection):
        place, other = Effect(Action.AT, int(first or 0)), Effect(Action.AT, int(second or 0))
        by_rule = {
            "2": Link([place], [KEEP]),
            "3": Link([KEEP], [place]),
            "4": always(place),
            "5": always(FLATTEN),
            "6": Link([place], [other]),
        }
        links |= dict.fromkeys(_HOSTS[pos], by_rule.get(rule, always(KEEP)))
    return links


def listed_accents(accents: str, change: str, vowel_stem: bool, length: int) -> tuple[int, ...]:
    """The nuclei of a word of `length` moras as it is inflected, likeliest first."""
    listed = _NUCLEI.get(accents)
    if listed is None:
        listed = _NUCLEI[accents] = tuple([int(at) for at in accents.split(",") if at.isdecimal()])
    if change == "*" and not vowel_stem:
        return listed
    return tuple([_inflected(accent, change, vowel_stem, length) for accent in listed])


def _inflected(accent: int, change: str, vowel_stem: bool, length: int) -> int:
    rule, _, amount = change.partition("@")
    if rule == "M1" or (rule == "M2" and not accent):
        return max(length - int(amount), 1)
    # UniDic leaves most such stems unmarked: タベ\ル gives タ\ベテ.
    if vowel_stem and accent > 1:
        return max(min(accent, length - 1), 1)
    return max(accent - int(amount), 1) if rule == "M4" and accent > 1 else accent
