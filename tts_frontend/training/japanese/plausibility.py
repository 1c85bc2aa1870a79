"""Checks a listed reading against its kanji: JMnedict has 血清研究所 as ケッセイケキュウジョ."""

from collections.abc import Iterator

from tts_frontend.kana import devoiced
from tts_frontend.tagging.word import Word
from tts_frontend.training.japanese.frequency import commonness
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.sources import Listing
from tts_frontend.training.japanese.spelling import folded, is_explained

# A short name is often read as a whole, in a way that its kanji do not explain.
_LONGEST_WHOLE_NAME = 3
_LEAST_COMMONNESS = -5.3
_ONE_WHEN_VOICED = str.maketrans("ツチパピプペポ", "スシハヒフヘホ")
_NAMES = ("人名", "地名", "full", "surname", "given", "place", "station", "unclass")


def is_plausible(
    listing: Listing, cells: list[str], words: list[Word], inventory: Inventory
) -> bool:
    """`words` are MeCab's for the spelling. JMdict may read a word as a whole."""
    surface, _, kind = listing
    is_name = any(name in kind for name in _NAMES)
    if kind.startswith("jmdict.plain.noun"):
        return bool([*_odd_cells(surface, cells)]) or not _contradicts(words, cells, inventory)
    if kind.startswith(("jmdict", "bare")) or (is_name and len(surface) <= _LONGEST_WHOLE_NAME):
        return True
    if not all(_is_in_a_word(surface, cells, at, inventory) for at in _odd_cells(surface, cells)):
        return False
    return is_name or not _contradicts(words, cells, inventory)


def _odd_cells(surface: str, cells: list[str]) -> Iterator[int]:
    for at, (char, cell) in enumerate(zip(surface, cells, strict=True)):
        if cell and not is_explained(surface[at - 1] if char == "々" else char, cell):
            yield at


def _is_in_a_word(surface: str, cells: list[str], at: int, inventory: Inventory) -> bool:
    """Whether a shorter word around the character is listed with these kana, as 海老 is."""
    spans = [
        (start, end) for start in range(max(at - 2, 0), at + 1) for end in range(at + 1, at + 4)
    ]
    return any(
        _is_listed(surface[start:end], "".join(cells[start:end]), inventory)
        for start, end in spans
        if end <= len(surface) and end - start < len(surface)
    )


def _contradicts(words: list[Word], cells: list[str], inventory: Inventory) -> bool:
    """Whether it is plainly made of longer words, and reads a common one as nothing else does."""
    if any(len(word.surface) == 1 for word in words):
        return False
    start = 0
    for word in words:
        end = start + len(word.surface)
        kana = "".join(cells[start:end])
        is_common = word.pos2 == "普通名詞" and commonness(word.surface) >= _LEAST_COMMONNESS
        if is_common and not _is_listed(word.surface, kana, inventory):
            return True
        start = end
    return False


def _is_listed(surface: str, kana: str, inventory: Inventory) -> bool:
    known = [entry.features.pron for entry in inventory.entries.get(surface, ())]
    known += [row.kana for row in inventory.listings.get(surface, ())]
    return _unvoiced(kana) in map(_unvoiced, known)


def _unvoiced(kana: str) -> str:
    """Without what a compound changes at its edges: a voiced start, a ッ at the end."""
    plain = devoiced(folded(kana)[:1]).translate(_ONE_WHEN_VOICED) + folded(kana)[1:]
    return plain[:-1] + "ッ" if plain[-1:] in tuple("キクチツ") else plain
