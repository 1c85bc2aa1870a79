"""Finds the places in a word where rules apply."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from tts_frontend.rewrite.phones import EDGE, Phones, can_be_said
from tts_frontend.rewrite.rule import Rule, RuleSet

# A trie node maps a phone to the next node, and this key to the ranks of the rules that end there.
_RANKS = ""


class Site(NamedTuple):
    """A rule that fits phones `start` to `end` of a word."""

    start: int
    end: int
    rule: Rule


class SiteFinder:
    """One trie of the windows of all sets' rules, so that a word is searched once."""

    def __init__(self, sets: Sequence[RuleSet]) -> None:
        self._joins = [rule_set.joins_particles for rule_set in sets]
        #: Each rule with the index of its set; a rule's place in this list is its rank.
        self._ranked = [
            (index, rule)
            for index, rule_set in enumerate(sets)
            for rule in sorted(rule_set.rules, key=lambda rule: rule.precedence, reverse=True)
        ]
        self._root: dict[str, Any] = {}
        for rank, (_, rule) in enumerate(self._ranked):
            node = self._root
            for phone in rule.window:
                node = node.setdefault(phone, {})
            node.setdefault(_RANKS, []).append(rank)

    def find(self, phones: Phones, before: Phones = (), after: Phones = ()) -> list[Site]:
        """The rule that governs each possible change of a word, in order of precedence."""
        matches = self._matches(phones, (), ())
        if before or after:
            # The word may be one of its own or part of a longer one, on either side.
            for joined in {(before, ()), ((), after), (before, after)} - {((), ())}:
                found = self._matches(phones, *joined)
                matches += [match for match in found if self._joins[self._ranked[match[0]][0]]]
        sites: dict[tuple[int, Phones, Phones], Site] = {}
        excepted = set()
        for rank, start in sorted(matches):
            index, rule = self._ranked[rank]
            change = (start, rule.source, rule.target)
            if not rule.probability:
                excepted.add((index, change))
            elif change not in sites and (index, change) not in excepted:
                sites[change] = Site(start, start + len(rule.source), rule)
        return [site for site in sites.values() if _leaves_a_word(site, phones)]

    def _matches(self, phones: Phones, before: Phones, after: Phones) -> list[tuple[int, int]]:
        """The rank of each rule that fits, and where in the word its change starts."""
        padded = (EDGE, *before, *phones, *after, EDGE, None)
        matches = []
        for first in range(len(padded) - 1):
            position = first
            node: Any = self._root
            while node := node.get(padded[position]):
                position += 1
                if _RANKS in node:
                    for rank in node[_RANKS]:
                        rule = self._ranked[rank][1]
                        start = first + len(rule.left) - len(before) - 1
                        if 0 <= start <= len(phones) - len(rule.source):
                            matches.append((rank, start))
        return matches


def _leaves_a_word(site: Site, phones: Phones) -> bool:
    start, end, rule = site
    if not rule.target and end - start == len(phones):
        return False
    following = phones[end] if end < len(phones) else EDGE
    return can_be_said((*phones[max(start - 1, 0) : start], *rule.target, following))
