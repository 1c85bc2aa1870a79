"""Spellings and readings from JMdict, JMnedict, KANJIDIC2, SudachiDict and our given names."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import sudachipy

from tts_frontend.kana import is_katakana, to_katakana
from tts_frontend.script import KANJI
from tts_frontend.training.jamdict import query_jamdict
from tts_frontend.training.japanese.labels import usual_given_names

USUAL_GIVEN_NAME = "labelled.given"

_WITH_KANJI = re.compile(f"(?=.*[{KANJI}])[ぁ-ゖァ-ヶー{KANJI}]+")
# Half a million whole addresses, whose parts are listed too.
_ADDRESS = re.compile("..[都道府県].+[市区町村郡]|.[市区町村郡]..")
_IRREGULAR = re.compile("out-dated|obsolete|irregular|old ")
_NAME_CLASSES = {
    "person": "full", "place": "place", "station": "station", "surname": "surname",
    "given": "given", "fem": "given", "masc": "given", "unclass": "unclass",
}  # fmt: skip


class Listing(NamedTuple):
    """One dictionary's word. `kind` names the dictionary and the class of word."""

    surface: str
    kana: str
    kind: str


class KanjiReadings(NamedTuple):
    """In katakana as spelled. A kun reading keeps its okurigana after a dot."""

    on: list[str]
    kun: list[str]
    names: list[str]


def _grouped(query: str) -> dict[int, list]:
    groups = defaultdict(list)
    for key, *values in query_jamdict(query):
        groups[key].append(values[0] if len(values) == 1 else values)
    return groups


def listings() -> Iterator[Listing]:
    """Every word with a kanji in it. Within a dictionary, a spelling's usual reading is first."""
    for source in (_jmdict, _sudachi, _jmnedict, _labelled):
        for surface, kana, kind in source():
            if _WITH_KANJI.fullmatch(surface) and is_katakana(kana := to_katakana(kana)):
                yield Listing(surface, kana, kind)


def jmdict_nouns() -> Iterator[str]:
    return (surface for surface, _, kind in _jmdict() if ".noun" in kind)


def _jmdict() -> Iterator[tuple[str, str, str]]:
    readings = _grouped("select idseq, ID, text from Kana where not nokanji order by ID")
    only_for = _grouped("select kid, text from KNR")
    notes = _grouped("select kid, text from KNI")
    common_kanji = _grouped("select kid, text from KJP")
    common_kana = _grouped("select kid, text from KNP")
    classes = _grouped("select idseq, text from pos join Sense on sid = Sense.ID order by sid")
    usage = _grouped(
        "select idseq, text from misc join (select min(ID) as first, idseq from Sense"
        " group by idseq) on sid = first"
    )
    for kanji_id, entry, surface in query_jamdict("select ID, idseq, text from Kanji order by ID"):
        allowed = [
            (kana_id, kana)
            for kana_id, kana in readings[entry]
            if surface in only_for.get(kana_id, [surface])
            and not _IRREGULAR.search(" ".join(notes[kana_id]))
        ]
        remarks = " ".join(usage[entry])
        for order, (kana_id, kana) in enumerate(allowed):
            if re.search("archai|obs[co]|sensitive|derogatory", remarks):
                grade = "rare"
            elif "kana alone" in remarks:
                grade = "kana"
            else:
                grade = "common" if common_kanji[kanji_id] and common_kana[kana_id] else "plain"
            word_class = _word_class(" ".join(classes[entry][:1]))
            yield surface, kana, f"jmdict.{grade}.{word_class}.{'other' if order else 'first'}"


def _word_class(description: str) -> str:
    if description.startswith(("noun", "adjectival")):
        return "noun"
    return "phrase" if description.startswith(("exp", "interj", "conj")) else "other"


def _jmnedict() -> Iterator[tuple[str, str, str]]:
    readings = _grouped("select idseq, text from NEKana order by ID")
    types = _grouped("select idseq, text from NETransType join NETranslation on tid = ID")
    for entry, surface in query_jamdict("select idseq, text from NEKanji order by ID"):
        for kana, name_class in product(readings[entry][:1], _name_classes(types[entry])):
            yield surface, kana, f"jmnedict.{name_class}"


def _labelled() -> Iterator[tuple[str, str, str]]:
    return ((name, kana, USUAL_GIVEN_NAME) for name, kana in usual_given_names().items())


def _name_classes(types: list[str]) -> list[str]:
    return sorted({_NAME_CLASSES.get(name_type, "thing") for name_type in types})


def _sudachi() -> Iterator[tuple[str, str, str]]:
    for word in sudachipy.Dictionary().entries():
        pos = word.part_of_speech()
        if pos[2] == "地名" and _ADDRESS.search(word.surface()):
            continue
        word_class = "-".join(pos[2:4]) if pos[1] == "固有名詞" else pos[0]
        proper = "proper" if pos[1] == "固有名詞" else "common"
        yield word.surface(), word.reading_form(), f"sudachi.{proper}.{word_class}"


def kanji_readings() -> dict[str, KanjiReadings]:
    readings: dict[str, KanjiReadings] = defaultdict(lambda: KanjiReadings([], [], []))
    for kanji, kind, value in query_jamdict(
        "select literal, r_type, value from reading join rm_group on gid = rm_group.ID"
        " join character on cid = character.ID where r_type in ('ja_on', 'ja_kun')"
    ):
        kana = to_katakana(value).strip("-")
        (readings[kanji].on if kind == "ja_on" else readings[kanji].kun).append(kana)
    for kanji, value in query_jamdict(
        "select literal, value from nanori join character on cid = ID"
    ):
        readings[kanji].names.append(to_katakana(value))
    return dict(readings)
