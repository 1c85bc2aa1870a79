"""Mines the compounds and names that reading word by word gets wrong, or is unsure of."""

import re
from collections import defaultdict
from math import prod
from typing import NamedTuple

from tts_frontend.kana import devoiced, fold
from tts_frontend.progress import progress
from tts_frontend.readers.japanese.choice import choose
from tts_frontend.readers.japanese.compounds import LONGEST_SPELLING, REVIEWED
from tts_frontend.readers.japanese.plan import plans_of
from tts_frontend.tagging.old_forms import modernize
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.labels import NOT_A_COMPOUND, reviewed_compounds
from tts_frontend.training.japanese.sources import Listing
from tts_frontend.training.japanese.spelling import pronounce

# How far each source is believed when they disagree.
_VOTES = {
    "jmdict.common": 20.0, "jmdict.plain": 8.0, "jmdict.kana": 4.0, "sudachi.common": 5.0,
    "jmdict.rare": 1.5, "sudachi.proper": 1.2,
}  # fmt: skip
_NOUN = re.compile(r"noun|名詞|proper|jmnedict\.(?!thing)")
# Reading word by word must be this sure of the listed reading for the entry to be left out.
_SURE_FOR_WORDS, _SURE_FOR_NAMES = 0.9, 0.5
# In log odds. Too few reviewed compounds occur in the corpora for their worth to be learned.
_WORTH_OF_REVIEW = 2.5


class Mined(NamedTuple):
    """`cells` holds the kana of each character. `prior` adds to the learned log odds."""

    cells: list[str]
    source: str
    traits: tuple[str, ...]
    prior: float = 0.0


def mine_compounds(inventory: Inventory) -> dict[str, Mined]:
    mined = {}
    for surface, listings in progress(inventory.listings.items(), "mining compounds"):
        usable = len(surface) <= LONGEST_SPELLING and modernize(surface) == surface
        if usable and (entry := _mine(surface, listings)):
            mined[surface] = entry
    return mined


def review(mined: dict[str, Mined]) -> None:
    """Let the model-labelled table overrule the dictionaries."""
    for spelling, kana in reviewed_compounds().items():
        mined.pop(spelling, None)
        if kana != NOT_A_COMPOUND and (cells := pronounce(spelling, kana, is_phrase=True)):
            mined[spelling] = Mined(cells, REVIEWED, ("noun", "alone"), _WORTH_OF_REVIEW)


def _mine(surface: str, listings: list[Listing]) -> Mined | None:
    is_word = listings[0].kind.startswith(("jmdict", "sudachi.common"))
    # A word is also tried after a noun, which MeCab cuts and tags differently.
    frames = ["、", "の", "本部"] if listings[0].kind.startswith("jmdict") else ["、"]
    readings = [found for lead in frames if (found := _read_by_word(lead, surface))]
    if not readings:
        return None
    listing, votes = _most_believed(listings)
    listed = fold(listing.kana)
    by_word, sureness = min(readings, key=lambda found: (found[0] == listed, found[1]))
    if by_word == listed and sureness >= (_SURE_FOR_WORDS if is_word else _SURE_FOR_NAMES):
        return None
    ours_too = by_word != listed and by_word in votes
    if (ours_too and not is_word) or _is_stray_inflection(listing):
        return None
    cells = pronounce(surface, listing.kana, is_phrase=not _NOUN.search(listing.kind))
    if cells is None:
        return None
    dictionaries = {row.kind.split(".")[0] for row in listings if fold(row.kana) == listed}
    traits = (
        *listing.kind.split(".")[2:3],
        f"in {len(dictionaries)} dictionaries",
        "alone" if len(votes) == 1 else "ours is listed" if ours_too else "one of many",
        _difference(by_word, listed),
    )
    return Mined(cells, _source(listing), traits)


def _source(listing: Listing) -> str:
    return ".".join(listing.kind.split(".")[:2])


def _difference(ours: str, listed: str) -> str:
    if ours == listed:
        return "same"
    return "voicing" if list(map(devoiced, ours)) == list(map(devoiced, listed)) else "new"


def _is_stray_inflection(listing: Listing) -> bool:
    """Of the verb forms that Sudachi lists, many (上が) are far likelier a noun and particle."""
    return listing.kind.endswith(("動詞", "形容詞")) and (
        len(listing.surface) < 4 or tag(listing.surface)[-1].pos1 not in ("動詞", "形容詞")
    )


def _read_by_word(lead: str, surface: str) -> tuple[str, float] | None:
    """The folded reading and its probability, if MeCab cuts the spelling into several words."""
    plans = plans_of(tag(f"{lead}{surface}を"))
    inside = range(1, len(plans) - 1)
    if len(inside) < 2 or (plans[0].surface, plans[-1].surface) != (lead, "を"):
        return None
    # One word with its particles (後に, その後) is better left to word choice.
    if not plans[1].leads or sum(p.leads and p.word.pos1 != "連体詞" for p in plans[1:-1]) < 2:
        return None
    best = [choose(plans, index)[0][0] for index in inside]
    sureness = prod(score for _, score in best)
    if any(plans[index].foreign for index in inside):
        sureness = min(sureness, _SURE_FOR_NAMES)  # The number reader would take it otherwise.
    return fold("".join(kana for kana, _ in best)), sureness


def _most_believed(listings: list[Listing]) -> tuple[Listing, dict[str, float]]:
    votes: dict[str, float] = defaultdict(float)
    for (kana, kind), row in {(fold(row.kana), row.kind): row for row in listings}.items():
        vote = _VOTES.get(_source(row), 1.0)
        votes[kana] += vote / 4 if kind.endswith(".other") else vote
    best = max(votes, key=votes.__getitem__)
    return next(row for row in listings if fold(row.kana) == best), votes
