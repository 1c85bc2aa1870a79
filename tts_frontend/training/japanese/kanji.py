"""The per-character table: KANJIDIC2's readings, ordered by how often JMdict's words use them."""

from collections import Counter
from collections.abc import Mapping

from tts_frontend.kana import is_katakana, mark_long_vowels
from tts_frontend.training.japanese.sources import Listing, kanji_readings


def chinese_readings(listings: Mapping[str, list[Listing]]) -> dict[str, list[str]]:
    readings = kanji_readings()
    uses: Counter[tuple[str, str]] = Counter()
    for surface, rows in listings.items():
        _, kana, kind = rows[0]
        if kind.startswith("jmdict") and len(surface) == 2:
            for char, has in zip(surface, (kana.startswith, kana.endswith), strict=True):
                uses.update((char, on) for on in readings.get(char, [[]])[0] if has(on))
    return {
        char: sorted(on, key=lambda kana: -uses[char, kana])
        for char, (on, _, _) in readings.items()
    }


def kanji_table(chinese: Mapping[str, list[str]]) -> dict[str, str]:
    table = {}
    for char, (_, kun, names) in kanji_readings().items():
        cells = []
        for reading in [*chinese[char], *kun] or names:
            stem, dot, okurigana = reading.partition(".")
            if is_katakana(stem):
                cells.append(mark_long_vowels(stem) + dot + okurigana[:1])
        if cells:
            table[char] = " ".join(dict.fromkeys(cells))
    return table
