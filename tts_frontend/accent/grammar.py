"""UniDic's accent codes, worked out once for each grammatical class of word."""

import re
from functools import lru_cache
from typing import NamedTuple

from tts_frontend.japanese.word import Features

#: What a word does to the accent of the words that it joins. Any other number puts the nucleus
#: that many moras into the word; 0 and below reach back into the word before.
KEEP, FLATTEN, OWN, OWN_OR_FLAT = 100, 101, 102, 103

#: The effect on a flat host, and on an accented one.
Link = tuple[int, int]

_COMPOUND = {"C1": OWN, "C2": 1, "C3": 0, "C4": FLATTEN, "C5": KEEP}
_AFTER_PREFIX = {"P1": OWN_OR_FLAT, "P2": OWN, "P4": OWN, "P6": FLATTEN, "P14": OWN}
_ATTACHMENT = re.compile(r"(名詞|動詞|形容詞)%F(\d)(?:@(-?\d)(?:,(-?\d))?)?")
# "noun" can begin a compound, and "other" only takes particles.
_HOSTS = {"名詞": ("noun", "other", "particle"), "動詞": ("verb",), "形容詞": ("adjective",)}
_ADJECTIVAL = ("形容詞", "助動詞-ナイ", "助動詞-タイ", "助動詞-ラシイ")
_NOMINAL_AUXILIARIES = ("助動詞-ダ", "助動詞-デス")


class Grammar(NamedTuple):
    """`links` says how a word joins each kind of host; `host` is its own kind."""

    pos: str
    host: str
    links: dict[str, Link]
    attached: bool
    #: The network's inputs that follow from the class.
    traits: tuple[str, ...]


def grammar_of(row: Features) -> Grammar:
    return _grammar(row[:6], row.origin, row.accent_connection)


@lru_cache(maxsize=4096)
def _grammar(tags: tuple[str, ...], origin: str, connection: str) -> Grammar:
    pos1, pos2, pos3, pos4, conjugation, form = tags
    traits = (
        f"pos {pos1} {pos2}",
        f"class {pos1} {pos2} {pos3} {pos4} {conjugation.partition('-')[0]}",
        f"form {pos1} {form} {origin if form == '*' else ''}",
        f"link {pos1} {connection}",
    )
    host = _host(pos1, pos3, conjugation, connection)
    attached = pos1 in ("助詞", "助動詞", "接尾辞")
    return Grammar(pos1, host, _links(pos1, pos2, connection), attached, traits)


def _host(pos1: str, pos3: str, conjugation: str, connection: str) -> str:
    if pos1 == "接頭辞":
        return connection
    if conjugation in _ADJECTIVAL:
        return "adjective"
    if conjugation != "*" and conjugation not in _NOMINAL_AUXILIARIES:
        return "verb"
    if pos1 in ("助詞", "助動詞"):
        return "particle"
    return "noun" if pos1 in ("名詞", "接尾辞", "記号") and pos3 != "副詞可能" else "other"


def _links(pos1: str, pos2: str, connection: str) -> dict[str, Link]:
    if pos1 in ("助詞", "助動詞"):
        return _attachments(connection)
    links = {prefix: (effect, effect) for prefix, effect in _AFTER_PREFIX.items()}
    effect = _COMPOUND.get(connection, OWN)
    if pos1 == "接尾辞":
        links |= dict.fromkeys(("noun", "other", "verb", "adjective"), (effect, effect))
    elif pos1 == "名詞" and pos2 != "数詞" and connection in _COMPOUND:
        links["noun"] = (effect, effect)
    return links


def _attachments(connection: str) -> dict[str, Link]:
    links = {host: (KEEP, KEEP) for hosts in _HOSTS.values() for host in hosts}
    for pos, rule, first, second in _ATTACHMENT.findall(connection):
        place, other = int(first or 0), int(second or 0)
        by_rule = {
            "2": (place, KEEP),
            "3": (KEEP, place),
            "4": (place, place),
            "5": (FLATTEN, FLATTEN),
            "6": (place, other),
        }
        links |= dict.fromkeys(_HOSTS[pos], by_rule.get(rule, (KEEP, KEEP)))
    return links


def listed_accents(row: Features, length: int) -> list[int]:
    """The nuclei of a word of `length` moras as it is inflected, likeliest first; [] if unknown."""
    if row.accent_type == "*":
        return []
    accents = [int(accent) for accent in row.accent_type.split(",") if accent.isdecimal()]
    if row.conjugation_type != "*":
        accents = [_inflected(accent, row, length) for accent in accents]
    return accents


def _inflected(accent: int, row: Features, length: int) -> int:
    rule, _, amount = row.accent_modification.partition("@")
    if rule == "M1" or (rule == "M2" and not accent):
        return max(length - int(amount), 1)
    if rule == "M4" and accent > 1:
        return max(accent - int(amount), 1)
    # UniDic leaves most such stems unmarked: タベ\ル gives タ\ベテ.
    if accent > 1 and "一段" in row.conjugation_type and row.conjugation_form.startswith("連用形"):
        return accent - 1
    return accent
