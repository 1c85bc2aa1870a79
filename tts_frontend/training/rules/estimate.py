"""From counts of spoken words to rules, backing off from long contexts to short ones."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Set
from dataclasses import dataclass, field
from typing import NamedTuple

from tts_frontend.progress import progress
from tts_frontend.rewrite.phones import Phones, can_be_said, to_phones
from tts_frontend.rewrite.rule import LONGEST_CHANGE, LONGEST_CONTEXT, Rule
from tts_frontend.training.rules.align import closest, find_changes
from tts_frontend.training.rules.tally import Tally, Use

Context = tuple[Phones, Phones]
_Owners = dict[Context, list[Context]]


@dataclass(slots=True)
class _Evidence:
    """What became of one phone sequence, by its full context."""

    seen: Counter[Context] = field(default_factory=Counter)
    #: For each target and context, the words that show the change, with their counts.
    changed: dict[Phones, dict[Context, Counter[Use]]] = field(default_factory=dict)


class Thresholds(NamedTuple):
    """θ1, θ2, and the number of different words that must show a rule."""

    min_count: int = 20
    min_probability: float = 0.1
    min_words: int = 1

    def admit(self, words: Counter[Use], seen: int) -> bool:
        return (
            words.total() >= self.min_probability * seen - 1e-9
            and len({use.standard for use in words}) >= self.min_words
        )


def estimate_rules(tally: Tally, thresholds: Thresholds) -> list[Rule]:
    """Rules and their exceptions, the commonest changes first."""
    evidence = _count_changes(tally, least=thresholds.min_count * thresholds.min_probability)
    _count_sources(tally, evidence)
    groups = [
        sorted(rules, key=_commonest_first)
        for source, found in progress(evidence.items(), "Backing off")
        for rules in _rules_by_target(source, found, thresholds, tally)
    ]
    groups.sort(key=lambda rules: (-sum(r.changed for r in rules if r.probability), rules))
    return [rule for rules in groups for rule in rules]


def _rules_by_target(
    source: Phones, found: _Evidence, thresholds: Thresholds, tally: Tally
) -> Iterator[list[Rule]]:
    adopted, owners = _back_off(found.seen, thresholds.min_count)
    for target, changed in found.changed.items():
        shown: dict[Context, Counter[Use]] = defaultdict(Counter)
        for full, words in changed.items():
            for context in owners.get(full, ()):
                shown[context].update(words)
        ruled = {
            context: _rule((source, target, *context), adopted[context], words, tally)
            for context, words in shown.items()
            if thresholds.admit(words, adopted[context])
        }
        exceptions = [
            Rule(source, target, *context, 0.0, adopted[context], shown[context].total())
            for context in _exceptions(ruled.keys(), owners)
        ]
        rules = [*ruled.values(), *exceptions]
        yield [rule for rule in rules if can_be_said(rule.left + target + rule.right)]


def _count_changes(tally: Tally, least: float) -> dict[Phones, _Evidence]:
    """Every change, but for those too rare to make a rule in any context."""
    found: dict[tuple[Phones, Phones], dict[Context, Counter[Use]]] = {}
    for use in progress(tally.spellings, "Aligning phones"):
        standard = to_phones(use.standard)
        padded, shift = (*use.head, *standard, *use.tail), len(use.head)
        for start, end, target in find_changes(standard, to_phones(use.spoken)):
            if max(end - start, len(target)) <= LONGEST_CHANGE:
                contexts = found.setdefault((standard[start:end], target), defaultdict(Counter))
                contexts[_context(padded, start + shift, end + shift)][use] += tally.counts[use]
    evidence: dict[Phones, _Evidence] = {}
    for (source, target), contexts in found.items():
        if sum(words.total() for words in contexts.values()) >= least - 1e-9:
            evidence.setdefault(source, _Evidence()).changed[target] = contexts
    return evidence


def _count_sources(tally: Tally, evidence: dict[Phones, _Evidence]) -> None:
    """C(q|c) of equation 1, for every q that ever changes and every full context c."""
    readings: Counter[tuple[Phones, str, Phones]] = Counter()
    for use, count in tally.counts.items():
        readings[use.head, use.standard, use.tail] += count
    prefixes = {source[:length] for source in evidence for length in range(len(source) + 1)}
    for (head, standard, tail), count in progress(readings.items(), "Counting contexts"):
        padded = (*head, *to_phones(standard), *tail)
        for start in range(len(head), len(padded) - len(tail) + 1):
            end = start
            while (source := padded[start:end]) in prefixes:
                if source in evidence:
                    evidence[source].seen[_context(padded, start, end)] += count
                end += 1


def _context(padded: Phones, start: int, end: int) -> Context:
    return padded[max(start - LONGEST_CONTEXT, 0) : start], padded[end : end + LONGEST_CONTEXT]


def _shortened(context: Context, length: int) -> Iterator[Context]:
    """The ways to keep so many of a context's phones: R21 and R12 for three."""
    left, right = context
    for kept in range(max(length - len(right), 0), min(length, len(left)) + 1):
        yield left[len(left) - kept :], right[: length - kept]


def _back_off(seen: Counter[Context], min_count: int) -> tuple[Counter[Context], _Owners]:
    """The contexts that are seen often enough, and those that each full context counts for.

    Equation 2: what a longer context has taken no longer counts for a shorter one.
    """
    adopted: Counter[Context] = Counter()
    owners: _Owners = {}
    remaining = list(seen)
    for length in range(2 * LONGEST_CONTEXT, -1, -1):
        level: dict[Context, list[Context]] = defaultdict(list)
        for full in remaining:
            for context in _shortened(full, length):
                level[context].append(full)
        for context, covered in level.items():
            if (count := sum(map(seen.__getitem__, covered))) >= min_count:
                adopted[context] = count
                for full in covered:
                    owners.setdefault(full, []).append(context)
        remaining = [full for full in remaining if full not in owners]
    return adopted, owners


def _rule(
    shape: tuple[Phones, Phones, Phones, Phones], seen: int, words: Counter[Use], tally: Tally
) -> Rule:
    changed = words.total()

    def plainest(use: Use) -> tuple[int, int, int, Use]:
        return -words[use], closest((use.standard,), use.spoken).distance, len(use.standard), use

    example = tally.example(min(words, key=plainest))
    kinds = tuple(sorted({kind for use in words for kind in tally.kinds.get(use, ())}))
    return Rule(*shape, float(f"{changed / seen:.4g}"), seen, changed, example, kinds)


def _exceptions(ruled: Set[Context], owners: _Owners) -> set[Context]:
    """The contexts with no rule of their own that a rule with less context would reach into."""
    shortest = min((len(left) + len(right) for left, right in ruled), default=2 * LONGEST_CONTEXT)
    exceptions: set[Context] = set()
    for full, contexts in owners.items() if shortest < 2 * LONGEST_CONTEXT else ():
        lengths = range(shortest, len(contexts[0][0]) + len(contexts[0][1]))
        if lengths and ruled.isdisjoint(contexts) and exceptions.isdisjoint(contexts):
            shorter = (context for length in lengths for context in _shortened(full, length))
            if not ruled.isdisjoint(shorter):
                exceptions.add(contexts[0])
    return exceptions


def _commonest_first(rule: Rule) -> tuple[int, int, Rule]:
    return -rule.changed, -rule.seen, rule
