"""Finds the places in a reading where rules apply."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, Final, NamedTuple

from tts_frontend.rewrite.phones import EDGE, Phones, can_be_said, to_phones
from tts_frontend.rewrite.place import Place
from tts_frontend.rewrite.rule import Rule, RuleSet

# A trie node maps a phone to the next node, and this key to the ranks of the rules that end there.
_RANKS: Final = ""

_Trie = dict[str, Any]
#: The rank of a rule that fits, and where its change starts.
_Match = tuple[int, int]


class Site(NamedTuple):
    """A rule that fits phones `start` to `end` of a reading."""

    start: int
    end: int
    rule: Rule


class SiteFinder:
    """Tries of the windows of all sets' rules, so that a word is searched once."""

    def __init__(self, sets: Sequence[RuleSet]) -> None:
        self._joins = [rule_set.joins_particles for rule_set in sets]
        #: Each rule with the index of its set; a rule's place in this list is its rank.
        self._ranked = [
            (index, rule)
            for index, rule_set in enumerate(sets)
            for rule in sorted(rule_set.rules, key=lambda rule: rule.precedence, reverse=True)
        ]
        self._for_readings: _Trie = {}
        self._for_words: _Trie = {}
        for rank, (index, rule) in enumerate(self._ranked):
            node = self._for_words if sets[index].by_word else self._for_readings
            for phone in rule.window:
                node = node.setdefault(phone, {})
            node.setdefault(_RANKS, []).append(rank)

    def find(
        self, phones: Phones, before: Phones, after: Phones, words: Sequence[Place]
    ) -> list[Site]:
        """The rule that governs each possible change, in order of precedence.

        `words` tile the phones. `before` and `after` are for the sets that join particles.
        """
        matches = {*self._in_reading(phones, before, after), *self._in_words(words)}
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

    def _in_reading(self, phones: Phones, before: Phones, after: Phones) -> Iterator[_Match]:
        if not self._for_readings:
            return
        # The word may be one of its own or part of a longer one, on either side.
        for left, right in product({(), before}, {(), after}):
            for match in self._matches(self._for_readings, (EDGE, *left), phones, (*right, EDGE)):
                if not (left or right) or self._joins[self._ranked[match[0]][0]]:
                    yield match

    def _in_words(self, words: Sequence[Place]) -> Iterator[_Match]:
        offset = 0
        for word in words if self._for_words else ():
            phones = to_phones(word.kana)
            for head, tail in product(word.heads(), word.tails()):
                for rank, start in self._matches(self._for_words, head, phones, tail):
                    if word.takes(self._ranked[rank][1]):
                        yield rank, offset + start
            offset += len(phones)

    def _matches(self, root: _Trie, head: Phones, phones: Phones, tail: Phones) -> list[_Match]:
        padded = (*head, *phones, *tail, None)
        matches = []
        for first in range(len(head) + len(phones) + 1):
            position = first
            node: Any = root
            while node := node.get(padded[position]):
                position += 1
                if _RANKS in node:
                    for rank in node[_RANKS]:
                        rule = self._ranked[rank][1]
                        start = first + len(rule.left) - len(head)
                        if 0 <= start <= len(phones) - len(rule.source):
                            matches.append((rank, start))
        return matches


def _leaves_a_word(site: Site, phones: Phones) -> bool:
    start, end, rule = site
    if not rule.target and end - start == len(phones):
        return False
    following = phones[end] if end < len(phones) else EDGE
    return can_be_said((*phones[max(start - 1, 0) : start], *rule.target, following))
