"""A script's doubtful words, spelled so that correcting one changes the right places.

A user word fires wherever its spelling stands alone. So a word that would not fire, or that the
script also reads in another way, is listed together with a neighbour: あの方, not 方. A name is
listed alone, since a script nearly always means it in one way.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from tts_frontend.kana import PAUSES
from tts_frontend.reading import Candidate
from tts_frontend.review.script import Place, Text, find_places, key_of
from tts_frontend.review.words import WholeWord, gist

_MOST_NEIGHBOURS = 3
# A place with less doubt than this is taken as sure. Doubts above it add up over a word's places.
_LEAST_DOUBT = 0.02
# As user words, these would fire all over any other text.
_TOO_COMMON = re.compile(r"[ぁ-ゖ]{1,2}|[0-9]|[!-/:-@\[-`{-~]")
_FUNCTION_WORDS = ("助詞", "助動詞")
_NO_PAUSES = str.maketrans("", "", PAUSES)


@dataclass(frozen=True)
class Doubt:
    """`places` are all that a correction would change, and `worst` is the least sure of them.

    Where no neighbour tells the places apart, `other_readings` counts those read otherwise.
    """

    word: str
    read_as: str
    expected_errors: float
    candidates: list[Candidate]
    places: list[Place]
    worst: Place
    other_readings: Counter[str]
    is_correctable: bool


def find_doubts(texts: list[Text], threshold: float = 0.05) -> list[Doubt]:
    """Each word with at least `threshold` expected misreadings once, those with most first."""
    choices = [
        list(_spans_around(text, index))
        for text in texts
        for index, word in enumerate(text.words)
        if word.doubt >= min(_LEAST_DOUBT, threshold)
    ]
    usage = _Usage(texts, {key_of(span.spelling) for spans in choices for span in spans})
    listed: dict[str, list[Place]] = {}
    for spans in choices:
        span = usage.best(spans)
        listed.setdefault(key_of(span.spelling), []).append(span)
    doubts = [_doubt(spans, usage.places(key)) for key, spans in listed.items()]
    doubts = [doubt for doubt in doubts if doubt.expected_errors >= threshold]
    return sorted(doubts, key=lambda doubt: -doubt.expected_errors)


class _Usage:
    """How the script reads each spelling."""

    def __init__(self, texts: list[Text], keys: set[str]) -> None:
        self._written = find_places(texts, keys)
        self.places = cache(self._places)
        self._is_one_word = cache(self._reads_alike)

    def best(self, spans: list[Place]) -> Place:
        """The word alone if that will do, else the span that serves the most places."""
        if _is_correctable(spans[0]) and (_is_name(spans[0]) or self._is_safe(spans[0])):
            return spans[0]
        firing = list(filter(_is_correctable, spans))
        if safe := list(filter(self._is_safe, firing)):
            return max(safe, key=self._worth)
        return min(firing, key=self._reach, default=spans[0])

    def _places(self, key: str) -> list[Place]:
        return list(filter(_is_correctable, self._written[key]))

    def _is_safe(self, span: Place) -> bool:
        key = key_of(span.spelling)
        return not _TOO_COMMON.fullmatch(key) and self._is_one_word(key)

    def _reads_alike(self, key: str) -> bool:
        places = self.places(key)
        # Where most places are sure, the doubt comes from one context and not from the word.
        if not places or 2 * sum(one.word.doubt < _LEAST_DOUBT for one in places) > len(places):
            return False
        kana = min((place.word for place in places), key=lambda word: len(word.text)).kana
        return all(_is_read_as(place, kana) for place in places)

    def _reach(self, span: Place) -> int:
        return len(self.places(key_of(span.spelling)))

    def _worth(self, span: Place) -> tuple[int, int, int]:
        edges = map(span.text.tagged.word_at, (span.start, span.end - 1))
        loose_ends = sum(word is None or word.pos1 in _FUNCTION_WORDS for word in edges)
        return self._reach(span), -loose_ends, span.start - span.end


def _is_read_as(place: Place, kana: str) -> bool:
    word = place.word
    if (word.start, word.end) == (place.start, place.end):
        return gist(word.kana) == gist(kana)
    return gist(kana) in gist(word.kana)  # it lies inside a longer token


def _is_name(place: Place) -> bool:
    word = place.text.tagged.word_at(place.start)
    return len(place.spelling) > 1 and word is not None and word.pos2 == "固有名詞"


def _is_correctable(place: Place) -> bool:
    return place.text.tagged.would_fire(place.start, place.end) and not place.word.is_given


def _spans_around(text: Text, index: int) -> Iterator[Place]:
    """The word alone, then with more and more neighbours."""
    words = text.words
    for added in range(_MOST_NEIGHBOURS + 1):
        for first in range(max(index - added, 0), min(index, len(words) - 1 - added) + 1):
            run = words[first : first + added + 1]
            if not added or (run[0].is_said and run[-1].is_said and all(map(_may_join, run))):
                yield Place(text, run[0].start, run[-1].end)


def _may_join(word: WholeWord) -> bool:
    if word.is_said:
        return not word.is_given and not any(pause in word.kana for pause in PAUSES)
    return word.text == " " and not word.kana


def _doubt(spans: list[Place], fired: list[Place]) -> Doubt:
    spans = list(dict.fromkeys(spans))
    worst = max(spans, key=lambda span: span.word.doubt)
    places, said = list(dict.fromkeys([*spans, *fired])), worst.word.kana
    return Doubt(
        word=worst.spelling,
        read_as="" if worst.word.is_unreadable else said.translate(_NO_PAUSES),
        expected_errors=sum(span.word.doubt for span in spans),
        candidates=_mean_candidates(spans),
        places=places,
        worst=worst,
        other_readings=Counter(one.word.kana for one in places if not _is_read_as(one, said)),
        is_correctable=all(map(_is_correctable, spans)),
    )


def _mean_candidates(spans: list[Place]) -> list[Candidate]:
    spellings: dict[str, str] = {}
    scores: defaultdict[str, float] = defaultdict(float)
    for span in spans:
        for kana, score in span.word.candidates():
            spelled = spellings.setdefault(gist(kana), kana.translate(_NO_PAUSES))
            scores[spelled] += score / len(spans)
    return sorted(map(Candidate._make, scores.items()), key=lambda candidate: -candidate.score)
