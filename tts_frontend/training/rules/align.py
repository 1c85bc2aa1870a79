"""Cuts a spoken utterance into its words, and finds the phones that changed in each."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from tts_frontend.kana import LONG, VOWEL_KANA, final_vowel, split_moras
from tts_frontend.rewrite.phones import LENGTH, MORA_PHONES, PHONES, Phones

#: The standard readings of one word, likeliest first.
Readings = tuple[str, ...]

# One character for each phone, so that edit distances are taken between plain strings.
_LETTER = {phone: chr(ord("0") + index) for index, phone in enumerate(sorted(PHONES))}
_MORA_LETTERS = {mora: "".join(map(_LETTER.__getitem__, p)) for mora, p in MORA_PHONES.items()}
_MORA_LETTERS[LONG] = _LETTER[LENGTH]
_SMALL_KANA = frozenset("ァィゥェォャュョヮ")
# The most moras by which a word may be said longer or shorter than it is read.
_SLACK = 4
# A stretch of this many words with no two in a row said as read is not the same utterance.
_LONGEST_STRETCH = 24


class Aligned(NamedTuple):
    """A word's closest standard reading, how it was said, and their distance in phones."""

    standard: str
    spoken: str
    distance: int = 0


class Change(NamedTuple):
    """Phones `start` to `end` of the standard reading were said as `target`."""

    start: int
    end: int
    target: Phones


@lru_cache(maxsize=100_000)
def _letters(kana: str) -> str:
    return "".join([_MORA_LETTERS.get(mora, "") for mora in split_moras(kana)])


def is_far(word: Aligned) -> bool:
    """Whether what was said is another word rather than a variant: カタ against ホー."""
    return word.distance > 2 and 2 * word.distance > len(_letters(word.standard))


def closest(readings: Readings, spoken: str) -> Aligned:
    if spoken in readings:
        return Aligned(spoken, spoken)
    said = _letters(spoken)
    options = (Aligned(r, spoken, Levenshtein.distance(_letters(r), said)) for r in readings)
    return min(options, key=lambda option: option.distance)


def align_words(words: Sequence[Readings], spoken: str) -> list[Aligned]:
    """One result for each word. A word that was not said, or cannot be placed, has no kana.

    A quick alignment of the likeliest readings pins the words that were said as they are read.
    Only the stretches between those need the search over readings and cuts.
    """
    aligned = [Aligned(readings[0], readings[0]) for readings in words]
    for first, last, start, end in _doubtful_stretches([a.standard for a in aligned], spoken):
        vowel = VOWEL_KANA.get(final_vowel(spoken[:start]), LONG)
        aligned[first:last] = _align_stretch(tuple(words[first:last]), spoken[start:end], vowel)
    return aligned


def _doubtful_stretches(readings: list[str], spoken: str) -> Iterator[tuple[int, int, int, int]]:
    """Ranges of words, each with the range of the spoken kana that they share."""
    standard = "".join(readings)
    if standard == spoken:
        return
    starts = [0, *accumulate(map(len, readings))]
    blocks = iter(Levenshtein.opcodes(standard, spoken).as_matching_blocks())
    block = next(blocks)
    first = start = 0
    for index, offset in enumerate(starts[1:], 1):
        while block.a + block.size <= offset and block.size:
            block = next(blocks)
        if index == len(readings):
            cut = len(spoken)
        elif block.a < offset < block.a + block.size:
            # The kana on both sides of this boundary match, so the boundary is sure.
            cut = block.b + offset - block.a
        else:
            continue
        if index - first > 1 or spoken[start:cut] != readings[first]:
            yield first, index, start, cut
        first, start = index, cut


@lru_cache(maxsize=100_000)
def _align_stretch(words: tuple[Readings, ...], spoken: str, vowel: str) -> tuple[Aligned, ...]:
    """The cuts with the least total distance. `vowel` is the one just before the stretch."""
    cuts = [0, *(i for i in range(1, len(spoken)) if spoken[i] not in _SMALL_KANA), len(spoken)]
    paths: dict[int, tuple[tuple[int, int], tuple[Aligned, ...]]] = {0: ((0, 0), ())}
    for index, readings in enumerate(words if len(words) <= _LONGEST_STRETCH else ()):
        lengths = [len(reading) for reading in readings]
        is_last = index == len(words) - 1
        grown: dict[int, tuple[tuple[int, int], tuple[Aligned, ...]]] = {}
        for start, ((distance, changed), path) in paths.items():
            lowest, highest = start + max(min(lengths) - _SLACK, 0), start + max(lengths) + _SLACK
            for end in cuts[-1:] if is_last else [c for c in cuts if lowest <= c <= highest]:
                word = closest(readings, _cut_out(spoken, start, end, vowel))
                # Of equal distances, the one that changes the fewest words.
                cost = (distance + word.distance, changed + (word.distance > 0))
                if end not in grown or cost < grown[end][0]:
                    grown[end] = (cost, (*path, word))
        paths = grown
    if len(words) > _LONGEST_STRETCH or len(spoken) not in paths:
        return tuple(closest(readings, "") for readings in words)
    return paths[len(spoken)][1]


def _cut_out(spoken: str, start: int, end: int, vowel: str) -> str:
    """In ノート for の + 音, the second word is オト: a long vowel across words is two vowels."""
    if start == end or spoken[start] != LONG:
        return spoken[start:end]
    if start:
        vowel = VOWEL_KANA.get(final_vowel(spoken[:start]), LONG)
    return vowel + spoken[start + 1 : end]


def find_changes(standard: Phones, spoken: Phones) -> list[Change]:
    """Each run of phones that differ: n i → N in イチニチ said as イチンチ."""
    changes: list[Change] = []
    for edit in Levenshtein.opcodes(standard, spoken):
        if edit.tag != "equal":
            start, target = edit.src_start, spoken[edit.dest_start : edit.dest_end]
            if changes and changes[-1].end == start:
                previous = changes.pop()
                start, target = previous.start, previous.target + target
            changes.append(Change(start, edit.src_end, target))
    floors = [0, *(change.end + 1 for change in changes)]
    return [_leftmost(c, standard, floor) for c, floor in zip(changes, floors, strict=False)]


def _leftmost(change: Change, standard: Phones, floor: int) -> Change:
    """Either i of タイイキ could be the lost one. Blaming the first keeps counts together."""
    start, end, target = change
    while start > floor:
        if not target and standard[start - 1] == standard[end - 1]:
            start, end = start - 1, end - 1
        elif start == end and standard[start - 1] == target[-1]:
            start, end, target = start - 1, end - 1, (target[-1], *target[:-1])
        else:
            break
    return Change(start, end, target)
