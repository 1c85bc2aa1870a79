"""A word as the accent stage sees it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from tts_frontend.accent.grammar import Entry, Grammar, listed_accents, plain_entry
from tts_frontend.accent.guess import guess_accent
from tts_frontend.accent.moras import SMALL, syllable_head
from tts_frontend.kana import split_moras

#: Limits on the network's choice, as bits: the unit must begin a phrase, must continue one,
#: must fall at its own accent, or must not fall.
BEGINS, CONTINUES, FALLS, STAYS = 1, 2, 4, 8


@dataclass(slots=True)
class Unit:
    """Shared between texts, so nothing but its encoding is ever changed."""

    kana: str
    moras: Sequence[str]
    spelling: str
    lemma: str
    grammar: Grammar
    #: The nucleus said alone (0 is flat), and the dictionary's second choice or else the same.
    accent: int
    other_accent: int
    limits: int = 0
    #: A network's encoding of the unit, and that network's number. Filled on first use.
    inputs: bytes = b""
    encoder: int = 0


NOUN = plain_entry("名詞,普通名詞,一般")

_has_small_kana = re.compile(f"[{''.join(SMALL)}]").search


def make_unit(spelling: str, kana: str, entry: Entry, accent: int | None = None) -> Unit:
    """`accent` overrides the entry's. A content word that has neither gets a guess."""
    moras = split_moras(kana) if _has_small_kana(kana) else kana
    length = len(moras)
    grammar, lemma, listed, change = entry
    if accent is not None:
        first = second = accent
    elif accents := listed_accents(listed, change, grammar.vowel_stem, length):
        first, second = accents[0], accents[len(accents) > 1]
    elif grammar.attached or grammar.pos == "接頭辞":
        first = second = 0
    else:
        first = second = guess_accent(moras, name=grammar.name)
    if first > length or second > length:
        first, second = _inside(moras, first), _inside(moras, second)
    return Unit(kana, moras, spelling, lemma, grammar, first, second)


def _inside(moras: Sequence[str], place: int) -> int:
    return syllable_head(moras, place) if place > len(moras) else place


def pinned(accent: int) -> int:
    """The limit that holds a unit to its own accent."""
    return FALLS if accent else STAYS


#: A pause inside a sentence. It has no moras, but the words around it can see it.
COMMA = Unit(
    "", "", "、", "、", plain_entry("補助記号,読点")[0]._replace(host=""), 0, 0, BEGINS | STAYS
)
