"""UniDic's parts of speech and inflections in Open JTalk's vocabulary, which is IPAdic's."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from tts_frontend.kana import final_vowel
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table
from tts_frontend.tagging.word import Features

TABLES_DIR = RULES_DIR / "ipadic"
NONE = "*"
_LEVELS = 4


class Grammar(NamedTuple):
    pos: str
    pos_group1: str = NONE
    pos_group2: str = NONE
    pos_group3: str = NONE
    ctype: str = NONE
    cform: str = NONE


NOUN = Grammar("名詞", "一般")
NAME = Grammar("名詞", "固有名詞", "一般")
PERSON = Grammar("名詞", "固有名詞", "人名", "一般")
NUMERAL = Grammar("名詞", "数")
COUNTER = Grammar("名詞", "接尾", "助数詞")
SIGN = Grammar("記号", "一般")


class _Rule(NamedTuple):
    unidic: str
    ipadic: str
    #: What the word itself must be, and what the word before it. Empty allows any.
    only: tuple[str, ...]
    after: tuple[str, ...]


def names_of(word: Features) -> tuple[str, ...]:
    """What a rule may know a word by, when it stands before another."""
    return word.orth, ",".join(word[:_LEVELS]), word.conjugation_form


@lru_cache(maxsize=8192)
def grammar_of(word: Features, before: tuple[str, ...] = ()) -> Grammar:
    """A word that is said is never 記号, which callers take for punctuation."""
    lemma = word.lemma.partition("-")[0]
    pos = _translated("parts_of_speech", ",".join(word[:_LEVELS]), lemma, before)
    if pos == NONE:
        return NOUN
    ctype = _translated("conjugation_types", word.conjugation_type, lemma)
    cform = _translated("conjugation_forms", word.conjugation_form, word.conjugation_type)
    if ctype == "形容詞・アウオ段" and final_vowel(word.kana_base[:-1]) == "i":
        ctype = "形容詞・イ段"
    elif ctype == "カ変・クル" and word.orth.startswith("来"):
        ctype = "カ変・来ル"
    return Grammar(*pos.split(","))._replace(ctype=ctype, cform=cform)


def _translated(table: str, unidic: str, own: str, before: Sequence[str] = ()) -> str:
    # Lemmas are matched whole, and conjugation types by how they begin.
    is_type = table == "conjugation_forms"
    for rule in _rules(table):
        if (
            unidic.startswith(rule.unidic)
            and (not rule.only or (own.startswith(rule.only) if is_type else own in rule.only))
            and (not rule.after or _follows(before, rule.after))
        ):
            return rule.ipadic
    return NONE


def _follows(before: Sequence[str], allowed: tuple[str, ...]) -> bool:
    return bool(before) and (
        before[0] in allowed or any(name.startswith(allowed) for name in before[1:])
    )


@cache
def _rules(table: str) -> list[_Rule]:
    return load_table(TABLES_DIR / f"{table}.tsv", len(_Rule._fields), _rule)


def _rule(unidic: str, ipadic: str, only: str, after: str) -> _Rule:
    if not ipadic or len(ipadic.split(",")) > _LEVELS:
        raise ValueError(f"'{unidic}' needs a name in IPAdic, of at most {_LEVELS} levels")
    return _Rule(unidic, ipadic, tuple(only.split()), tuple(after.split()))
