"""UniDic's accent codes, worked out once for each grammatical class of word."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table
from tts_frontend.tagging.word import Word

#: What a word does to the accent of the words that it joins. `FROM_END + k` puts the nucleus k
#: moras before the word's last. Any other number puts it that many moras into the word, where 0
#: and below reach back into the word before.
KEEP, FLATTEN, OWN, OWN_OR_FLAT, FROM_END = 100, 101, 102, 103, 200

#: The effect on a flat host, and on an accented one.
Link = tuple[int, int]

_COMPOUND = {"C1": OWN, "C2": 1, "C3": 0, "C4": FLATTEN, "C5": KEEP}
_AFTER_PREFIX = {"P1": OWN_OR_FLAT, "P2": OWN, "P4": OWN, "P6": FLATTEN, "P14": OWN}
_ATTACHMENT = re.compile(r"(名詞|動詞|形容詞)%F(\d)(?:@(-?\d)(?:,(-?\d))?)?")
# "noun" can begin a compound, and "other" only takes particles.
_HOSTS = {"名詞": ("noun", "other", "particle"), "動詞": ("verb",), "形容詞": ("adjective",)}
_ADJECTIVAL_AUXILIARIES = ("助動詞-ナイ", "助動詞-タイ", "助動詞-ラシイ")
_NOMINAL_AUXILIARIES = ("助動詞-ダ", "助動詞-デス")


class Grammar(NamedTuple):
    """`links` says how a word joins each kind of host; `host` is its own kind."""

    pos: str
    form: str
    host: str
    links: dict[str, Link]
    attached: bool
    name: bool
    #: Whether it is the bare stem of a verb such as 食べる.
    vowel_stem: bool
    #: The network's inputs that follow from the class.
    traits: tuple[str, ...]


#: What UniDic says of a word: its class, lemma, accent types and their change under inflection.
Entry = tuple[Grammar, str, str, str]


def entry_of(word: Word) -> Entry:
    """Reads only the cells that it needs, since many words of any text are new to the caches."""
    row = word.row
    if not word.known:
        return plain_entry(row)
    cells = row.split(",", 8)
    accents, connection, change = (word.features if '"' in row else row.rsplit(",", 3))[-3:]
    if word.pos1 == "接尾辞":
        connection = _suffixes().get(f"{cells[7]}/{word.pron}", connection)
    grammar = _grammar(",".join(cells[:6]), word.origin, connection, change)
    return grammar, cells[7], accents, change


@cache
def _suffixes() -> dict[str, str]:
    rows = load_table(RULES_DIR / "accent" / "suffixes.tsv", 2, parse_suffixes)
    return {word: connection for row in rows for word, connection in row.items()}


def parse_suffixes(words: str, connection: str) -> dict[str, str]:
    if not all(map(_ATTACHMENT.fullmatch, connection.split(","))):
        raise ValueError(f"'{connection}' is not a combination type such as 名詞%F1")
    return dict.fromkeys(words.split(), connection)


def plain_entry(tags: str, connection: str = "C1", origin: str = "外") -> Entry:
    """An entry for a word that the dictionary lacks."""
    return _grammar(tags, origin, connection, "*"), "*", "*", "*"


@lru_cache(maxsize=4096)
def _grammar(tags: str, origin: str, connection: str, change: str) -> Grammar:
    pos1, pos2, pos3, pos4, conjugation, form = f"{tags},*,*,*,*,*".split(",")[:6]
    traits = (
        f"pos {pos1} {pos2}",
        f"class {pos1} {pos2} {pos3} {pos4} {conjugation.partition('-')[0]}",
        f"form {pos1} {form} {origin if form == '*' else ''}",
        f"link {pos1} {connection}",
    )
    host = _host(pos1, pos3, conjugation, connection)
    particle = pos1 in ("助詞", "助動詞")
    vowel_stem = "一段" in conjugation and form.startswith("連用形")
    if particle and vowel_stem:
        change = "M4@1"
    links = (
        _attachments(connection, change)
        if particle or "%" in connection
        else _links(pos1, pos2, connection)
    )
    attached = particle or pos1 == "接尾辞"
    return Grammar(pos1, form, host, links, attached, pos3 == "人名", vowel_stem, traits)


def _host(pos1: str, pos3: str, conjugation: str, connection: str) -> str:
    if pos1 == "接頭辞":
        return connection
    if conjugation == "形容詞":
        return "adjective"
    if conjugation in _ADJECTIVAL_AUXILIARIES:
        return "auxiliary"
    if conjugation != "*" and conjugation not in _NOMINAL_AUXILIARIES:
        return "verb"
    if pos1 in ("助詞", "助動詞"):
        return "particle"
    return "noun" if pos1 in ("名詞", "接尾辞", "記号") and pos3 != "副詞可能" else "other"


@lru_cache(maxsize=1024)
def _links(pos1: str, pos2: str, connection: str) -> dict[str, Link]:
    links = {prefix: (effect, effect) for prefix, effect in _AFTER_PREFIX.items()}
    effect = _COMPOUND.get(connection, OWN)
    if pos1 == "接尾辞":
        links |= dict.fromkeys(("noun", "other", "verb", "adjective"), (effect, effect))
    elif pos1 == "名詞" and pos2 != "数詞" and connection in _COMPOUND:
        links["noun"] = (effect, effect)
    return links


@lru_cache(maxsize=1024)
def _attachments(connection: str, change: str) -> dict[str, Link]:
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
    # ない and たい take endings as adjectives do, but a fall that came before them stays.
    links["auxiliary"] = (links["adjective"][0], KEEP)
    return {host: _inflected_link(link, change) for host, link in links.items()}


def _inflected_link(link: Link, change: str) -> Link:
    """An inflected auxiliary moves its fall: マショ\\ー, ナ\\カッタ, ラ\\レタ."""
    rule, _, amount = change.partition("@")
    flat, accented = link
    if rule == "M1":
        return FROM_END + int(amount), KEEP if accented == KEEP else FROM_END + int(amount)
    if rule == "M2":
        return FROM_END + int(amount), accented
    if rule == "M4" and 0 < accented < KEEP:
        return flat, accented - int(amount)
    return link


@lru_cache(maxsize=4096)
def listed_accents(accents: str, change: str, vowel_stem: bool, length: int) -> tuple[int, ...]:
    """The nuclei of a word of `length` moras as it is inflected, likeliest first."""
    listed = [int(accent) for accent in accents.split(",") if accent.isdecimal()]
    return tuple([_inflected(accent, change, vowel_stem, length) for accent in listed])


def _inflected(accent: int, change: str, vowel_stem: bool, length: int) -> int:
    rule, _, amount = change.partition("@")
    if rule == "M1" or (rule == "M2" and not accent):
        return max(length - int(amount), 1)
    # UniDic leaves most such stems unmarked: タベ\ル gives タ\ベテ.
    if vowel_stem and accent > 1:
        return max(length - 1, 1)
    return max(accent - int(amount), 1) if rule == "M4" and accent > 1 else accent
