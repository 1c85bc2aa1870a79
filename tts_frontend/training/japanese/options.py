"""The readings that each word may have, and their features apart from context."""

import re
from bisect import bisect
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from tts_frontend.kana import LONG, is_katakana, plain_spelling, to_katakana, voiced
from tts_frontend.readers.japanese.kinds import INFLECTED
from tts_frontend.readers.japanese.plan import Plan, unidic_reading, word_key
from tts_frontend.script import has_kanji
from tts_frontend.tagging.word import Word
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.okurigana import BARE
from tts_frontend.training.japanese.spelling import folded, pronounce
from tts_frontend.training.unidic import Entry

_COST_STEP = 800
_LEAST_BEARERS = 2
_VOICING_BANDS = (0.05, 0.4, 0.8)
_BEARER_BANDS = (0.0, 0.1, 0.3, 0.6)
_OKURIGANA = re.compile("[ぁ-ゖ]*$")


class Found(StrEnum):
    """Where a reading comes from."""

    UNIDIC = "UniDic"
    LISTED = "listed"
    CHINESE = "Chinese"
    HEARD = "heard"
    VOICED = "voiced"
    BARE = "without okurigana"
    GIVEN_NAME = "given name"
    SURNAME = "surname"
    SPELLED = "as spelled"


class _Reading(NamedTuple):
    kana: str
    found: Found
    entry: Entry | None = None


@dataclass(frozen=True, slots=True)
class Option:
    """A candidate reading. For its owners, see `plan.Choice`."""

    kana: str
    own: str = ""
    shared: str = ""
    family: str = ""
    sense: str = ""
    traits: tuple[str, ...] = ()
    row_offset: int | None = None
    is_usual: bool = False
    #: It is archaic or offensive, or no dictionary has it, so no printer's habit may favour it.
    is_shunned: bool = False


def options_of(plan: Plan, inventory: Inventory) -> list[Option]:
    if plan.surface != plan.word.surface:
        return [Option(plan.kana)]  # typed in a shape of its own
    key = word_key(plan.word)
    if key not in inventory.options:
        inventory.options[key] = list_options(plan, inventory)
    return inventory.options[key]


def list_options(plan: Plan, inventory: Inventory) -> list[Option]:
    """MeCab's own pick is first. No two are the same but for long-vowel spelling."""
    word = plan.word
    picked = unidic_reading(word)
    # An entry of the same class as MeCab's pick speaks best for its reading.
    entries = sorted(
        inventory.entries.get(word.surface, []),
        key=lambda e: (e.features.pos1 != word.pos1, e.features.pos2 != word.pos2),
    )
    pick = next((entry for entry in entries if entry.features.pron == word.pron), None)
    if pick is None:
        return [Option(picked)]
    readings = {folded(picked): _Reading(picked, Found.UNIDIC, pick)}
    others = _of_kanji(word, entries, inventory) if plan.has_kanji else _of_kana(word, entries)
    for reading in others:
        # Clipping ホントー to ホント is the rewrite rules' business.
        is_clipped = picked == reading.kana + LONG and len(word.surface) > 1
        if not is_clipped or _grade(word.surface, reading.kana, None, inventory).endswith("first"):
            readings.setdefault(folded(reading.kana), reading)
    if len(readings) == 1:
        return [Option(picked)]
    return [_option(plan, reading, pick, inventory) for reading in readings.values()]


def _of_kana(word: Word, entries: list[Entry]) -> list[_Reading]:
    """は, へ and いう are the kana that have two sounds."""
    if not re.search("は|へ|いう", word.surface) or is_particle(word):
        return []
    readings = [_Reading(entry.features.pron, Found.UNIDIC, entry) for entry in entries]
    return [*readings, _Reading(plain_spelling(to_katakana(word.surface)), Found.SPELLED)]


def is_particle(word: Word) -> bool:
    """Some references spell these as ハ and ヘ, which nobody says, so they are never learned."""
    return word.pos1 in ("助詞", "接続詞", "副詞", "感動詞") and word.surface[-1] in "はへ"


def _of_kanji(word: Word, entries: list[Entry], inventory: Inventory) -> list[_Reading]:
    surface = word.surface
    readings = [_Reading(entry.features.pron, Found.UNIDIC, entry) for entry in entries]
    # MeCab may take a noun without its okurigana for a verb's stem: 持込.
    may_be_noun = word.base == surface or (len(surface) > 1 and has_kanji(surface[-1]))
    for kana, found in _listed(word, inventory) if may_be_noun else ():
        if cells := pronounce(surface, kana):
            readings.append(_Reading("".join(cells), found))
    if surface in inventory.voicing and is_katakana(word.pron):
        readings.append(_Reading(plain_spelling(voiced(word.pron)), Found.VOICED))
    return readings + [_Reading(kana, Found.HEARD) for kana in inventory.heard.get(surface, [])]


def _listed(word: Word, inventory: Inventory) -> list[tuple[str, Found]]:
    """What the other dictionaries offer for a word that does not inflect."""
    listings = inventory.listings.get(word.surface, [])
    readings = [row.kana for row in listings if re.match(r"jmdict\.(?!rare)", row.kind)]
    if word.pos3 in ("地名", "一般") and word.pos2 == "固有名詞" and len(word.surface) > 1:
        readings += [row.kana for row in listings if row.kind == "jmnedict.place"][:3]
    listed = [(kana, Found.LISTED) for kana in inventory.usual.get(word.surface, []) + readings]
    listed += [(row.kana, Found.BARE) for row in listings if row.kind == BARE]
    if len(word.surface) == 1:
        # UniDic has no Chinese reading for a kanji that it never saw alone in one.
        listed += [(kana, Found.CHINESE) for kana in inventory.chinese.get(word.surface, [])[:2]]
    names = inventory.names
    for bearers, found in ((names.surnames, Found.SURNAME), (names.given, Found.GIVEN_NAME)):
        for kana, count in bearers[word.surface].most_common(2) if word.surface in bearers else ():
            listed += [(kana, found)] * (count >= _LEAST_BEARERS)
    return listed


def _option(plan: Plan, reading: _Reading, pick: Entry, inventory: Inventory) -> Option:
    word = plan.word
    kana, found, entry = reading
    is_pick = entry is pick
    role = "pick" if is_pick else "rival"
    script = plan.kind.name[-1] if plan.has_kanji else ""
    sort, picked_sort = _sort_of(entry) if entry else found, _sort_of(pick)
    grade = _grade(word.surface, kana, entry, inventory)
    own, shared = _owner(word.surface, kana, entry), f"{role}{script}{sort}"
    traits = [f"{role}{script} {sort}", f"{role}{script} {grade}", f"{own} {word.surface}"]
    if entry is not None and entry.features.form_base != entry.features.lemma_kana:
        # A side form of its lemma, such as the slurred ワリー for 悪い.
        traits.append(f"side form {entry.features.pos1} {kana.endswith(LONG)}")
    if not is_pick:
        picked_grade = _grade(word.surface, word.pron, pick, inventory)
        gap = "" if entry is None else min(max((entry.cost - pick.cost) // _COST_STEP, -4), 9)
        same = entry is not None and entry.features[:2] == pick.features[:2]
        traits += [
            f"rival{script}",
            f"gap {gap} {same}",
            f"gap{script} {gap} {same} {word.pos1}",
            f"{script} {sort} for {picked_sort}",
            f"{script} {grade} for {picked_grade}",
            f"{script} {grade} for {picked_grade} {same} {word.pos2}",
            f"{own} for {word.pron} {word.pos1}{word.pos2}",
        ]
    if (usual := _usual_rank(word.surface, kana, entry, inventory)) is not None:
        alone = word.pos1 not in ("接頭辞", "接尾辞")
        traits += [f"usual {usual} {script} {alone}", f"usual {usual} {role}{script} {word.pos2}"]
        shared = f"{shared}{usual[:1] in '1*':d}"
    family = _family(word.surface, reading, script, inventory)
    traits += [family, *_name_traits(word, kana, inventory), own]
    offset = None if entry is None or is_pick else entry.offset
    sense = _sense(word.surface, kana, entry)
    is_usual, is_shunned = usual in ("*", "1"), grade.startswith("rare") or found == Found.HEARD
    return Option(kana, own, shared, family, sense, tuple(traits), offset, is_usual, is_shunned)


def _family(surface: str, reading: _Reading, script: str, inventory: Inventory) -> str:
    """Readings that want the same company: a voiced one a host, a Chinese one a compound."""
    _, found, entry = reading
    if found == Found.VOICED or (entry is not None and "濁" in entry.features.initial_form):
        share = inventory.voicing.get(surface)
        return f"voiced, as {'-' if share is None else bisect(_VOICING_BANDS, share)} often are"
    if entry is None:
        return f"{found} {script}"
    features = entry.features
    if features.pos2 == "固有名詞":
        return {"名": "given name", "姓": "surname"}.get(features.pos4, "name") + f" {script}"
    return f"{features.origin} {script} {'inflected' if features.pos1 in INFLECTED else ''}"


def _name_traits(word: Word, kana: str, inventory: Inventory) -> list[str]:
    """For a word that MeCab takes for a person's name, the share of its bearers who are read so."""
    if word.pos3 != "人名":
        return []
    names = inventory.names.given if word.features.pos4 == "名" else inventory.names.surnames
    if (bearers := names.get(word.surface)) is None:
        return []
    ours = sum(count for spelled, count in bearers.items() if folded(spelled) == folded(kana))
    band = bisect(_BEARER_BANDS, ours / (bearers.total() + 1) - 1e-9)
    return [f"bearers {band} {bearers.total() > 4}"]


def _usual_rank(surface: str, kana: str, entry: Entry | None, inventory: Inventory) -> str | None:
    """Its place among the word's usual readings: * if it is the only one, - if not one."""
    if entry is not None and entry.features.orth_base != surface:
        surface, kana = entry.features.orth_base, entry.features.kana_base
    usual = [_sound(reading) for reading in inventory.usual.get(surface, [])]
    if _sound(kana) not in usual:
        return "-" if usual else None
    return "*" if len(usual) == 1 else str(min(usual.index(_sound(kana)) + 1, 3))


def _grade(surface: str, kana: str, entry: Entry | None, inventory: Inventory) -> str:
    """How JMdict grades the reading, judged by the base form."""
    if entry is not None:
        surface, kana = entry.features.orth_base, entry.features.kana_base
    listings = inventory.listings.get(surface, [])
    listed = [row for row in listings if row.kind.startswith("jmdict")]
    for listing in listed:
        if folded(listing.kana) == folded(kana):
            _, grade, _, order = listing.kind.split(".")
            return f"{grade}.{order}"
    if listed:
        return "unlisted"
    names = [row for row in listings if row.kind.startswith("jmnedict")]
    kinds = [row.kind for row in names if folded(row.kana) == folded(kana)]
    return min(kinds, default="unnamed" if names else "no entry")


def _sound(kana: str) -> str:
    return folded(kana.replace("イウ", "ユウ"))


def _sort_of(entry: Entry) -> str:
    features = entry.features
    detail = features.pos3[0] if features.pos2 == "固有名詞" else features.pos2[0]
    changed = "濁" if "濁" in features.initial_form else ""
    return f"{features.pos1[:2]}{detail}{features.origin[0]}{changed}"


def _owner(surface: str, kana: str, entry: Entry | None) -> str:
    """All forms of an inflected word share their weights."""
    if entry is not None and entry.features.pos1 in INFLECTED:
        return f"{entry.features.orth_base}/{folded(entry.features.pron_base)}"
    return f"{surface}/{folded(kana)}"


def _sense(surface: str, kana: str, entry: Entry | None) -> str:
    """All words on one stem share a sense: 弾く, 弾ける and 弾き."""
    if entry is not None and entry.features.pos1 in INFLECTED:
        surface, kana = entry.features.orth_base, entry.features.pron_base
    ending = _OKURIGANA.search(surface)
    length = len(ending[0]) if ending and ending.start() else 0
    return f"{surface[: len(surface) - length]}/{folded(kana)[: len(kana) - length]}"
