"""The evidence for each spelling's readings, weighted by how far its source can be trusted."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tts_frontend.kana import fold
from tts_frontend.readers.alphabet.letters import is_spelled_out, read_letters
from tts_frontend.training.english.transliterations import Aligned, aligned_words, transliterations

# For the kana that a source gives first, and for its variants.
_WEIGHTS = {
    "unidic": (1.0, 0.45),
    "sudachi": (0.9, 0.9),
    "jmdict": (0.8, 0.15),
    "jmnedict": (0.25, 0.25),
}
# Times the logarithm of the number of phrases that say the word so.
_PHRASE_WEIGHT = 0.35
# Acronyms bend the rules of spelling (JPEG, SNP), but an expansion (kW, キロワット) is no reading.
_MOST_ACRONYM_ODDNESS = 1.7
_SHORTEST_HALF_SPELLED = 4


class AlphabetEntry(NamedTuple):
    """`spelling` keeps its case. `kind` is english, or acronym where letters are named."""

    spelling: str
    kana: str
    kind: str
    weight: float


def alphabet_entries(words: Sequence[Aligned] | None = None) -> list[AlphabetEntry]:
    words = [word for word in words or aligned_words() if len(word.mention.spelling) > 1]
    said = transliterations(word for word in words if not _is_initials(word))
    plain = set(said)
    acronyms = [word for word in words if word not in plain and _is_acronym(word)]
    return [*_weighted(said, "english"), *_weighted(acronyms, "acronym")]


def _is_initials(word: Aligned) -> bool:
    spelling, kana = word.mention.spelling, word.mention.kana
    return (word.mention.written or spelling.isupper()) and is_spelled_out(spelling, kana)


def _is_acronym(word: Aligned) -> bool:
    spelling, kana = word.mention.spelling, word.mention.kana
    if word.in_phrase or not spelling.isalpha():
        return False
    if _is_initials(word):
        return True
    if not word.mention.written or sum(map(str.isupper, spelling)) < 2:
        return False
    half_spelled = fold(kana).startswith(fold(read_letters(spelling[0])[0].kana))
    long_enough = len(spelling) >= _SHORTEST_HALF_SPELLED
    return word.oddness <= _MOST_ACRONYM_ODDNESS or (half_spelled and long_enough)


def _weighted(words: Sequence[Aligned], kind: str) -> Iterator[AlphabetEntry]:
    """A source counts once for a reading, however many of its entries repeat it."""
    sources: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)
    phrases: Counter[tuple[str, str]] = Counter()
    for word in words:
        spelling, kana, source, main, _ = word.mention
        weight = _WEIGHTS[source][0 if main else 1]
        if word.in_phrase:
            phrases[spelling.capitalize() if spelling.isupper() else spelling, kana] += main
        else:
            weights = sources[spelling, kana]
            weights[source] = max(weights.get(source, 0.0), weight)
    for key in sorted({*sources, *+phrases}):
        weight = sum(sources[key].values()) + _PHRASE_WEIGHT * math.log1p(phrases[key])
        yield AlphabetEntry(*key, kind, weight)
