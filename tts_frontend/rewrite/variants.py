"""The ways to say a reading, given the places where rules fit it."""

from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.progress import Work, spend
from tts_frontend.rewrite.phones import Phones, to_kana
from tts_frontend.rewrite.sites import Site

MOST_VARIANTS: Final = 64

# From so many on, the variants of one reading cost as much as several readings do.
_MANY_VARIANTS: Final = 16


@mypyc_attr(acyclic=True)
class _Changes:
    """A change, and those that were made before it."""

    def __init__(self, site: Site, earlier: "_Changes | None") -> None:
        self.site: Final = site
        self.earlier: Final = earlier


@mypyc_attr(acyclic=True)
class _Entry:
    """A variant on its way."""

    def __init__(self, probability: float, changes: _Changes | None) -> None:
        self.probability: Final = probability
        self.changes: Final = changes


def variants_at(sites: list[Site], phones: Phones, kana: str) -> dict[str, float]:
    variants: dict[str, float] = {}
    for entry in _combine(sites):
        # Changes that are each fine may together leave something that kana cannot write.
        said = (to_kana(_apply(phones, entry.changes)) if entry.changes else None) or kana
        variants[said] = variants.get(said, 0.0) + entry.probability
    return variants


def _combine(sites: list[Site]) -> list[_Entry]:
    """Equations 3 and 4: each rule moves its share of an entry's probability to a new entry."""
    entries = [_Entry(1.0, None)]
    for site in sites:
        spend(Work.RULE_TRIES, len(entries) // _MANY_VARIANTS)
        share = site.probability
        grown: list[_Entry] = []
        for entry in entries:
            if _clashes(site, entry.changes):
                grown.append(entry)
                continue
            if share < 1.0:
                grown.append(_Entry(entry.probability * (1.0 - share), entry.changes))
            grown.append(_Entry(entry.probability * share, _Changes(site, entry.changes)))
        if len(grown) > MOST_VARIANTS:
            grown = sorted(grown, key=_unlikeliness)[:MOST_VARIANTS]
        entries = grown
    return entries


def _unlikeliness(entry: _Entry) -> float:
    return -entry.probability


def _clashes(site: Site, changes: _Changes | None) -> bool:
    while changes is not None:
        other = changes.site
        # Two insertions in one gap have no width, yet exclude each other.
        is_same = site.start == other.start and site.end == other.end
        if is_same or (site.start < other.end and other.start < site.end):
            return True
        changes = changes.earlier
    return False


def _apply(phones: Phones, changes: _Changes | None) -> list[str]:
    sites: list[Site] = []
    while changes is not None:
        sites.append(changes.site)
        changes = changes.earlier
    said = list(phones)
    # From the end, so that a change moves none that is still to be made.
    for site in sorted(sites, key=_span, reverse=True):
        said[site.start : site.end] = site.target
    return said


def _span(site: Site) -> tuple[int, int]:
    return site.start, site.end
