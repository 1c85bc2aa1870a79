"""A rule and a set of rules."""

from collections.abc import Sequence
from typing import NamedTuple

from tts_frontend.rewrite.phones import JOIN, Phones

#: In a learned rule, and in any rule of format 1.
LONGEST_CONTEXT = 2
LONGEST_WRITTEN_CONTEXT = 12
LONGEST_CHANGE = 12


class Rule(NamedTuple):
    """Between `left` and `right`, `source` is said as `target` with some probability.

    With probability 0 it is an exception: it only keeps rules with less context from applying.
    """

    source: Phones
    target: Phones
    left: Phones
    right: Phones
    probability: float
    #: How often the source stood in this context, and how often it was said as the target.
    seen: int = 0
    changed: int = 0
    example: str = ""
    #: The kinds of word, and the very words, that it is confined to. Empty is any.
    kinds: tuple[str, ...] = ()
    words: tuple[str, ...] = ()

    @property
    def window(self) -> Phones:
        return self.left + self.source + self.right

    @property
    def own_window(self) -> Phones:
        """The window without what it asks of the neighbouring words."""
        left = self.left[self.left.index(JOIN) + 1 :] if JOIN in self.left else self.left
        right = self.right[: self.right.index(JOIN)] if JOIN in self.right else self.right
        return left + self.source + right

    @property
    def precedence(self) -> tuple[bool, int, bool, int]:
        """Named words win, then the longest context, a rule over an exception, and evidence."""
        return bool(self.words), len(self.left) + len(self.right), self.probability > 0, self.seen


class RuleSet(NamedTuple):
    """The rules of one file. With `joins_particles`, contexts may reach into the next word."""

    rules: Sequence[Rule]
    joins_particles: bool = False
    description: str = ""
    #: Whether its rules see each word of a reading (format 2), or the reading whole (format 1).
    by_word: bool = False
    #: The share of a reading given in spelling (ガッコウ) that goes to its sound (ガッコー).
    sounds_out: float = 0.0
