"""Finds the entries of a list that sound like a query, or like each other."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from tts_frontend.errors import FrontendError
from tts_frontend.progress import progress
from tts_frontend.search.costs import UNIT, load_costs
from tts_frontend.search.nearest import ANY_DISTANCE, Neighbours
from tts_frontend.search.pairs import near_pairs
from tts_frontend.search.transcribe import Transcriber, check_language, check_top

if TYPE_CHECKING:
    from tts_frontend.frontend import Frontend

#: A text, or a text and how it is said.
Entry = str | tuple[str, str]

#: The work grows with the product of two lengths, so both are bounded.
MOST_SOUNDS = 1000
#: Admits one swap between related sounds, such as p and b or m and n.
PAIR_DISTANCE = 0.85


class Match(NamedTuple):
    text: str
    distance: float


class Pair(NamedTuple):
    first: str
    second: str
    distance: float


class SoundIndex:
    """Exact search by IPA edit distance. Safe to share between threads.

    An entry is a text, or a pair of a text and its reading. `language` says how to take what the
    script leaves open: "zh" reads Chinese characters as Mandarin, and "ipa" takes Latin letters
    as IPA. `weights` is tuned, chart or paper. Entries in which nothing is spoken cannot be
    found, and are listed in `silent`.
    """

    def __init__(
        self,
        entries: Iterable[Entry],
        frontend: "Frontend | None" = None,
        *,
        language: str = "ja",
        weights: str = "tuned",
    ) -> None:
        if isinstance(entries, str):
            raise TypeError("entries must be a list of texts, not one text")
        self._language = check_language(language)
        self._costs = load_costs(weights)
        self._transcriber = Transcriber(frontend)
        pairs = dict.fromkeys(
            (e, e) if isinstance(e, str) else (e[0], e[1] or e[0]) for e in entries
        )
        readings = progress([reading for _, reading in pairs], "reading")
        words = self._costs.encode(self._transcriber.ipa(readings, language))
        texts = [text for text, _ in pairs]
        _check_lengths(texts, words.lengths)
        self.silent = [texts[word] for word in np.flatnonzero(words.lengths == 0)]
        self._texts = [texts[word] for word in np.flatnonzero(words.lengths).tolist()]
        self._words = words.spoken()
        self._neighbours = Neighbours(self._words, self._costs)

    def __len__(self) -> int:
        return len(set(self._texts))

    def search(
        self,
        query: str,
        top: int = 10,
        *,
        language: str | None = None,
        max_distance: float | None = None,
    ) -> list[Match]:
        """The nearest entries; none if nothing in the query is spoken.

        Ties keep the list's order, after the query itself. `language` is the query's, where it
        differs from the entries'.
        """
        check_top(top)
        limit = ANY_DISTANCE if max_distance is None else _in_units(max_distance)
        ipa = self._transcriber.ipa([query], check_language(language or self._language))
        word = self._costs.encode(ipa)
        _check_lengths([query], word.lengths)
        if not len(word[0]):
            return []
        nearest = self._nearest_texts(word[0], top, limit)
        ranked = sorted(nearest, key=lambda text: (nearest[text], text != query))
        return [Match(text, nearest[text] / UNIT) for text in ranked[:top]]

    def _nearest_texts(self, sounds: np.ndarray, top: int, limit: int) -> dict[str, int]:
        rows = top  # More are needed when a text has several readings.
        while True:
            found, distances = self._neighbours.nearest(sounds, rows, limit)
            nearest: dict[str, int] = {}
            for row, distance in zip(found.tolist(), distances.tolist(), strict=True):
                nearest.setdefault(self._texts[row], distance)
            if len(nearest) >= top or len(found) < rows:
                return nearest
            rows *= 2

    def pairs(self, max_distance: float = PAIR_DISTANCE) -> list[Pair]:
        """Every two entries at `max_distance` or less, nearest first."""
        near = near_pairs(self._words, self._costs, _in_units(max_distance))
        found = sorted(progress(near, "pairs"))
        pairs: dict[frozenset[str], Pair] = {}
        for distance, *rows in found:
            first, second = (self._texts[row] for row in rows)
            if first != second:
                pairs.setdefault(frozenset((first, second)), Pair(first, second, distance / UNIT))
        return list(pairs.values())


def _in_units(distance: float) -> int:
    if not distance >= 0:
        raise FrontendError(f"the greatest distance must be 0 or more, not {distance}")
    return int(min(distance * UNIT + 1e-6, ANY_DISTANCE))


def _check_lengths(texts: list[str], lengths: np.ndarray) -> None:
    if lengths.max(initial=0) > MOST_SOUNDS:
        text = texts[lengths.argmax()]
        raise FrontendError(
            f"{text[:20]!r}… has {lengths.max()} sounds; at most {MOST_SOUNDS} can be compared"
        )
