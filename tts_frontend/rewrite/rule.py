"""A rule, a set of rules, and the places in a word where they apply."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tts_frontend.rewrite.phones import EDGE, Phones, can_be_said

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


class Site(NamedTuple):
    """A rule that fits phones `start` to `end` of a word."""

    start: int
    end: int
    rule: Rule


@dataclass(slots=True)
class _Node:
    """A trie of rule windows. A rule comes with its place in the file, which breaks ties."""

    children: "dict[str, _Node]" = field(default_factory=dict)
    rules: list[tuple[int, Rule]] = field(default_factory=list)


class RuleSet:
    """The rules of one file. With `joins_particles`, contexts may reach into the next word."""

    def __init__(
        self, rules: Sequence[Rule], *, joins_particles: bool = False, description: str = ""
    ) -> None:
        self.rules = tuple(rules)
        self.joins_particles = joins_particles
        self.description = description
        self._root = _Node()
        for order, rule in enumerate(self.rules):
            node = self._root
            for phone in rule.window:
                node = node.children.get(phone) or node.children.setdefault(phone, _Node())
            node.rules.append((order, rule))

    def sites(self, phones: Phones, before: Phones = (), after: Phones = ()) -> list[Site]:
        """The rule that governs each possible change of a word, in order of precedence."""
        matches = list(self._matches(phones, (), ()))
        if self.joins_particles and (before or after):
            # The word may be one of its own or part of a longer one, on either side.
            for joined in {(before, ()), ((), after), (before, after)} - {((), ())}:
                matches += self._matches(phones, *joined)
        if len(matches) > 1:
            matches.sort(key=lambda match: (match[1].rule.precedence, -match[0]), reverse=True)
        governing: dict[tuple[int, int, Phones], Site] = {}
        for _, site in matches:
            governing.setdefault((site.start, site.end, site.rule.target), site)
        return [site for site in governing.values() if _takes_effect(site, phones)]

    def _matches(self, phones: Phones, before: Phones, after: Phones) -> Iterator[tuple[int, Site]]:
        padded = (EDGE, *before, *phones, *after, EDGE)
        for first in range(len(padded)):
            node = self._root
            for position in range(first, len(padded)):
                if (child := node.children.get(padded[position])) is None:
                    break
                node = child
                for order, rule in node.rules:
                    start = first + len(rule.left) - len(before) - 1
                    if 0 <= start <= len(phones) - len(rule.source):
                        yield order, Site(start, start + len(rule.source), rule)


def _takes_effect(site: Site, phones: Phones) -> bool:
    start, end, rule = site
    if not rule.probability or (not rule.target and end - start == len(phones)):
        return False
    following = phones[end] if end < len(phones) else EDGE
    return can_be_said((*phones[max(start - 1, 0) : start], *rule.target, following))
