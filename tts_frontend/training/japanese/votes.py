"""Which of a spelling's listed readings to believe, as a word and as a name."""

import re
from collections import Counter, defaultdict
from enum import Enum, auto
from typing import NamedTuple

from tts_frontend.kana import fold
from tts_frontend.readers.japanese.entries import Family
from tts_frontend.training.japanese.names import Names, typicality
from tts_frontend.training.japanese.sources import USUAL_GIVEN_NAME, Listing

#: A pattern for a listing's kind, the source that it makes, and how far that is believed.
_SOURCES = [
    (re.compile(kind), source, votes)
    for kind, source, votes in (
        (r"jmdict\.common\.noun", "noun.common", 20), (r"jmdict\.common", "phrase.common", 20),
        (r"jmdict\.plain\.noun", "noun.plain", 8), (r"jmdict\.plain", "phrase.plain", 8),
        (r"jmdict\.kana\.noun", "noun.kana", 4), (r"jmdict\.kana", "phrase.kana", 4),
        (r"jmdict\.rare\.noun", "noun.rare", 1.5), (r"jmdict\.rare", "phrase.rare", 1.5),
        ("bare", "noun.bare", 3),
        (r"sudachi\.common\.名詞", "noun.sudachi", 5), (r"sudachi\.common", "phrase.sudachi", 5),
        ("sudachi.*人名-姓", "surname.sudachi", 1.2), ("sudachi.*人名-名", "given.sudachi", 1.2),
        ("sudachi.*人名", "person.sudachi", 1.2), ("sudachi.*地名", "place.sudachi", 1.2),
        ("sudachi", "title.sudachi", 1.2),
        (USUAL_GIVEN_NAME, "given.labelled", 2),
        (".*surname", "surname.jmnedict", 1), (".*given", "given.jmnedict", 1),
        (".*full", "person.jmnedict", 1), (".*(place|station)", "place.jmnedict", 1),
        (".*unclass", "surname.unclassed", 0.8), ("", "title.jmnedict", 1),
    )
]  # fmt: skip
_SHARE_OF_LATER_READING = 0.25
_LEAST_SHARE_OF_SECOND = 0.2


class Use(Enum):
    WORD = auto()
    GIVEN_NAME = auto()
    OTHER_NAME = auto()


class Believed(NamedTuple):
    listing: Listing
    source: str
    votes: float
    bearers: int = 0
    dictionaries: int = 1
    #: Whether it is the usual reading of a common given name.
    is_usual: bool = False


def believed_readings(listings: list[Listing], names: Names) -> dict[Use, list[Believed]]:
    """For each use the best reading, and a second if it is close."""
    surface = listings[0].surface
    votes: dict[Use, dict[str, list[Believed]]] = defaultdict(dict)
    for vote in map(_vote, dict.fromkeys(listings)):
        votes[_use_of(vote.source)].setdefault(fold(vote.listing.kana), []).append(vote)
    believed = {}
    for use, by_sound in votes.items():
        borne = {Use.GIVEN_NAME: names.given, Use.OTHER_NAME: names.surnames}.get(use, {})
        readings = [_total(alike, Counter(borne.get(surface))) for alike in by_sound.values()]
        if use == Use.GIVEN_NAME:
            readings.sort(key=lambda one: -typicality(surface, one.listing.kana, names))
        best, *others = sorted(readings, key=lambda reading: -reading.votes)
        believed[use] = [best] + [
            second
            for second in others[:1]
            if second.votes >= _LEAST_SHARE_OF_SECOND * best.votes
            and (use == Use.WORD or second.bearers)
        ]
    return believed


def _vote(listing: Listing) -> Believed:
    _, source, votes = next(row for row in _SOURCES if row[0].match(listing.kind))
    is_later = listing.kind.endswith(".other")
    return Believed(listing, source, votes * (_SHARE_OF_LATER_READING if is_later else 1))


def _use_of(source: str) -> Use:
    if source.startswith((Family.NOUN, Family.PHRASE)):
        return Use.WORD
    return Use.GIVEN_NAME if source.startswith(Family.GIVEN_NAME) else Use.OTHER_NAME


def _total(votes: list[Believed], borne: Counter[str]) -> Believed:
    """A spelling that people bear counts as a surname, though a place may have it too."""
    bearers = max(borne[vote.listing.kana] for vote in votes)
    surnames = [vote for vote in votes if bearers and vote.source.startswith(Family.SURNAME)]
    best = max(surnames or votes, key=lambda vote: vote.votes)
    dictionaries = len({vote.listing.kind.partition(".")[0] for vote in votes})
    total = sum(vote.votes for vote in votes) + bearers
    is_usual = any(vote.listing.kind == USUAL_GIVEN_NAME for vote in votes)
    return Believed(best.listing, best.source, total, bearers, dictionaries, is_usual)
