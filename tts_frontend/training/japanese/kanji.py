"""The per-character table: KANJIDIC2's readings, ordered by how often JMdict's words use them."""

from collections import Counter

from tts_frontend.kana import is_katakana, mark_long_vowels
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.sources import kanji_readings


def kanji_table(inventory: Inventory) -> dict[str, str]:
    table = {}
    readings = kanji_readings()
    uses: Counter[tuple[str, str]] = Counter()
    for surface, listings in inventory.listings.items():
        _, kana, kind = listings[0]
        if kind.startswith("jmdict") and len(surface) == 2:
            for char, has in zip(surface, (kana.startswith, kana.endswith), strict=True):
                uses.update((char, on) for on in readings.get(char, [[]])[0] if has(on))
    for char, (on, kun, names) in readings.items():
        cells = []
        for reading in [*sorted(on, key=lambda kana: -uses[char, kana]), *kun] or names:
            stem, dot, okurigana = reading.partition(".")
            if is_katakana(stem):
                cells.append(mark_long_vowels(stem) + dot + okurigana[:1])
        if cells:
            table[char] = " ".join(dict.fromkeys(cells))
    return table
