"""Tell transliterations from translations and clipped forms, and cut phrases into words."""

import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby, takewhile
from operator import not_
from typing import NamedTuple

from tts_frontend.kana import mark_long_vowels
from tts_frontend.readers.alphabet.english.sounds import from_sounds, to_sounds
from tts_frontend.training.english.alignment import Aligner, Alignment, Pair
from tts_frontend.training.english.mentions import Mention, all_mentions

# Limits on negative log probabilities under the aligner.
_MOST_PER_LETTER = 2.0
_MOST_FOR_ONE_LETTER = 12.5
_MOST_FOR_SILENT_LETTERS = 8.5
# Irregular words such as one, here and true are let in further when dictionaries agree on them.
_MOST_ODDNESS_IF_AGREED = 1.35
_LEAST_MORAS_CLIPPED = 2
_CONSONANT = re.compile("[^aeiouyhrw']")
# Not the second letter of a cluster (ck, mb, ll), nor one that French endings drop (ballet).
_ALWAYS_SAID = re.compile("(?<=[aeiouy])(?:[bcfkmnpv]|[dglstz][aeiouy])")


class Aligned(NamedTuple):
    """One word of a mention, with the sounds of each letter."""

    mention: Mention
    chunks: tuple[str, ...]
    #: How oddly the letters are said. A transliteration mostly stays at or below 1.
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
            if all(part.oddness <= _MOST_ODDNESS_IF_AGREED and part.mention.kana for part in parts):
                words.extend(parts)
    return words


def transliterations(words: Iterable[Aligned]) -> list[Aligned]:
    """The words whose kana says their letters: no translations, and no clipped forms."""
    by_spelling = defaultdict(list)
    for word in words:
        if word.oddness <= _MOST_ODDNESS_IF_AGREED:
            by_spelling[word.mention.spelling.lower()].append(word)
    return [word for rivals in by_spelling.values() for word in _whole_readings(rivals)]


def _whole_readings(rivals: list[Aligned]) -> Iterator[Aligned]:
    sources = defaultdict(set)
    for word in rivals:
        sources[word.mention.kana].add(word.mention.source)
    for word in rivals:
        kana = word.mention.kana
        agreed = len(sources[kana]) > 1 and not _ends_silently(word)
        if (word.oddness <= 1 or agreed) and not _is_clipped(word, sources):
            yield word


def _silent_from(word: Aligned) -> int:
    """Where the silent letters at the end of the word begin."""
    return len(word.chunks) - sum(1 for _ in takewhile(not_, reversed(word.chunks)))


def _ends_silently(word: Aligned) -> bool:
    return _CONSONANT.search(word.mention.spelling.lower(), _silent_from(word)) is not None


def _is_clipped(word: Aligned, readings: Iterable[str]) -> bool:
    """スマホ is, since smartphone says its n, and so is パケ, since packet is also パケット."""
    spelling, kana = word.mention.spelling, word.mention.kana
    if spelling.islower() and _ALWAYS_SAID.search(spelling, _silent_from(word)):
        return True
    rests = (other.removeprefix(kana) for other in readings if other.startswith(kana))
    return _ends_silently(word) and any(len(rest) >= _LEAST_MORAS_CLIPPED for rest in rests)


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
