"""A word as the accent stage sees it."""

from enum import IntEnum
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.accent.grammar import Entry, Grammar, plain_entry
from tts_frontend.accent.guess import guess_accent
from tts_frontend.accent.links import Host
from tts_frontend.accent.moras import syllable_head
from tts_frontend.accent.unidic_codes import listed_accents
from tts_frontend.kana import is_katakana, split_moras
from tts_frontend.script import has_kanji


class Boundary(IntEnum):
    """Whether a unit begins a phrase."""

    FREE = 0
    BEGINS = 1
    CONTINUES = 2


def _starts_in_katakana(text: str) -> bool:
    return len(text) > 0 and ord("ァ") <= ord(text[0]) <= ord("ヴ")


@mypyc_attr(acyclic=True)
class Unit:
    """Shared between texts, so nothing is ever changed but what other stages keep in it."""

    def __init__(
        self, spelling: str, kana: str, moras: list[str], entry: Entry, accents: tuple[int, ...],
        is_listed: bool, boundary: Boundary = Boundary.FREE, pinned: bool = False,
        free: "Unit | None" = None,
    ) -> None:  # fmt: skip
        self.spelling: Final = spelling
        self.kana: Final = kana
        self.moras: Final = moras
        self.is_katakana: Final[bool] = _starts_in_katakana(spelling) and is_katakana(spelling)
        self.is_kanji: Final[bool] = has_kanji(spelling[-1:])
        self.entry: Final = entry
        self.grammar: Final[Grammar] = entry.grammar
        #: Each nucleus that it may have when said alone (0 is flat), the likeliest first.
        self.accents: Final = accents
        self.accent: Final[int] = accents[0]
        #: Whether those come from a dictionary, and are no guess.
        self.is_listed: Final = is_listed
        self.boundary: Final = boundary
        #: Whether it keeps its accent whatever follows.
        self.pinned: Final = pinned
        #: The unit that it was before it was `held`, whose encoding it shares.
        self.free: Final = free
        #: Kept here by `set_phrases`: false once it is known that none begins with it.
        self.may_begin_phrase = True
        #: A network's encoding of the unit, and that network's number. Filled on first use.
        self.inputs = b""
        self.encoder = 0

    def held(self, boundary: Boundary, pinned: bool = False) -> "Unit":
        if boundary is self.boundary and (self.pinned or not pinned):
            return self
        return Unit(
            self.spelling, self.kana, self.moras, self.entry, self.accents, self.is_listed,
            boundary, pinned or self.pinned, self.free or self,
        )  # fmt: skip


NOUN: Final = plain_entry("名詞,普通名詞,一般")
#: A pause inside a sentence. It has no moras, but the words around it can see it.
COMMA: Final = Unit("、", "", [], plain_entry("補助記号,読点"), (0,), False, Boundary.BEGINS, True)


def make_unit(spelling: str, kana: str, entry: Entry, accent: int | None = None) -> Unit:
    """`accent` overrides the entry's. A content word that has neither gets a guess."""
    moras = split_moras(kana)
    grammar = entry.grammar
    accents: tuple[int, ...] = (accent or 0,)
    if accent is None:
        accents = listed_accents(entry.accents, entry.change, grammar.vowel_stem, len(moras))
    is_listed = len(accents) > 0
    if not is_listed:
        has_none = grammar.attached or grammar.host is Host.PREFIX
        accents = (0 if has_none else guess_accent(moras, grammar.stock),)
    if accent is None and grammar.inflects and (grammar.vowel_stem or entry.change != "*"):
        # A fall that inflection has moved back may land on the second half of a syllable.
        accents = tuple([one and syllable_head(moras, one) for one in accents])
    elif any(one > len(moras) for one in accents):
        accents = tuple([syllable_head(moras, one) if one > len(moras) else one for one in accents])
    return Unit(spelling, kana, moras, entry, accents, is_listed)
