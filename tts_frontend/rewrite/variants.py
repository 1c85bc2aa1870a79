"""The ways to say a reading, given the places where rules fit it."""

from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.progress import checkpoint
from tts_frontend.rewrite.phones import Phones, to_kana
from tts_frontend.rewrite.sites import Site

MOST_VARIANTS: Final = 64


@mypyc_attr(acyclic=True)
class _Entry:
    """A variant on its way: its probability and the changes made so far."""

    def __init__(self, probability: float, sites: list[Site]) -> None:
        self.probability: Final = probability
        self.sites: Final = sites


def variants_at(sites: list[Site], phones: Phones, kana: str) -> dict[str, float]:
    variants: dict[str, float] = {}
    for entry in _combine(sites):
        # Changes that are each fine may together leave something that kana cannot write.
        said = (to_kana(_apply(phones, entry.sites)) if entry.sites else None) or kana
        variants[said] = variants.get(said, 0.0) + entry.probability
    return variants


def _combine(sites: list[Site]) -> list[_Entry]:
    """Equations 3 and 4: each rule moves its share of an entry's probability to a new entry."""
    entries = [_Entry(1.0, [])]
    for site in sites:
        checkpoint()
        share = site.probability
        grown: list[_Entry] = []
        for entry in entries:
            if any(_overlap(site, other) for other in entry.sites):
                grown.append(entry)
                continue
            if share < 1.0:
                grown.append(_Entry(entry.probability * (1.0 - share), entry.sites))
            grown.append(_Entry(entry.probability * share, _with_site(entry.sites, site)))
        if len(grown) > MOST_VARIANTS:
            grown = sorted(grown, key=_unlikeliness)[:MOST_VARIANTS]
        entries = grown
    return entries


def _unlikeliness(entry: _Entry) -> float:
    return -entry.probability


def _overlap(one: Site, other: Site) -> bool:
    # Two insertions in one gap have no width, yet exclude each other.
    is_same = one.start == other.start and one.end == other.end
    return is_same or (one.start < other.end and other.start < one.end)


def _with_site(sites: list[Site], new: Site) -> list[Site]:
    """From the last in the word to the first, so that applying one moves none that follows."""
    place = 0
    for site in sites:
        if site.start > new.start or (site.start == new.start and site.end > new.end):
            place += 1
    grown = sites.copy()
    grown.insert(place, new)
    return grown


def _apply(phones: Phones, sites: list[Site]) -> list[str]:
    said = list(phones)
    for site in sites:
        said[site.start : site.end] = site.target
    return said
