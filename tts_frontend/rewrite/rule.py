"""A rule and a set of rules."""

from collections.abc import Sequence
from typing import NamedTuple

from tts_frontend.rewrite.phones import Phones

LONGEST_CONTEXT = 2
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

    @property
    def window(self) -> Phones:
        return self.left + self.source + self.right

    @property
    def precedence(self) -> tuple[int, bool, int]:
        """The longest context wins, then a rule over an exception, then the most evidence."""
        return len(self.left) + len(self.right), self.probability > 0, self.seen


class RuleSet(NamedTuple):
    """The rules of one file. With `joins_particles`, contexts may reach into the next word."""

    rules: Sequence[Rule]
    joins_particles: bool = False
    description: str = ""
