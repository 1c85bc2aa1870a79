"""The readings that a gloss may give and that the reader's own tables lack."""

from collections import defaultdict

import marisa_trie

from tts_frontend.hashed import KEY_END
from tts_frontend.kana import is_katakana
from tts_frontend.progress import progress
from tts_frontend.readers.japanese import readable
from tts_frontend.readers.japanese.readable import NAME_MARK, RARE_READINGS, can_read
from tts_frontend.training.japanese.sources import kanji_readings, listings

_LONGEST_SPELLING = 4
_CONTINUATIVE = dict(zip("ウクグスツヌブムル", "イキギシチニビミリ", strict=True))
# Whole names and titles are made of words that are listed alone.
_WHOLES = ("full", "thing", "station", "一般-*")


def build_rare_readings() -> None:
    """Each kanji's readings, and then the short words that those do not explain."""
    table = _single_kanji()
    _write(table)
    short = {
        (surface, kana, not kind.startswith(("jmdict", "sudachi.common")))
        for surface, kana, kind in listings()
        if len(surface) <= _LONGEST_SPELLING and not kind.endswith(_WHOLES)
    }
    for surface, kana, is_name in progress(sorted(short), "checking readings"):
        if kana not in table.get(surface, ()) and not can_read(surface, kana, is_name):
            table[surface].append(NAME_MARK * is_name + kana)
    _write(table)


def _single_kanji() -> defaultdict[str, list[str]]:
    table = defaultdict(list)
    for kanji, (on, kun, names) in kanji_readings().items():
        common = [*on, *(form for reading in kun for form in _kun_forms(reading))]
        table[kanji] = [kana for kana in dict.fromkeys(common) if is_katakana(kana)]
        table[kanji] += [NAME_MARK + one for one in names if is_katakana(one) and one not in common]
    return table


def _kun_forms(reading: str) -> list[str]:
    """ウ.ケル gives ウ, ウケル, ウケ and ウケリ, since 受付 and its like leave kana out."""
    stem, _, okurigana = reading.partition(".")
    if not okurigana:
        return [stem]
    root = stem + okurigana[:-1]
    return [stem, stem + okurigana, root, root + _CONTINUATIVE.get(okurigana[-1], "")]


def _write(table: dict[str, list[str]]) -> None:
    keys = [f"{key}{KEY_END}{' '.join(cells)}" for key, cells in table.items() if cells]
    # The old file is mapped into memory, so it must not be written over.
    fresh = RARE_READINGS.path.with_suffix(".new")
    marisa_trie.Trie(keys).save(str(fresh))
    fresh.replace(RARE_READINGS.path)
    readable.reopen()
