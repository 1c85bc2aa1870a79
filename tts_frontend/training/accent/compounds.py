"""The compounds whose accent is known: UniDic's and our model-labelled ones."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from tts_frontend.accent.compounds import LONGEST_COMPOUND, SHORTEST_COMPOUND, bound
from tts_frontend.accent.lookup import word_said_as
from tts_frontend.accent.sentences import plain_sentences
from tts_frontend.accent.set_phrases import parse_marked
from tts_frontend.accent.unidic_codes import listed_accents
from tts_frontend.accent.unit import Unit
from tts_frontend.accent.words import word_unit
from tts_frontend.kana import fold, is_katakana, split_moras
from tts_frontend.pipeline import read_pieces
from tts_frontend.script import KANJI
from tts_frontend.tables import load_table
from tts_frontend.tagging.tagger import listed_words, tag
from tts_frontend.training.japanese.sources import jmdict_nouns
from tts_frontend.training.unidic import unidic_entries

LABELLED = Path(__file__).with_name("compounds.tsv")

_ALL_KANJI = re.compile(f"[{KANJI}]{{{SHORTEST_COMPOUND},{LONGEST_COMPOUND}}}")
_TWO_WORDS = re.compile(f"[{KANJI}]+[ぁ-ゖ]?[{KANJI}]+[ぁ-ゖ]?")


class Compound(NamedTuple):
    """`units` are the words that it would be cut into, if no dictionary listed its accent."""

    spelling: str
    kana: str
    accents: tuple[int, ...]
    units: list[Unit]

    @property
    def is_all_kanji(self) -> bool:
        return _ALL_KANJI.fullmatch(self.spelling) is not None


def labelled_compounds() -> Iterator[Compound]:
    for spelling, kana, nucleus in load_table(LABELLED, 2, _parse_labelled):
        text = spelling + "が"
        units = next(plain_sentences(text, read_pieces(text))).units[:-1]
        is_read = fold("".join(unit.kana for unit in units)) == fold(kana)
        yield Compound(spelling, kana, (nucleus,), bound(units) if is_read else [])


def _parse_labelled(spelling: str, marked: str) -> tuple[str, str, int]:
    return spelling, *parse_marked(marked)


def unidic_compounds() -> Iterator[Compound]:
    """Each reading once. Two Chinese kanji make one word, and no compound."""
    seen: set[str] = set()
    rows = [entry.features for entry in unidic_entries() if entry.features.pos2 == "普通名詞"]
    for row in sorted(rows, key=lambda row: not _ALL_KANJI.fullmatch(row.orth)):
        is_plain = row.form_base == row.lemma_kana and is_katakana(row.pron) and row.origin != "外"
        is_compound = _TWO_WORDS.fullmatch(row.orth) and (row.origin == "和" or len(row.orth) > 2)
        if is_plain and is_compound and row.pron not in seen:
            accents = listed_accents(row.accent_type, "*", False, 0)
            if accents and (units := _halves(row.orth, row.pron)):
                seen.add(row.pron)
                yield Compound(row.orth, row.pron, accents, bound(units))


def _halves(spelling: str, kana: str) -> list[Unit]:
    moras = split_moras(kana)
    for cut in range(1, len(spelling)):
        if not (listed_words(spelling[:cut]) and listed_words(spelling[cut:])):
            continue
        words = [word for word in tag(f"{spelling[:cut]} {spelling[cut:]}が") if word.pron][:-1]
        are_nouns = all(word.pos1 not in ("動詞", "形容詞", "助詞", "助動詞") for word in words)
        for length in range(1, len(moras)) if len(words) == 2 and are_nouns else ():
            halves = "".join(moras[:length]), "".join(moras[length:])
            if all(map(word_said_as, words, halves)):
                return list(map(word_unit, words, halves))
    return []


def table_lines(known: Iterable[Compound]) -> dict[str, str]:
    """For `accent.compounds`. Of two accents for one spelling, the later holds."""
    listings = dict.fromkeys(filter(_ALL_KANJI.fullmatch, jmdict_nouns()), "")
    for one in known:
        if one.is_all_kanji and one.accents[0] <= len(split_moras(fold(one.kana))):
            listings[one.spelling] = f"{fold(one.kana)}\t{one.accents[0]}"
    return listings
