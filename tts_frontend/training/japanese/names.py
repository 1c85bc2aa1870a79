"""How many of the people in the dictionaries bear each surname and given name."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from math import log1p
from statistics import fmean
from typing import NamedTuple

from tts_frontend.training.japanese.sources import USUAL_GIVEN_NAME, Listing
from tts_frontend.training.japanese.spelling import share_out

_PEOPLE = ("jmnedict.full", "sudachi.proper.人名-一般")
_SURNAMES = ("jmnedict.surname", "sudachi.proper.人名-姓")
_GIVEN_NAMES = ("jmnedict.given", "sudachi.proper.人名-名", USUAL_GIVEN_NAME)
_SOME_BEARERS, _MANY_BEARERS = 2, 12
# The dictionaries list the famous, few of whom bear the names that children get today.
_UNLISTED_BEARERS = 4


class Names(NamedTuple):
    """Bearers by spelling and reading. `cuts` holds the length of each full name's surname.

    `sounds` counts the given names in which a character is read in each way.
    """

    surnames: dict[str, Counter[str]]
    given: dict[str, Counter[str]]
    cuts: dict[str, int]
    sounds: Counter[tuple[str, str]]


def count_names(listings: Mapping[str, list[Listing]]) -> Names:
    names = Names(defaultdict(Counter), defaultdict(Counter), {}, Counter())
    for surface, rows in listings.items():
        for kana in dict.fromkeys(row.kana for row in rows if row.kind in _PEOPLE):
            if found := _cut(surface, kana, listings):
                length, surname = found
                names.surnames[surface[:length]][surname] += 1
                names.given[surface[length:]][kana[len(surname) :]] += 1
                names.cuts[surface] = length
        for kana in [row.kana for row in rows if row.kind == USUAL_GIVEN_NAME]:
            names.given[surface][kana] += _UNLISTED_BEARERS
    for surface, rows in listings.items():
        for kana in {row.kana for row in rows if row.kind in _GIVEN_NAMES}:
            bearers = names.given[surface][kana] if surface in names.given else 0
            for sound in zip(surface, share_out(surface, kana) or (), strict=False):
                names.sounds[sound] += 1 + bearers
    return Names(dict(names.surnames), dict(names.given), names.cuts, names.sounds)


def common_surnames(names: Names) -> set[str]:
    """A lone kanji begins so many other words that it must be a very common one."""
    return {
        surname
        for surname, bearers in names.surnames.items()
        if bearers.total() >= (_MANY_BEARERS if len(surname) == 1 else _SOME_BEARERS)
    }


def typicality(surface: str, kana: str, names: Names) -> float:
    """From 0 towards 1, how usual the characters' sounds are in given names."""
    cells = share_out(surface, kana) or [""] * len(surface)
    usual = fmean(log1p(names.sounds[sound]) for sound in zip(surface, cells, strict=True))
    return usual / (usual + 1)


def likeliest_given_name(
    surface: str, listings: Mapping[str, list[Listing]], names: Names
) -> Listing | None:
    rows = [row for row in listings[surface] if row.kind in _GIVEN_NAMES]
    return max(rows, key=lambda row: typicality(surface, row.kana, names), default=None)


def _cut(surface: str, kana: str, listings: Mapping[str, list[Listing]]) -> tuple[int, str] | None:
    for length in (2, 3, 1, 4):
        given = {row.kana for row in listings.get(surface[length:], ()) if row.kind in _GIVEN_NAMES}
        for row in listings.get(surface[:length], ()) if given else ():
            if row.kind in _SURNAMES and kana.removeprefix(row.kana) in given - {kana}:
                return length, row.kana
    return None
