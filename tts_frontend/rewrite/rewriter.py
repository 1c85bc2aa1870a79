"""Applies rule sets to a word's readings."""

import re
from collections.abc import Sequence
from typing import Any

from tts_frontend.kana import PAUSES
from tts_frontend.pieces import Candidates, rank
from tts_frontend.rewrite.phones import JOIN, Phones, to_phones
from tts_frontend.rewrite.place import Place
from tts_frontend.rewrite.prefilter import compile_prefilter
from tts_frontend.rewrite.rule import RuleSet
from tts_frontend.rewrite.sites import SiteFinder
from tts_frontend.rewrite.variants import MOST_VARIANTS, variants_at

#: θ2: a variant that is no likelier than this is left out.
THRESHOLD = 0.1

# No word is this long, and the search is quadratic in the number of places that rules fit.
_LONGEST_WORD = 200
_EVEN_ODDS = 0.5
_PAUSE = re.compile(f"([{PAUSES}]+)")


class Rewriter:
    """Rule sets that work together. Immutable, so safe to share between threads.

    Every set looks at the standard reading. Where two sets make the same change in the same
    place, the earlier set gives the probability.
    """

    def __init__(self, sets: Sequence[RuleSet]) -> None:
        self.sets = tuple(sets)
        self.joins_particles = any(rule_set.joins_particles for rule_set in sets)
        self.by_word = any(rule_set.by_word for rule_set in sets)
        self.sounds_out = next((each.sounds_out for each in sets if each.sounds_out), 0.0)
        rules = [rule for rule_set in sets for rule in rule_set.rules]
        #: Whether any rule asks about the sounds of a neighbouring word.
        self.looks_across = any(JOIN in rule.window for rule in rules)
        windows = (rule.own_window for rule in rules if rule.probability)
        #: Finds nothing in kana that no rule can change.
        self.may_change = compile_prefilter(windows).search
        likely = (rule.own_window for rule in rules if rule.probability >= _EVEN_ODDS)
        #: The same for the rules whose change is at least as likely as not.
        self.may_overturn = compile_prefilter(likely).search
        self._sites = SiteFinder(sets).find

    def __reduce__(self) -> tuple[Any, ...]:
        # Its compiled parts cannot be pickled.
        return type(self), (self.sets,)

    def rewrite(
        self, candidates: Candidates, before: str = "", after: str = "", place: Place | None = None
    ) -> Candidates:
        """One word's readings with their variants; the same tuple if no rule applies.

        `before` and `after` are the kana of words that may be joined to this one. The threshold
        cuts among the variants of each reading, so a rare reading is not lost to it.
        """
        if not (before or after):
            for candidate in candidates:
                if self.may_change(candidate[0]):
                    break
            else:
                return candidates
        scored: list[tuple[str, float]] = []
        for kana, score in candidates:
            words = [place if place.kana == kana else place._replace(kana=kana)] if place else []
            variants = self.variants(kana, before, after, words)
            best = max(variants.values())
            scored += [(v, score * p) for v, p in variants.items() if p > THRESHOLD or p == best]
        return candidates if tuple(scored) == candidates else rank(scored)

    def variants(
        self, kana: str, before: str = "", after: str = "", words: Sequence[Place] = ()
    ) -> dict[str, float]:
        """Ways to say one reading, itself included, with probabilities and no threshold.

        `words` tile the reading. Without them it is one word, of which nothing is known.
        """
        is_alone = not (before or after) and len(words) <= 1
        if not 0 < len(kana) <= _LONGEST_WORD or (is_alone and not self.may_change(kana)):
            return {kana: 1.0}
        if _PAUSE.search(kana):
            return self._variants_between_pauses(kana, before, after)
        phones = to_phones(kana)
        neighbours = _neighbour(before, -1), _neighbour(after, 0)
        sites = self._sites(phones, *neighbours, words or [Place(kana)])
        return variants_at(sites, phones, kana) if sites else {kana: 1.0}

    def _variants_between_pauses(self, kana: str, before: str, after: str) -> dict[str, float]:
        head, pause, tail = _PAUSE.split(kana, maxsplit=1)
        tails = self.variants(tail, "", after).items()
        joined = (
            (first + pause + rest, p * q)
            for first, p in self.variants(head, before).items()
            for rest, q in tails
        )
        return dict(rank(joined, MOST_VARIANTS))


def _neighbour(kana: str, side: int) -> Phones:
    """The phones of a neighbour's first (0) or last (-1) stretch between pauses."""
    return to_phones(_PAUSE.split(kana)[side]) if kana else ()
