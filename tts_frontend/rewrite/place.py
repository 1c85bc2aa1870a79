"""What a rule may ask about a word: its kind, its names, and how it is tied to its neighbours."""

from enum import Enum
from typing import NamedTuple

from tts_frontend.rewrite.kinds import Traits, parse_kind
from tts_frontend.rewrite.phones import EDGE, JOIN, Phones, to_phones
from tts_frontend.rewrite.rule import Rule


class Tie(Enum):
    """How two words stand together, and so which of `#` and `+` a rule finds between them."""

    FREE = "#"
    #: A word and its particle or auxiliary.
    ATTACHED = "# or +"
    #: The words of a compound.
    BOUND = "+"


class Place(NamedTuple):
    """One word of a reading. With no `traits`, nothing is known of it, and any kind may fit."""

    kana: str
    traits: Traits | None = None
    #: Its lemma, and its dictionary form as it is spelled here.
    names: tuple[str, ...] = ()
    left: Tie = Tie.FREE
    right: Tie = Tie.FREE
    #: The kana of the word that it is tied to before it, and of all that are tied on after it.
    before: str = ""
    after: str = ""

    def takes(self, rule: Rule) -> bool:
        # A rule for an edge stays out of compounds. An exception holds wherever its word is.
        wants_start, wants_end = rule.left[:1] == (EDGE,), rule.right[-1:] == (EDGE,)
        wants_end = wants_end and JOIN not in rule.right
        is_inside = (wants_start and self.left is Tie.BOUND) or (
            wants_end and self.right is Tie.BOUND
        )
        if is_inside and rule.probability:
            return False
        if rule.words and not any(name in rule.words for name in self.names):
            return False
        if not rule.kinds or self.traits is None:
            return True
        return any(parse_kind(kind) <= self.traits for kind in rule.kinds)

    def heads(self) -> list[Phones]:
        """What a rule's left context may find before the word."""
        return [(EDGE,)] if self.left is Tie.FREE else [(EDGE,), (*to_phones(self.before), JOIN)]

    def tails(self) -> list[Phones]:
        return (
            [(EDGE,)] if self.right is Tie.FREE else [(EDGE,), (JOIN, *to_phones(self.after), EDGE)]
        )
