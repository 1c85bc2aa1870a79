"""Readings built from the parts of a word: inflections and compounds."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from tts_frontend.pieces import Candidates, concatenate, rank
from tts_frontend.readers.alphabet.english.entries import Entry
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import checked_reading, load_table, parse_readings

SUFFIXES_PATH = RULES_DIR / "english" / "suffixes.tsv"
PREFIXES_PATH = RULES_DIR / "english" / "prefixes.tsv"

#: Looks up a spelling in the dictionary.
Find = Callable[[str], Entry | None]

_SHORTEST_PART = 3
# Other words of two letters turn up inside longer ones by chance.
_SHORT_PARTS = frozenset({"up", "in", "on", "my", "go", "by"})
# Words too, but far more often a syllable of one: access + ion.
_NO_PARTS = frozenset({"ion", "com", "con"})
_MOST_PARTS = 4
_MOST_SUFFIXES = 2
_AFFIX = re.compile("[a-z']+")
_TAKES_ES = re.compile("(?:[sxzoi]|[cs]h)$")
_DROPPED_E = re.compile("[^aeiou][aeiou][^aeiouwxy]$")


class SuffixRule(NamedTuple):
    stem_letters: tuple[str, ...]
    stem_kana: str
    endings: Candidates


@cache
def load_suffixes(path: Path = SUFFIXES_PATH) -> dict[str, list[SuffixRule]]:
    rules: dict[str, list[SuffixRule]] = {}

    def add_row(suffixes: str, letters: str, kana: str, endings: str) -> None:
        if not (suffixes and endings and all(map(_AFFIX.fullmatch, suffixes.split()))):
            raise ValueError("a row needs a suffix in lower-case letters, and its reading")
        stems = tuple(letters.split()) or ("",)
        for suffix in suffixes.split():
            rule = SuffixRule(stems, checked_reading(kana), parse_readings(endings))
            rules.setdefault(suffix, []).append(rule)

    load_table(path, 4, add_row)
    return rules


@cache
def load_prefixes(path: Path = PREFIXES_PATH) -> dict[str, Candidates]:
    def parse_row(prefix: str, readings: str) -> tuple[str, Candidates]:
        if not (readings and _AFFIX.fullmatch(prefix)):
            raise ValueError("a row needs a prefix in lower-case letters, and its reading")
        return prefix, parse_readings(readings)

    return dict(load_table(path, 2, parse_row))


def add_suffix(stem: str, readings: Candidates, suffix: str) -> Candidates:
    """The readings of a lower-case stem with a suffix of the table after it."""
    scored = []
    for kana, score in readings:
        for letters, stem_kana, endings in load_suffixes()[suffix]:
            if stem.endswith(letters) and kana.endswith(stem_kana):
                head = kana.removesuffix(stem_kana)
                scored += [(head + ending, score * share) for ending, share in endings]
                break
    return rank(scored)


def inflection(word: str, find: Find, most_suffixes: int = _MOST_SUFFIXES) -> Candidates:
    """A lower-case word as an ordinary word with suffixes: streamed, parsers."""
    for suffix in load_suffixes():
        if word.endswith(suffix):
            for stem in _stems(word.removesuffix(suffix), suffix):
                if readings := _ordinary(stem, find, most_suffixes - 1):
                    return add_suffix(stem, readings, suffix)
    return ()


def compound(word: str, find: Find) -> Candidates:
    """A lower-case word as the fewest prefixes and ordinary words. The last may be inflected."""
    heads: dict[int, list[Candidates]] = {0: []}
    for _ in range(_MOST_PARTS - 1):
        heads = {
            end: [*parts, readings]
            for start, parts in heads.items()
            for end in range(start + 2, len(word) - 1)
            if (
                readings := load_prefixes().get(word[start:end])
                or _ordinary(word[start:end], find, 0)
            )
        }
        # A listed last part beats an inflected one; then the most even cut wins.
        cuts = sorted(heads, key=lambda cut: abs(2 * cut - len(word)))
        for most_suffixes in (0, _MOST_SUFFIXES):
            for cut in cuts:
                if readings := _ordinary(word[cut:], find, most_suffixes):
                    return concatenate([*heads[cut], readings])
    return ()


def _ordinary(word: str, find: Find, most_suffixes: int) -> Candidates:
    if word in _NO_PARTS or (len(word) < _SHORTEST_PART and word not in _SHORT_PARTS):
        return ()
    entry = find(word)
    if entry and entry.ordinary:
        return entry.candidates
    return inflection(word, find, most_suffixes) if most_suffixes else ()


def _stems(base: str, suffix: str) -> Iterator[str]:
    """The words that are spelled `base` before this suffix, likeliest first."""
    if (suffix == "es" and not _TAKES_ES.search(base)) or (suffix == "s" and base.endswith("s")):
        return
    if base.endswith("i") and suffix not in ("s", "ing"):
        yield base[:-1] + "y"
    if suffix[0] not in "aei":
        yield base
        return
    yield from (base + "e", base) if _DROPPED_E.search(base) else (base, base + "e")
    if base[-1:] == base[-2:-1]:
        yield base[:-1]
