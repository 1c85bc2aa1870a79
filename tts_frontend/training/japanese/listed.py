"""Entries before they are weighed, and those that need no mining: addresses and labelled words."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from tts_frontend.kana import mark_long_vowels
from tts_frontend.readers.japanese.entries import Family
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.japanese.addresses import listed_addresses
from tts_frontend.training.japanese.labels import NOT_A_COMPOUND, labelled_compounds
from tts_frontend.training.japanese.spelling import folded, pronounce, share_out

_LONGEST_COUNTED = 6
# In log odds. Too few of these occur in the training text for their whole worth to be learned.
_WORTH = {"noun.labelled": 2.0, "phrase.labelled": 2.0, "address.town": 3.0}


class Listed(NamedTuple):
    """`cells` is as a record has it. `traits` are its features apart from context."""

    spelling: str
    cells: str
    source: str
    traits: tuple[str, ...]

    @property
    def kana(self) -> str:
        return self.cells.replace("|", "").replace(" ", "")

    @property
    def prior(self) -> float:
        return _WORTH.get(self.source, 0.0)


def entry_of(names: Sequence[tuple[str, list[str]]], source: str, traits: Iterable[str]) -> Listed:
    """`names` holds the spelling and the cells of each name in it."""
    spelling = "".join([name for name, _ in names])
    cells = " ".join(["|".join(cells) for _, cells in names])
    length = f"{min(len(spelling), _LONGEST_COUNTED)} characters"
    return Listed(spelling, cells, source, ("bias", length, *traits))


def address_entries() -> Iterator[Listed]:
    for address, level in listed_addresses():
        names = [
            (name, pronounce(name, kana) or [mark_long_vowels(kana), *[""] * (len(name) - 1)])
            for name, kana in address
        ]
        yield entry_of(names, f"{Family.ADDRESS}.{level}", ())


def heard_entries(heard: Mapping[str, list[str]]) -> Iterator[Listed]:
    for spelling, readings in heard.items():
        for kana in readings:
            cells = share_out(spelling, kana) or [kana, *[""] * (len(spelling) - 1)]
            yield entry_of([(spelling, cells)], f"{_family(spelling)}.heard", ())


def gather(mined: Iterable[Listed], heard: Mapping[str, list[str]]) -> dict[str, list[Listed]]:
    """By spelling. The labelled table overrules the dictionaries, and an address the mined."""
    entries: dict[str, list[Listed]] = {}
    for entry in mined:
        entries.setdefault(entry.spelling, []).append(entry)
    for spelling, kana in labelled_compounds().items():
        entries.pop(spelling, None)
        if kana != NOT_A_COMPOUND and (cells := pronounce(spelling, kana, is_phrase=True)):
            entries[spelling] = [entry_of([(spelling, cells)], f"{_family(spelling)}.labelled", ())]
    for entry in address_entries():
        others = entries.get(entry.spelling, [])
        words = [one for one in others if one.source.startswith(Family.NOUN)]
        entries[entry.spelling] = [entry, *(one for one in words if one.kana != entry.kana)]
    for entry in heard_entries(heard):
        others = entries.setdefault(entry.spelling, [])
        if folded(entry.kana) not in [folded(one.kana) for one in others]:
            others.append(entry)
    return entries


def _family(spelling: str) -> Family:
    return Family.NOUN if tag(spelling)[-1].pos1 in ("名詞", "接尾辞", "記号") else Family.PHRASE
