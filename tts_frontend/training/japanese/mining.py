"""Mines the words that reading word by word gets wrong or is unsure of, or that MeCab may miss."""

import re
from bisect import bisect
from collections.abc import Iterator
from math import prod
from typing import NamedTuple

from tts_frontend.kana import devoiced, fold
from tts_frontend.progress import progress
from tts_frontend.readers.japanese.choice import choose
from tts_frontend.readers.japanese.entries import Family
from tts_frontend.readers.japanese.plan import Plan, plans_of
from tts_frontend.script import KANJI
from tts_frontend.tagging.old_forms import modernize
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.japanese.frequency import commonness
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.listed import Listed, entry_of
from tts_frontend.training.japanese.plausibility import is_plausible
from tts_frontend.training.japanese.sources import Listing
from tts_frontend.training.japanese.spelling import pronounce
from tts_frontend.training.japanese.votes import Believed, Use, believed_readings

_LONGEST = 12
_ALL_KANJI = re.compile(f"[{KANJI}]{{2,4}}")
# Reading word by word must be this sure of a word's listed reading for it to be left out.
_SURE, _SURE_FOR_PHRASES = 0.9, 0.7
_LEAST_COMMONNESS, _LEAST_CHANCE = -6.3, -14
_BEARER_BANDS = (1, 2, 4, 12)

Readings = dict[Use, list[Believed]]


class _ByWord(NamedTuple):
    """How a spelling is read without an entry. `kana` is folded."""

    kana: str
    sureness: float
    plans: list[Plan]


def mine_entries(inventory: Inventory) -> Iterator[Listed]:
    for surface, listings in progress(inventory.listings.items(), "mining entries"):
        if len(surface) <= _LONGEST and modernize(surface) == surface:
            readings = believed_readings(listings, inventory.names)
            ways = list(_ways_by_word(listings[0], scored=Use.WORD in readings))
            if ways and all(len(way.plans) == 1 and way.plans[0].kana for way in ways):
                yield from _whole_word(ways[0].plans[0], readings)
            elif cut := [way for way in ways if _is_compound(way.plans)]:
                yield from _compound(listings, readings, cut, inventory)


def _ways_by_word(listing: Listing, scored: bool) -> Iterator[_ByWord]:
    """A word of JMdict's is also tried after other words, where MeCab may cut it otherwise."""
    leads = ["、"]
    if listing.kind.startswith("jmdict"):
        leads += ["の", "本部"] if ".noun" in listing.kind else ["の"]
    for lead in leads:
        plans = plans_of(tag(f"{lead}{listing.surface}を"))
        if (plans[0].surface, plans[-1].surface) == (lead, "を"):
            best = [choose(plans, index, scored)[0][0] for index in range(1, len(plans) - 1)]
            # The number reader would take a numeral, unless an entry disputes it.
            has_numeral = any(plan.foreign for plan in plans[1:-1])
            sureness = 0.0 if has_numeral else prod(score for _, score in best)
            yield _ByWord(fold("".join(kana for kana, _ in best)), sureness, plans[1:-1])


def _is_compound(plans: list[Plan]) -> bool:
    """One word with its particles (後に, その後) is better left to word choice."""
    content = sum(bool(plan.topic) and plan.word.pos1 != "連体詞" for plan in plans)
    return bool(plans[0].topic) and (content > 1 or not plans[0].kana)


def _whole_word(plan: Plan, readings: Readings) -> Iterator[Listed]:
    """UniDic has it, but among other kanji MeCab may cut it apart, or not take it for a name."""
    surface, word = plan.surface, plan.word
    is_noun = _ALL_KANJI.fullmatch(surface) and word.known and word.pos2 == "普通名詞"
    for use, (reading, *_) in readings.items():
        if use == Use.WORD:
            family, kana = str(Family.NEAR_PATH), plan.kana
            is_needed = bool(is_noun) and commonness(surface) >= _LEAST_COMMONNESS
        else:
            family, kana = reading.source.partition(".")[0], reading.listing.kana
            is_needed = reading.bearers > 0 or (use == Use.GIVEN_NAME and word.pos3 != "人名")
        if is_needed and (cells := pronounce(surface, kana)):
            traits = (f"commonness {commonness(surface):.0f}", *_standing(reading))
            yield entry_of([(surface, cells)], f"{family}.unidic", traits)


def _compound(
    listings: list[Listing], readings: Readings, ways: list[_ByWord], inventory: Inventory
) -> Iterator[Listed]:
    listed = {fold(listing.kana) for listing in listings}
    for use, believed in readings.items():
        for rank, reading in enumerate(believed):
            kana = fold(reading.listing.kana)
            ours = min(ways, key=lambda way: (way.kana == kana, way.sureness))
            if use == Use.WORD:
                is_needed = _needs_word(reading, ours, has_rival=len(believed) > 1)
            else:
                is_taken = Use.WORD in readings or (ours.kana != kana and ours.kana in listed)
                is_needed = _needs_name(use, reading, ours, is_taken)
            if is_needed:
                company = "ours is listed" if ours.kana in listed else "one of many"
                traits = (
                    f"rank {rank}",
                    company if len(listed) > 1 else "alone",
                    _difference(ours.kana, kana),
                    _chance(ours.plans),
                    *_standing(reading),
                )
                yield from _entry(reading, traits, ours.plans, inventory)


def _needs_word(reading: Believed, ours: _ByWord, has_rival: bool) -> bool:
    least = _SURE if reading.source.startswith(Family.NOUN) else _SURE_FOR_PHRASES
    is_sure = ours.kana == fold(reading.listing.kana) and ours.sureness >= least
    return (has_rival or not is_sure) and not _is_stray_inflection(reading.listing)


def _needs_name(use: Use, reading: Believed, ours: _ByWord, is_taken: bool) -> bool:
    """One that people bear must hold its own against its neighbours, even if it reads right."""
    is_misread = ours.kana != fold(reading.listing.kana)
    if reading.bearers or (use == Use.GIVEN_NAME and is_misread):
        return True
    return not is_taken and (is_misread or any(plan.foreign for plan in ours.plans))


def _is_stray_inflection(listing: Listing) -> bool:
    """Of the verb forms that Sudachi lists, many (上が) are far likelier a noun and particle."""
    return listing.kind.endswith(("動詞", "形容詞")) and (
        len(listing.surface) < 4 or tag(listing.surface)[-1].pos1 not in ("動詞", "形容詞")
    )


def _entry(
    reading: Believed, traits: tuple[str, ...], plans: list[Plan], inventory: Inventory
) -> Iterator[Listed]:
    (surface, kana, _), source = reading.listing, reading.source
    cells = pronounce(surface, kana, is_phrase=source.startswith(Family.PHRASE))
    if cells and is_plausible(reading.listing, cells, [plan.word for plan in plans], inventory):
        cut = inventory.names.cuts.get(surface, 0) if source.startswith(Family.PERSON) else 0
        halves = [(surface[:cut], cells[:cut]), (surface[cut:], cells[cut:])]
        yield entry_of([half for half in halves if half[0]], source, traits)


def _standing(reading: Believed) -> list[str]:
    bearers = bisect(_BEARER_BANDS, reading.bearers)
    usual = ["usual"] * reading.is_usual
    return [f"in {reading.dictionaries} dictionaries", f"bearers {bearers}", *usual]


def _difference(ours: str, listed: str) -> str:
    if ours == listed:
        return "same"
    return "voicing" if list(map(devoiced, ours)) == list(map(devoiced, listed)) else "new"


def _chance(plans: list[Plan]) -> str:
    """How readily its words meet without being it, as 今 and 夫 do."""
    return f"chance {max(sum(commonness(plan.surface) for plan in plans), _LEAST_CHANCE):.0f}"
