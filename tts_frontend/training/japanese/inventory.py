"""The readings that each word may have, and what the dictionaries say of them."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from tts_frontend.kana import LONG, fold, is_katakana, plain_spelling, to_katakana
from tts_frontend.readers.japanese.plan import Plan, unidic_reading, word_key
from tts_frontend.tagging.dictionary import dictionary
from tts_frontend.tagging.word import Word
from tts_frontend.training.japanese.labels import usual_readings
from tts_frontend.training.japanese.sources import Listing
from tts_frontend.training.japanese.spelling import pronounce
from tts_frontend.training.unidic import Entry

_INFLECTED = ("動詞", "形容詞", "助動詞")
_COST_STEP = 800

folded = cache(fold)


@dataclass(frozen=True, slots=True)
class Option:
    """A candidate reading. `traits` are its features apart from context; see `plan.Choice`."""

    kana: str
    own: str
    shared: str
    traits: tuple[str, ...]
    row_offset: int | None
    is_usual: bool = False


class Inventory:
    def __init__(self, entries: Iterable[Entry], listings: Iterable[Listing]) -> None:
        self.entries: dict[str, list[Entry]] = defaultdict(list)
        for entry in sorted(entries, key=lambda entry: entry.cost):
            if entry.features.pron not in ("", "*"):
                self.entries[entry.features.orth].append(entry)
        self.listings: dict[str, list[Listing]] = defaultdict(list)
        for listing in listings:
            self.listings[listing.surface].append(listing)
        self.usual = usual_readings()
        #: Readings that only a corpus has, by surface.
        self.heard: dict[str, list[str]] = {}
        self._options: dict[str, list[Option]] = {}

    def add_heard(self, heard: dict[str, list[str]]) -> None:
        self.heard = heard
        self._options.clear()

    def words(self) -> Iterable[Word]:
        """One word for each key that MeCab can give."""
        for surface, entries in self.entries.items():
            distinct = {
                (entry.features.pron, entry.features.pos1[0], entry.features.pos2[0]): entry
                for entry in reversed(entries)
            }
            for entry in distinct.values():
                yield Word(surface, dictionary().row_at(entry.offset))

    def options(self, plan: Plan) -> list[Option]:
        """MeCab's own pick is first. No two are the same but for long-vowel spelling."""
        key = word_key(plan.word)
        if key not in self._options:
            self._options[key] = self.list_options(plan)
        return self._options[key]

    def list_options(self, plan: Plan) -> list[Option]:
        word = plan.word
        picked = unidic_reading(word)
        entries = self.entries.get(word.surface, [])
        # An entry of the same class as MeCab's pick speaks best for its reading.
        entries = sorted(
            entries, key=lambda e: (e.features.pos1 != word.pos1, e.features.pos2 != word.pos2)
        )
        pick = next((entry for entry in entries if entry.features.pron == word.pron), None)
        found: dict[str, tuple[str, Entry | None]] = {folded(picked): (picked, pick)}
        if pick is not None:
            for kana, entry in self._other_readings(plan, entries):
                # Clipping ホントー to ホント is the rewrite rules' business.
                if picked == kana + LONG and len(word.surface) > 1:
                    continue
                found.setdefault(folded(kana), (kana, entry))
        return [self._option(plan, kana, entry, pick) for kana, entry in found.values()]

    def _other_readings(self, plan: Plan, entries: list[Entry]) -> list[tuple[str, Entry | None]]:
        surface = plan.surface
        others: list[tuple[str, Entry | None]] = []
        if plan.has_kanji:
            others += [(entry.features.pron, entry) for entry in entries]
            for kana in self._listed_readings(plan.word):
                if cells := pronounce(surface, kana):
                    others.append(("".join(cells), None))
        elif not is_katakana(surface):
            # は, へ and いう are the kana words that have two sounds.
            if re.search("は|へ|いう", surface) and not is_particle_wa(plan.word):
                others += [(entry.features.pron, entry) for entry in entries]
                others.append((plain_spelling(to_katakana(surface)), None))
            return others
        else:
            return others
        return others + [(kana, None) for kana in self.heard.get(surface, [])]

    def _listed_readings(self, word: Word) -> list[str]:
        """What the other dictionaries offer for a word that does not inflect."""
        if word.base != word.surface:
            return []
        listings = self.listings.get(word.surface, [])
        readings = [row.kana for row in listings if re.match(r"jmdict\.(?!rare)", row.kind)]
        if word.pos3 in ("地名", "一般") and word.pos2 == "固有名詞" and len(word.surface) > 1:
            readings += [row.kana for row in listings if row.kind == "jmnedict.place"][:3]
        return self.usual.get(word.surface, []) + readings

    def _option(self, plan: Plan, kana: str, entry: Entry | None, pick: Entry | None) -> Option:
        word = plan.word
        if pick is None:
            return Option(kana, "", "", (), None)
        is_pick = entry is pick
        role = "pick" if is_pick else "rival"
        script = plan.kind.name[-1] if plan.has_kanji else ""
        sort, picked_sort = _sort_of(entry), _sort_of(pick)
        listed = self._listed(word.surface, kana, entry)
        picked_listed = self._listed(word.surface, word.pron, pick)
        own, shared = _owner(word.surface, kana, entry), f"{role}{script}{sort}"
        traits = [f"{role}{script} {sort}", f"{role}{script} {listed}", f"{own} {word.surface}"]
        if entry is not None and entry.features.form_base != entry.features.lemma_kana:
            # A side form of its lemma, such as the slurred ワリー for 悪い.
            traits.append(f"side form {entry.features.pos1} {kana.endswith(LONG)}")
        if not is_pick:
            gap = "" if entry is None else min(max((entry.cost - pick.cost) // _COST_STEP, -4), 9)
            same = entry is not None and entry.features[:2] == pick.features[:2]
            traits += [
                f"rival{script}",
                f"gap {gap} {same}",
                f"gap{script} {gap} {same} {word.pos1}",
                f"{script} {sort} for {picked_sort}",
                f"{script} {listed} for {picked_listed}",
                f"{script} {listed} for {picked_listed} {same} {word.pos2}",
                f"{own} for {word.pron} {word.pos1}{word.pos2}",
            ]
        if (usual := self._usual_rank(word.surface, kana, entry)) is not None:
            alone = word.pos1 not in ("接頭辞", "接尾辞")
            traits += [
                f"usual {usual} {script} {alone}",
                f"usual {usual} {role}{script} {word.pos2}",
            ]
            shared = f"{shared}{usual[:1] in '1*':d}"
        traits.append(own)
        offset = None if entry is None or is_pick else entry.offset
        return Option(kana, own, shared, tuple(traits), offset, usual in ("*", "1"))

    def _usual_rank(self, surface: str, kana: str, entry: Entry | None) -> str | None:
        """Its place among the word's usual readings: * if it is the only one, - if not one."""
        if entry is not None and entry.features.orth_base != surface:
            surface, kana = entry.features.orth_base, entry.features.kana_base
        usual = [_sound(reading) for reading in self.usual.get(surface, [])]
        if _sound(kana) not in usual:
            return "-" if usual else None
        return "*" if len(usual) == 1 else str(min(usual.index(_sound(kana)) + 1, 3))

    def _listed(self, surface: str, kana: str, entry: Entry | None) -> str:
        """How JMdict grades the reading, judged by the base form."""
        if entry is not None:
            surface, kana = entry.features.orth_base, entry.features.kana_base
        listed = [row for row in self.listings.get(surface, []) if row.kind.startswith("jmdict")]
        for listing in listed:
            if folded(listing.kana) == folded(kana):
                _, grade, _, order = listing.kind.split(".")
                return f"{grade}.{order}"
        if listed:
            return "unlisted"
        names = [row for row in self.listings.get(surface, []) if row.kind.startswith("jmnedict")]
        kinds = [row.kind for row in names if folded(row.kana) == folded(kana)]
        return min(kinds, default="unnamed" if names else "no entry")


def _sound(kana: str) -> str:
    return folded(kana.replace("イウ", "ユウ"))


def is_particle_wa(word: Word) -> bool:
    """Some references spell this は as ハ, which nobody says, so it is never learned."""
    return word.pos1 in ("助詞", "接続詞", "副詞", "感動詞") and word.surface[-1] == "は"


def _sort_of(entry: Entry | None) -> str:
    if entry is None:
        return "-"
    features = entry.features
    detail = features.pos3[0] if features.pos2 == "固有名詞" else features.pos2[0]
    changed = "濁" if "濁" in features.initial_form else ""
    return f"{features.pos1[:2]}{detail}{features.origin[0]}{changed}"


def _owner(surface: str, kana: str, entry: Entry | None) -> str:
    """All forms of an inflected word share their weights."""
    if entry is not None and entry.features.pos1 in _INFLECTED:
        return f"{entry.features.orth_base}/{folded(entry.features.pron_base)}"
    return f"{surface}/{folded(kana)}"


def frequent_readings(heard: Iterable[tuple[str, str]], least: int) -> dict[str, list[str]]:
    """The readings heard at least `least` times, by surface."""
    readings: dict[str, list[str]] = defaultdict(list)
    for (surface, kana), count in Counter(heard).most_common():
        if count >= least and kana:
            readings[surface].append(kana)
    return readings
