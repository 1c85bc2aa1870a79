"""The one decision among cuts: MeCab's words, its near paths and our entries.

A cut's log odds are the sum of its detours' scores, so MeCab's own has 0. Detours that overlap make
a region, whose cuts are weighed together and apart from all others.
"""

from collections.abc import Iterator
from math import exp
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.progress import Work, spend
from tts_frontend.readers.japanese.detour_features import detour_score
from tts_frontend.readers.japanese.detours import Detour, detours_from, may_branch
from tts_frontend.readers.japanese.passage import Passage

_HOPELESS: Final = -5.0
_BEAM: Final = 8
# Each cut is copied as it grows, so a chain of overlaps is not followed for ever.
_MOST_WORDS: Final = 48


@mypyc_attr(acyclic=True)
class Cut:
    def __init__(self, detours: list[Detour], score: float) -> None:
        self.detours: Final = detours
        self.score: Final = score
        self.probability = 1.0


@mypyc_attr(acyclic=True)
class Region:
    """The words from `start` up to `end`, and the ways to cut them, the likeliest first."""

    def __init__(self, start: int, end: int, cuts: list[Cut]) -> None:
        self.start: Final = start
        self.end: Final = end
        self.cuts: Final = cuts


def region_at(passage: Passage, start: int, stop: int, beam: int = _BEAM) -> Region | None:
    """The region that begins at a word, if any detour does. It ends before word `stop`."""
    stop = min(stop, start + _MOST_WORDS)
    while not passage.starts_step(stop):
        stop += 1
    leaving: dict[int, list[Detour]] = {}
    index, end = start, start + 1
    while index < end:
        following = passage.step_after(index)
        if may_branch(passage.plans, index) and (detours := _weighed(passage, index, stop)):
            leaving[index] = detours
            for detour in detours:
                end = max(end, detour.end)
        index = following
    return Region(start, end, _best_cuts(passage, start, end, leaving, beam)) if leaving else None


def regions_of(passage: Passage, index: int, stop: int, beam: int = _BEAM) -> Iterator[Region]:
    while index < stop:
        region = region_at(passage, index, stop, beam) if may_branch(passage.plans, index) else None
        if region:
            yield region
        index = region.end if region else passage.step_after(index)


def _weighed(passage: Passage, index: int, stop: int) -> list[Detour]:
    detours = detours_from(passage, index, stop)
    if detours:
        spend(Work.CHOICES, len(detours))
    for detour in detours:
        detour.score = detour_score(passage, detour)
    return [detour for detour in detours if detour.score > _HOPELESS]


def _best_cuts(
    passage: Passage, start: int, end: int, leaving: dict[int, list[Detour]], beam: int
) -> list[Cut]:
    arriving: dict[int, list[Cut]] = {start: [Cut([], 0.0)]}
    index = start
    while index < end:
        cuts = _likeliest(arriving[index], beam)
        for detour in leaving.get(index, []):
            longer = [Cut([*cut.detours, detour], cut.score + detour.score) for cut in cuts]
            arriving.setdefault(detour.end, []).extend(longer)
        index = passage.step_after(index)
        arriving.setdefault(index, []).extend(cuts)
    cuts = _likeliest(arriving[end], beam)
    total = 0.0
    for cut in cuts:
        total += exp(cut.score - cuts[0].score)
    for cut in cuts:
        cut.probability = exp(cut.score - cuts[0].score) / total
    return cuts


def _likeliest(cuts: list[Cut], beam: int) -> list[Cut]:
    if len(cuts) == 1:
        return cuts
    best: list[Cut] = []
    for cut in cuts:
        place = len(best)
        while place and best[place - 1].score < cut.score:
            place -= 1
        if place < beam:
            best.insert(place, cut)
    return best[:beam]
