"""Where a speaker breathes in a long stretch with no punctuation."""

from typing import Final

from tts_frontend.accent.decisions import Decision

_SHORTEST_BREATH: Final = 6


def breaths(decisions: list[Decision], longest: int) -> list[int]:
    """The indexes of the phrases that a breath comes before."""
    found: list[int] = []
    start = 0
    for end in range(len(decisions) + 1):
        if end == len(decisions) or not decisions[end].length:
            _part(decisions, start, end, longest, found)
            start = end + 1
    return found


def _part(decisions: list[Decision], start: int, end: int, longest: int, found: list[int]) -> None:
    """At the likeliest place, with a leaning to the middle; and then each half again."""
    total = 0
    for at in range(start, end):
        total += decisions[at].length
    if total <= longest:
        return
    best, best_odds, before = 0, 0.0, 0
    for at in range(start + 1, end):
        before += decisions[at - 1].length
        shorter = min(before, total - before)
        odds = decisions[at].breath_odds * min(shorter, longest // 2)
        if shorter >= _SHORTEST_BREATH and odds > best_odds:
            best, best_odds = at, odds
    if best:
        found.append(best)
        _part(decisions, start, best, longest, found)
        _part(decisions, best, end, longest, found)
