"""Japanese words and names with their readings and how much they are used."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from tts_frontend.kana import is_katakana, plain_spelling, to_katakana
from tts_frontend.script import has_kanji
from tts_frontend.tagging.word import Features
from tts_frontend.training.jamdict import query_jamdict
from tts_frontend.training.unidic import unidic_entries

# MeCab's costs are log odds times this.
_COST_FACTOR = 700
# The use of a spelling that is too rare for the frequency list.
_UNLISTED_USE = 1e-8
_HIRAGANA = re.compile("[ぁ-ゖ]+")
_FOREIGN_ORIGINS = ("外", "記号")
_JMNEDICT_NAMES = """
    SELECT DISTINCT kana.idseq, kana.text FROM NEKana kana
    JOIN NETranslation sense USING (idseq) JOIN NETransType kind ON kind.tid = sense.ID
    WHERE kind.text IN ('surname', 'given', 'masc', 'fem', 'place')
"""


class JapaneseWord(NamedTuple):
    """`pron` marks long vowels and `spelled` writes them out. `kind` is person, place or word."""

    pron: str
    spelled: str
    kind: str
    #: Occurrences per word of Japanese text.
    use: float
    accent: int | None = None


def unidic_words() -> list[JapaneseWord]:
    """Words of Japanese origin. A spelling's frequency is shared among its entries by cost."""
    from wordfreq import get_frequency_dict

    frequencies = get_frequency_dict("ja")
    odds_of_spelling: dict[str, float] = defaultdict(float)
    found = []
    for row in unidic_entries():
        word = row.features
        odds = math.exp(-row.cost / _COST_FACTOR / 2)
        odds_of_spelling[word.orth] += odds
        if (kind := _kind(word)) and is_katakana(word.pron):
            accent = word.accent_type.partition(",")[0]
            said = plain_spelling(word.pron), plain_spelling(word.kana)
            entry = JapaneseWord(*said, kind, odds, int(accent) if accent.isdigit() else None)
            found.append((word.orth, entry))
    return [
        entry._replace(use=_use(orth, frequencies) * entry.use / odds_of_spelling[orth])
        for orth, entry in found
    ]


def _use(orth: str, frequencies: dict[str, float]) -> float:
    frequency = frequencies.get(orth, _UNLISTED_USE)
    # Short spellings are counted mostly as pieces of other words.
    is_fragment = len(orth) == 1 or (len(orth) == 2 and not has_kanji(orth))
    return frequency / 10 if is_fragment else frequency


def _kind(word: Features) -> str | None:
    if word.origin in _FOREIGN_ORIGINS or ("-" in word.lemma and word.pos2 == "固有名詞"):
        return None
    if word.pos2 != "固有名詞":
        inflected = word.conjugation_form not in ("*", "終止形-一般")
        return None if inflected or word.pos1 in ("記号", "補助記号") else "word"
    if not (has_kanji(word.orth) or _HIRAGANA.fullmatch(word.orth)):
        return None
    if word.pos3 == "人名":
        # The other names of persons are Chinese, Korean and Western.
        return "person" if word.pos4 in ("姓", "名") else None
    return "place"


def jmnedict_names() -> Iterator[tuple[str, int]]:
    """The spelled reading of each name and place, and the number of ways to write it."""
    readings = Counter(kana for _, kana in query_jamdict(_JMNEDICT_NAMES))
    for kana, spellings in sorted(readings.items()):
        if _HIRAGANA.fullmatch(kana):
            yield plain_spelling(to_katakana(kana)), spellings
