"""Finds the words of UniDic that may as well be two side by side, as in 夜目が冴える."""

from typing import NamedTuple

from tts_frontend.readers.japanese.kinds import INFLECTED
from tts_frontend.readers.japanese.marks import LAST_SPLIT
from tts_frontend.script import has_kanji
from tts_frontend.training.japanese.frequency import commonness, commonness_as_stem
from tts_frontend.training.japanese.inventory import Inventory

# The decimal logarithm of how much commoner the word must be than its halves meeting by chance.
_LEAST_ODDS = -1.5


class Split(NamedTuple):
    position: int
    traits: tuple[str, ...]


def find_splits(inventory: Inventory) -> dict[str, Split]:
    splits = {}
    for surface, entries in inventory.entries.items():
        odds = {
            at: commonness(surface[:at]) + commonness_as_stem(surface[at:]) - commonness(surface)
            for at in range(1, min(len(surface), LAST_SPLIT + 1))
            if has_kanji(surface[at]) and has_kanji(surface[:at]) and surface[at] != "々"
        }
        at = max(odds, key=odds.__getitem__, default=0)
        is_inflected = all(entry.features.pos1 in INFLECTED for entry in entries)
        if at and odds[at] >= _LEAST_ODDS and not is_inflected:
            features = entries[0].features
            band = f"split odds {min(round(odds[at] * 2), 6)}"
            listed = any(
                row.kind.startswith("jmdict") for row in inventory.listings.get(surface, ())
            )
            sort = f"split of {features.pos1} {features.pos2} {features.origin} {listed}"
            splits[surface] = Split(at, ("split", band, sort, f"split {surface}"))
    return splits
