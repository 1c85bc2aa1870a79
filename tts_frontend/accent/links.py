"""What a word does to the accent of the words that it joins."""

from enum import IntEnum, auto
from typing import Final


class Host(IntEnum):
    """What a word is, to the word after it."""

    #: A pause.
    NONE = auto()
    NOUN = auto()
    #: It takes particles as a noun does, but begins no compound.
    OTHER = auto()
    #: With the copula and the endings that inflect as verbs do.
    VERB = auto()
    ADJECTIVE = auto()
    PARTICLE = auto()
    PREFIX = auto()


class Action(IntEnum):
    KEEP = auto()
    #: Keeps the accent, and lets no later ending move it: ヨ\ンデマス.
    SEAL = auto()
    FLATTEN = auto()
    #: The word's own accent, or else its first mora.
    OWN = auto()
    OWN_OR_FLAT = auto()
    #: A fall so many moras into the word, where 0 and below reach back into the word before.
    AT = auto()
    #: A fall so many moras before the word's last.
    FROM_END = auto()


class Effect:
    def __init__(self, action: Action, moras: int = 0) -> None:
        self.action: Final = action
        self.moras: Final = moras


KEEP: Final = Effect(Action.KEEP)
FLATTEN: Final = Effect(Action.FLATTEN)
OWN: Final = Effect(Action.OWN)
OWN_OR_FLAT: Final = Effect(Action.OWN_OR_FLAT)


class Link:
    """The effects that speakers allow, the usual one first. Unless `firm`, they are only advice.

    The fall of one that is `heard` is never lost by joining a phrase that has fallen already.
    """

    def __init__(
        self, on_flat: list[Effect], on_accented: list[Effect], firm: bool = False,
        heard: bool = False,
    ) -> None:  # fmt: skip
        self.on_flat: Final = on_flat
        self.on_accented: Final = on_accented
        self.firm: Final = firm
        self.heard: Final = heard


Links = dict[Host, Link]


def always(effect: Effect) -> Link:
    return Link([effect], [effect])
