"""The best path by MeCab itself, where our own search was not compiled.

It reuses the memory behind its nodes, so its output is taken as one string, which is also safe
between threads.
"""

import shlex
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Final, TypeVar

import fugashi

from tts_frontend.tagging.dictionary import (
    DICTIONARY_DIR,
    character_classes,
    dictionary,
    unknown_words,
)

T = TypeVar("T")

# Printing and decoding whole rows would take a third of the time, so a word is named by its
# context id and cost, and an unknown one by its class of character too.
_LISTED_LINE: Final = r"%m\t%phl\t%c\n"
_UNKNOWN_LINE: Final = r"%m\t%phl\t%c\t%t\n"


class Mecab:
    """The twin of the kernels' `Lattice`."""

    def words(self, text: str, kept: list[T | None], make: Callable[[str, int], T]) -> list[T]:
        output: str = _tagger(_LISTED_LINE, _UNKNOWN_LINE, "").parse(text)
        found = [_parsed(line) for line in output.split("\n")] if output else []
        return [
            (kept[number] if 0 <= number < len(kept) else None) or make(surface, number)
            for surface, number in found
        ]

    def cost(self, text: str) -> int:
        return int(_tagger("", "", "%pc").parse(text))


@cache
def _tagger(listed: str, unknown: str, end: str) -> fugashi.GenericTagger:
    # Kept for the life of the process: a Tagger's 250 MB of address space is never freed.
    files = ["-r", f"{DICTIONARY_DIR}/mecabrc", "-d", str(DICTIONARY_DIR)]
    return fugashi.GenericTagger(
        shlex.join([*files, "-O", "", "-F", listed, "-U", unknown, "-E", end])
    )


@lru_cache(maxsize=35_000)
def _parsed(line: str) -> tuple[str, int]:
    surface, context, cost, *unknown = line.split("\t")
    if not unknown:
        return surface, dictionary().number_of(surface, int(context), int(cost))
    name = character_classes()[0][int(unknown[0])]
    return surface, ~unknown_words().number_of(name, int(context), int(cost))
