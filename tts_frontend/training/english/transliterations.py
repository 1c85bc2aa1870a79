"""Tell transliterations from translations and clipped forms, and cut phrases into words."""

import zlib
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from typing import NamedTuple

from tts_frontend.alphabet.english.sounds import from_sounds, to_sounds
from tts_frontend.kana import mark_long_vowels
from tts_frontend.training.english.alignment import Aligner, Alignment, Pair
from tts_frontend.training.english.mentions import Mention, all_mentions

# Limits on negative log probabilities under the aligner.
_MOST_PER_LETTER = 2.0
_MOST_FOR_ONE_LETTER = 12.5
_MOST_FOR_SILENT_LETTERS = 8.5


class Aligned(NamedTuple):
    """One word of a mention, with the sounds of each letter."""

    mention: Mention
    chunks: tuple[str, ...]
    #: How oddly the letters are said. A transliteration stays at or below 1.
    oddness: float
    in_phrase: bool


def is_held_out(word: str) -> bool:
    """Whether the word is kept from every model and table, so that it can measure them."""
    return zlib.crc32(word.lower().encode()) % 10 == 0


@cache
def aligned_words() -> list[Aligned]:
    """Every one-word mention, and the words of each phrase that is transliterated throughout."""
    mentions = all_mentions()
    pairs = [_pair(mention) for mention in mentions]
    seed = {
        pair
        for pair, mention in zip(pairs, mentions, strict=True)
        if mention.source == "unidic" and mention.main and not mention.written
        if not any(map(is_held_out, [mention.spelling, *pair[0].split()]))
    }
    alignments = Aligner(sorted(seed)).align(pairs)
    words: list[Aligned] = []
    for mention, alignment in zip(mentions, alignments, strict=True):
        if " " not in _pair(mention)[0]:
            chunks = tuple(alignment.chunks) if alignment else ()
            words.append(Aligned(mention, chunks, _oddness(alignment), in_phrase=False))
        elif alignment:
            parts = list(_split_phrase(mention, alignment))
            if all(part.oddness <= 1 and part.mention.kana for part in parts):
                words.extend(parts)
    return words


def _pair(mention: Mention) -> Pair:
    return mention.spelling.lower().replace("-", " "), to_sounds(mark_long_vowels(mention.kana))


def _split_phrase(phrase: Mention, alignment: Alignment) -> Iterator[Aligned]:
    # Marking long vowels changes no sound's place, so the cuts fit the kana as it is spelled.
    spelled = to_sounds(phrase.kana)
    start = 0
    for spelling in phrase.spelling.replace("-", " ").split():
        end = start + len(spelling)
        part = Alignment(alignment.chunks[start:end], alignment.scores[start:end])
        length = sum(map(len, part.chunks))
        kana = from_sounds(spelled[:length]) if from_sounds("".join(part.chunks)) else ""
        mention = phrase._replace(spelling=spelling, kana=kana)
        yield Aligned(mention, tuple(part.chunks), _oddness(part), in_phrase=True)
        start, spelled = end + 1, spelled[length:]


def _oddness(alignment: Alignment | None) -> float:
    if alignment is None:
        return float("inf")
    chunks, scores = alignment
    runs = groupby(zip(chunks, scores, strict=True), key=lambda step: not step[0])
    silences = [-sum(score for _, score in steps) for silent, steps in runs if silent]
    return max(
        -sum(scores) / (len(scores) + 1) / _MOST_PER_LETTER,
        -min(scores) / _MOST_FOR_ONE_LETTER,
        max(silences, default=0.0) / _MOST_FOR_SILENT_LETTERS,
    )
