"""The aligned words that the model and the window table learn from."""

import zlib
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from tts_frontend.training.english.transliterations import Aligned, is_held_out, transliterations

#: How far a reading can be trusted to follow today's usage. The model is told, and is later
#: asked for the standard style.
STANDARD, VARIANT, GAZETTEER = STYLES = range(3)

_LEAST_CHUNK_COUNT = 4
_SHORTEST, _LONGEST = 2, 24


class Example(NamedTuple):
    word: str
    chunks: tuple[str, ...]
    capitalized: bool
    style: int


def is_validation(word: str) -> bool:
    """One word in twenty is kept from the network, to fit the ranker and to tune on."""
    return zlib.crc32(word.lower().encode()) % 20 == 1


def training_examples(words: Iterable[Aligned]) -> list[Example]:
    """Each reading of each word that may train, once, in its most trusted style."""
    best: dict[tuple[str, tuple[str, ...]], tuple[int, bool]] = {}
    for word in transliterations(words):
        spelling = word.mention.spelling
        fits = _SHORTEST <= len(spelling) <= _LONGEST and not spelling[:4].isupper()
        if fits and not is_held_out(spelling):
            key = (spelling.lower(), word.chunks)
            traits = (_style(word), spelling[0].isupper())
            best[key] = min(best.get(key, traits), traits)
    counts = Counter(chunk for _, chunks in best for chunk in chunks)
    return [
        Example(spelling, chunks, capitalized, style)
        for (spelling, chunks), (style, capitalized) in sorted(best.items())
        if all(counts[chunk] >= _LEAST_CHUNK_COUNT for chunk in chunks)
    ]


def _style(word: Aligned) -> int:
    if word.mention.source == "jmnedict":
        return GAZETTEER
    return STANDARD if word.mention.main else VARIANT
