"""Finds the places in a reading where rules apply."""

from collections.abc import Sequence
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.rewrite.kinds import Traits, parse_kind
from tts_frontend.rewrite.phones import EDGE, JOIN, Phones, can_be_said, to_phones
from tts_frontend.rewrite.place import Place, Tie
from tts_frontend.rewrite.rule import Rule, RuleSet

_AT_EDGE: Final[list[str]] = [EDGE]


@mypyc_attr(acyclic=True)
class Site:
    """A rule's change to phones `start` to `end` of a reading."""

    def __init__(self, start: int, end: int, target: Phones, probability: float) -> None:
        self.start: Final = start
        self.end: Final = end
        self.target: Final = target
        self.probability: Final = probability


class _Ranked:
    """A rule, ready to be tried. Of two that fit, the one of lower `rank` comes first."""

    def __init__(self, rule: Rule, rank: int, owner: int, joins_particles: bool) -> None:
        self.rank: Final = rank
        #: The index of its set.
        self.owner: Final = owner
        self.joins_particles: Final = joins_particles
        self.source: Final[Phones] = rule.source
        self.target: Final[Phones] = rule.target
        self.probability: Final[float] = float(rule.probability)
        self.left_length: Final[int] = len(rule.left)
        # A rule for an edge stays out of compounds. An exception holds wherever its word is.
        self._wants_start: Final[bool] = rule.probability != 0 and rule.left[:1] == (EDGE,)
        self._wants_end: Final[bool] = (
            rule.probability != 0 and rule.right[-1:] == (EDGE,) and JOIN not in rule.right
        )
        self._words: Final[frozenset[str]] = frozenset(rule.words)
        self._kinds: Final[list[Traits]] = [parse_kind(kind) for kind in rule.kinds]

    def fits(self, word: Place) -> bool:
        if self._wants_start and word.left is Tie.BOUND:
            return False
        if self._wants_end and word.right is Tie.BOUND:
            return False
        if self._words and self._words.isdisjoint(word.names):
            return False
        traits = word.traits
        return not self._kinds or traits is None or any(kind <= traits for kind in self._kinds)


class _Node:
    """Of a trie of windows, with the rules whose windows end here."""

    def __init__(self) -> None:
        self.next: Final[dict[str, _Node]] = {}
        self.rules: Final[list[_Ranked]] = []


@mypyc_attr(acyclic=True)
class _Match:
    def __init__(self, rule: _Ranked, start: int) -> None:
        self.rule: Final = rule
        self.start: Final = start


class SiteFinder:
    """Tries of the windows of all sets' rules, so that a word is searched once."""

    def __init__(self, sets: Sequence[RuleSet]) -> None:
        self._for_readings: Final = _Node()
        self._for_words: Final = _Node()
        rank = 0
        for owner, rule_set in enumerate(sets):
            for rule in sorted(rule_set.rules, key=lambda rule: rule.precedence, reverse=True):
                node = self._for_words if rule_set.by_word else self._for_readings
                for phone in rule.window:
                    node = node.next.setdefault(phone, _Node())
                node.rules.append(_Ranked(rule, rank, owner, rule_set.joins_particles))
                rank += 1

    def find(
        self, phones: Phones, before: Phones, after: Phones, words: Sequence[Place]
    ) -> list[Site]:
        """The rule that governs each possible change, in order of precedence.

        `words` tile the phones. `before` and `after` are for the sets that join particles.
        """
        matches = self._in_reading(phones, before, after) if self._for_readings.next else []
        offset = 0
        for word in words if self._for_words.next else ():
            own = phones if len(words) == 1 else to_phones(word.kana)
            matches += self._in_word(word, own, offset)
            offset += len(own)
        if len(matches) > 1:
            matches.sort(key=_precedence)
        return [site for site in _governing(matches) if _leaves_a_word(site, phones)]

    def _in_reading(self, phones: Phones, before: Phones, after: Phones) -> list[_Match]:
        """The word may be one of its own or part of a longer one, on either side."""
        heads = [_AT_EDGE, [EDGE, *before]] if before else [_AT_EDGE]
        tails = [_AT_EDGE, [*after, EDGE]] if after else [_AT_EDGE]
        found: list[_Match] = []
        for head in heads:
            for tail in tails:
                is_alone = head is _AT_EDGE and tail is _AT_EDGE
                matches = _matches(self._for_readings, head, phones, tail)
                found += [match for match in matches if is_alone or match.rule.joins_particles]
        return found

    def _in_word(self, word: Place, phones: Phones, offset: int) -> list[_Match]:
        heads, tails = [_AT_EDGE], [_AT_EDGE]
        if word.left is not Tie.FREE:
            heads.append([*to_phones(word.before), JOIN])
        if word.right is not Tie.FREE:
            tails.append([JOIN, *to_phones(word.after), EDGE])
        return [
            _Match(match.rule, offset + match.start)
            for head in heads
            for tail in tails
            for match in _matches(self._for_words, head, phones, tail)
            if match.rule.fits(word)
        ]


def _matches(root: _Node, head: list[str], phones: Phones, tail: list[str]) -> list[_Match]:
    """With a joined head or tail, only those that reach into it, since others are found without."""
    padded = [*head, *phones, *tail]
    end_of_word = len(head) + len(phones)
    matches: list[_Match] = []
    for first in range(end_of_word + 1 if head is _AT_EDGE else len(head)):
        node, position = root.next.get(padded[first]), first + 1
        while node is not None:
            if tail is _AT_EDGE or position > end_of_word:
                for rule in node.rules:
                    start = first + rule.left_length - len(head)
                    if 0 <= start <= len(phones) - len(rule.source):
                        matches.append(_Match(rule, start))
            node = node.next.get(padded[position]) if position < len(padded) else None
            position += 1
    return matches


def _precedence(match: _Match) -> tuple[int, int]:
    return match.rule.rank, match.start


def _governing(matches: list[_Match]) -> list[Site]:
    """For each change its first rule, unless an exception of that rule's set comes before."""
    sites: list[Site] = []
    earlier: dict[int, list[_Ranked]] = {}
    for match in matches:
        rule, start = match.rule, match.start
        here = earlier.setdefault(start, [])
        if any(_overrules(other, rule) for other in here):
            continue
        here.append(rule)
        if rule.probability:
            sites.append(Site(start, start + len(rule.source), rule.target, rule.probability))
    return sites


def _overrules(earlier: _Ranked, rule: _Ranked) -> bool:
    is_same_change = earlier.source == rule.source and earlier.target == rule.target
    return is_same_change and (earlier.probability != 0.0 or earlier.owner == rule.owner)


def _leaves_a_word(site: Site, phones: Phones) -> bool:
    start, end = site.start, site.end
    if not site.target and end - start == len(phones):
        return False
    following = phones[end] if end < len(phones) else EDGE
    return can_be_said((*phones[max(start - 1, 0) : start], *site.target, following))
