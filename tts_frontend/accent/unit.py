"""A word as the accent stage sees it."""

from dataclasses import dataclass

from tts_frontend.accent.grammar import Grammar, grammar_of, listed_accents
from tts_frontend.accent.guess import guess_accent
from tts_frontend.accent.moras import SOUNDS, Sound, syllable_head
from tts_frontend.japanese.word import Features, parse_features
from tts_frontend.kana import split_moras

#: Limits on the network's choice, as bits: the unit must begin a phrase, must continue one,
#: must fall at its own accent, or must not fall.
BEGINS, CONTINUES, FALLS, STAYS = 1, 2, 4, 8


@dataclass(slots=True)
class Unit:
    """Shared between texts, so nothing but `inputs` is ever changed."""

    kana: str
    moras: list[str]
    sounds: list[Sound]
    spelling: str
    lemma: str
    grammar: Grammar
    #: The nucleus said alone (0 is flat), and the dictionary's second choice or else the same.
    accent: int
    other_accent: int
    limits: int = 0
    #: The network's encoding of the unit, filled on first use.
    inputs: bytes = b""


def plain_row(tags: str, connection: str = "C1", origin: str = "外") -> Features:
    """A dictionary row for a word that has none."""
    return parse_features(tags)._replace(origin=origin, accent_connection=connection)


NOUN = plain_row("名詞,普通名詞,一般")


def make_unit(spelling: str, kana: str, row: Features, accent: int | None = None) -> Unit:
    """`accent` overrides the row's. A content word that has neither gets a guess."""
    moras = split_moras(kana)
    grammar = grammar_of(row)
    accents = listed_accents(row, len(moras)) if accent is None else [accent]
    if not accents:
        leans = grammar.attached or row.pos1 == "接頭辞"
        accents = [0 if leans else guess_accent(moras, name=row.pos3 == "人名")]
    first, second = accents[0], accents[len(accents) > 1]
    if first > len(moras) or second > len(moras):
        first, second = (_inside(moras, place) for place in (first, second))
    sounds = [SOUNDS[mora] for mora in moras]
    return Unit(kana, moras, sounds, spelling, row.lemma, grammar, first, second)


def _inside(moras: list[str], place: int) -> int:
    return syllable_head(moras, place) if place > len(moras) else place


def pinned(accent: int) -> int:
    """The limit that holds a unit to its own accent."""
    return FALLS if accent else STAYS


#: A pause inside a sentence. It has no moras, but the words around it can see it.
COMMA = Unit(
    "", [], [], "、", "、", grammar_of(plain_row("補助記号,読点"))._replace(host="pause"), 0, 0
)
COMMA.limits = BEGINS | STAYS
