"""Searches for the requests that cost a worker most, and measures what they do to other calls.

    python benchmarks/costly_requests.py DATA/jsut.train.tsv [--seconds 270] [--seed 0] [-v]

The file's second column gives the prose. It starts a daemon of its own on loopback, and needs
Linux. Listed cases come first, then mutations of the costliest. The costliest of all are then sent
again: with a deadline that passes in mid-work, beside other calls, and in turns with prose. Exits
with 1 if a figure is over its bound.
"""

import argparse
import math
import statistics
import sys
import time
from collections.abc import Callable, Iterable
from itertools import chain, zip_longest
from pathlib import Path
from random import Random
from typing import TypeVar

sys.path.append(str(Path(__file__).parents[1]))

from costly.cases import COMPARED, KNOWN_TO_BE_COSTLY, Case, first_cases, mutated
from costly.routes import SHAPES, request_for
from costly.target import TIMED_OUT, Cost, Target, Waits, start_target
from costly.texts import make_text

from tts_frontend.textfiles import read_lines

T = TypeVar("T")

#: Each call's deadline during the search.
TIME_CAP = 3.0
SHARE_OF_SEARCH = 0.65
PARENTS = 30
#: So many of the costliest Reads of each sort are timed again, so many times.
FINALISTS = 8
ROUNDS = 3
MOST_TIMES_PROSE = 5
MOST_MEGABYTES = 600
MOST_OVERRUN_MS = 200
MOST_WAIT_MS = Waits(health=100, short_read=100, longer_read=1000)


class Search:
    def __init__(self, target: Target, prose: list[str], seed: int, verbose: bool) -> None:
        self._target, self._prose, self._rng, self._verbose = target, prose, Random(seed), verbose
        self.costs: dict[Case, Cost] = {}
        self.overruns: dict[Case, float] = {}
        self.waits: dict[Case, Waits] = {}
        self.times_prose: dict[Case, float] = {}

    def cost(self, case: Case, seconds: float = TIME_CAP) -> Cost:
        """The request is new each time, so that no cache knows its words."""
        cost = self._target.cost(case.route, request_for(case, self._rng, self._prose), seconds)
        self._note(case, f"{cost.cpu * 1e3:.0f} ms {cost.memory / 1e6:.0f} MB {cost.outcome[:70]}")
        return cost

    def explore(self, until: float) -> None:
        listed = list(dict.fromkeys(first_cases(SHAPES)))
        for case in listed:
            if time.monotonic() > until and {one.route for one in self.costs} == set(SHAPES):
                print(f"no time for {len(listed) - len(self.costs)} listed cases; raise --seconds")
                break
            self.costs[case] = self.cost(case)
        while time.monotonic() < until:
            # Searches and batches may be long by right, so Reads get their own share of children.
            extras = self._rng.random() < 0.5
            reads = (one for one in self.costs if is_compared(one) and has_extras(one) == extras)
            parents = self._costliest(reads)[:PARENTS]
            parents += self._rng.sample(list(self.costs), PARENTS // 3)
            case = mutated(self._rng.choice(parents), SHAPES, self._rng)
            if case not in self.costs:
                self.costs[case] = self.cost(case)

    def compare_with_prose(self) -> None:
        """In turns with prose, since the machine's speed drifts by more than the cases differ."""
        reads = self._costliest(filter(is_compared, self.costs))
        for extras in (False, True):
            for case in [case for case in reads if has_extras(case) == extras][:FINALISTS]:
                self.times_prose[case] = statistics.median(self._ratio(case) for _ in range(ROUNDS))

    def _ratio(self, case: Case) -> float:
        cost = self.cost(case)
        self.cost(Case())  # Brings back the words that the case has pushed out of the caches.
        return math.inf if cost.outcome == TIMED_OUT else cost.cpu / self.cost(Case()).cpu

    def examine(self, until: float) -> None:
        """The costliest of each route, and then as many others as there is time for."""
        ranked = self._costliest(self.costs)
        by_route = [[case for case in ranked if case.route == route] for route in SHAPES]
        in_turns = filter(None, chain.from_iterable(zip_longest(*by_route)))
        known = KNOWN_TO_BE_COSTLY
        reads = filter(is_compared, ranked)
        mixed = filter(None, chain.from_iterable(zip_longest(in_turns, reads)))
        for case in dict.fromkeys(chain(known, [cases[0] for cases in by_route], mixed)):
            if time.monotonic() > until and {one.route for one in self.waits} == set(SHAPES):
                break
            self._examine(case)

    def _examine(self, case: Case) -> None:
        deadline = min(self.costs[case].cpu, 1.5) * self._rng.uniform(0.2, 0.9) + 0.01
        self.overruns[case] = max(self.cost(case, deadline).overrun, self.costs[case].overrun)
        request = request_for(case, self._rng, self._prose)
        copies = 2 if case.route.startswith("Find") else 1
        self.waits[case] = waits = self._target.waits(case.route, request, TIME_CAP, copies)
        shown = " ".join(f"{wait * 1e3:.0f}" for wait in waits)
        self._note(case, f"overrun {self.overruns[case] * 1e3:.0f} ms, waits {shown} ms")

    def _costliest(self, cases: Iterable[Case]) -> list[Case]:
        return sorted(cases, key=lambda case: -self.costs[case].cpu)

    def _note(self, case: Case, result: str) -> None:
        if self._verbose:
            print(f"{result} | {case}", file=sys.stderr, flush=True)


def is_compared(case: Case) -> bool:
    return case.route == "Read" and case.shape == 0 and case.length <= COMPARED


def has_extras(case: Case) -> bool:
    return case.rules is not None or bool({"hinted", "ssml"}.intersection(case.formats))


def is_write(case: Case) -> bool:
    """A write that has begun is finished, and reading waits until the dictionary is loaded."""
    return case.route in ("PutWords", "/page/words/put")


def peer_seconds(prose: list[str]) -> float | None:
    """What haqumei takes for as much prose, a sentence at a time."""
    try:
        import haqumei
    except ImportError:
        return None
    read, rng = haqumei.Haqumei().g2p_mapping_prosody, Random(0)
    times = []
    for _ in range(5):
        sentences = make_text("{prose}\n", COMPARED, rng, prose).splitlines()
        began = time.process_time()
        for sentence in sentences:
            read(sentence)
        times.append((time.process_time() - began) * COMPARED / sum(map(len, sentences)))
    return statistics.median(times)


def worst(what: str, results: dict[Case, T], measure: Callable[[T], float], bound: float) -> bool:
    """Prints the three worst, and says whether they are within the bound."""
    ranked = sorted(results, key=lambda case: -measure(results[case]))
    holds = measure(results[ranked[0]]) <= bound
    print(f"\n{what}: at most {bound}{'' if holds else '  TOO HIGH'}")
    for case in ranked[:3]:
        print(f"{measure(results[case]):10.1f}  {case}")
    return holds


def report(search: Search, prose_seconds: float, peer: float | None) -> bool:
    costs = search.costs
    print(f"{len(costs)} requests, {len(search.waits)} of them sent again")
    print(f"{COMPARED:,} characters of prose with accent: {prose_seconds * 1e3:.0f} ms", end="")
    print(f"; haqumei takes {peer * 1e3:.0f} ms\n" if peer else "\n")
    print(f"{'route':20}{'requests':>9}{'refused':>9}{'cut off':>9}{'most ms':>9}")
    for route in SHAPES:
        own = [cost for case, cost in costs.items() if case.route == route]
        cut_off = sum(cost.outcome == TIMED_OUT for cost in own)
        refused = sum(cost.outcome != "OK" for cost in own) - cut_off
        print(f"{route:20}{len(own):9}{refused:9}{cut_off:9}{max(c.cpu for c in own) * 1e3:9.0f}")
    plain = {case: times for case, times in search.times_prose.items() if not has_extras(case)}
    extra = {case: times for case, times in search.times_prose.items() if has_extras(case)}
    waits = {case: wait for case, wait in search.waits.items() if not is_write(case)}
    overruns = {case: over for case, over in search.overruns.items() if not is_write(case)}
    reloading = max(max(wait) for case, wait in search.waits.items() if is_write(case))
    print(f"\nThe longest wait while a large write is loaded: {reloading * 1e3:.0f} ms")
    faults = [case for case, cost in costs.items() if cost.outcome.startswith(("INTERNAL", "UNK"))]
    for case in faults:
        print(f"fault: {case}")
    return all([
        not faults,
        worst("A Read, in times prose", plain, float, MOST_TIMES_PROSE),
        worst("The same with hinted, ssml or rule sets", extra, float, MOST_TIMES_PROSE),
        worst("Private memory, MB", costs, lambda cost: cost.private / 1e6, MOST_MEGABYTES),
        worst("Memory with mapped files, MB", costs, lambda c: c.memory / 1e6, MOST_MEGABYTES),
        worst("Work past the deadline, ms", overruns, lambda s: s * 1e3, MOST_OVERRUN_MS),
        worst("Health check, ms", waits, lambda w: w.health * 1e3, MOST_WAIT_MS.health),
        worst("Short Read, ms", waits, lambda w: w.short_read * 1e3, MOST_WAIT_MS.short_read),
        worst("Read of 350, ms", waits, lambda w: w.longer_read * 1e3, MOST_WAIT_MS.longer_read),
    ])  # fmt: skip


def main() -> None:
    parser = argparse.ArgumentParser(description="Search for costly requests, on loopback.")
    parser.add_argument("file", help="TSV with sentences in its second column")
    parser.add_argument("--seconds", type=float, default=270)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("-v", "--verbose", action="store_true", help="print every request")
    arguments = parser.parse_args()
    began = time.monotonic()
    prose = [line.split("\t")[1] for line in read_lines(arguments.file) if line]
    peer = peer_seconds(prose)
    with start_target(prose) as target:
        search = Search(target, prose, arguments.seed, arguments.verbose)
        prose_seconds = statistics.median([search.cost(Case()).cpu for _ in range(6)][1:])
        search.explore(began + SHARE_OF_SEARCH * arguments.seconds)
        search.examine(began + arguments.seconds)
        search.compare_with_prose()
    sys.exit(0 if report(search, prose_seconds, peer) else 1)


if __name__ == "__main__":
    main()
