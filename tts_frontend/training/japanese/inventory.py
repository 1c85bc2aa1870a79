"""What the dictionaries and the labelled tables say of each spelling."""

from collections import defaultdict
from collections.abc import Iterable

from tts_frontend.tagging.dictionary import dictionary
from tts_frontend.tagging.word import Word
from tts_frontend.training.japanese.kanji import chinese_readings
from tts_frontend.training.japanese.labels import usual_readings
from tts_frontend.training.japanese.names import count_names
from tts_frontend.training.japanese.okurigana import without_okurigana
from tts_frontend.training.japanese.sources import Listing
from tts_frontend.training.unidic import Entry


class Inventory:
    def __init__(self, entries: Iterable[Entry], listings: Iterable[Listing]) -> None:
        self.entries: dict[str, list[Entry]] = defaultdict(list)
        for entry in sorted(entries, key=lambda entry: entry.cost):
            if entry.features.pron not in ("", "*"):
                self.entries[entry.features.orth].append(entry)
        self.listings: dict[str, list[Listing]] = defaultdict(list)
        for listing in listings:
            self.listings[listing.surface].append(listing)
        for listing in list(without_okurigana(self.listings)):
            self.listings[listing.surface].append(listing)
        self.names = count_names(self.listings)
        self.chinese = chinese_readings(self.listings)
        self.usual = usual_readings()
        #: Readings that only the training text has, by surface.
        self.heard: dict[str, list[str]] = {}
        #: The share of the compounds ending in a word that voice it, by surface.
        self.voicing: dict[str, float] = {}
        #: How often literature prints ruby on a run of kanji.
        self.ruby: dict[str, float] = {}
        #: What `options.options_of` has worked out from the above.
        self.options: dict[str, list] = {}

    def words(self) -> Iterable[Word]:
        """One word for each key that MeCab can give."""
        for surface, entries in self.entries.items():
            distinct = {
                (entry.features.pron, entry.features.pos1[0], entry.features.pos2[0]): entry
                for entry in reversed(entries)
            }
            for entry in distinct.values():
                yield Word(surface, dictionary().row_at(entry.offset))
