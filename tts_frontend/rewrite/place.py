"""What a rule may ask about a word: its kind, its names, and how it is tied to its neighbours."""

from enum import StrEnum
from typing import NamedTuple

from tts_frontend.rewrite.kinds import Traits


class Tie(StrEnum):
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
