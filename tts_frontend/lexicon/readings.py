"""The readings of a word that came without any.

The front end is made for sentences. Given one word, it may take 怒っ for 怒 and っ, and its
runners-up include readings of the characters that the word never has. The dictionary checks both.
"""

import math
import sys
from typing import TYPE_CHECKING

from tts_frontend.errors import FrontendError
from tts_frontend.kana import PAUSES, fold, is_katakana
from tts_frontend.normalize import normalize
from tts_frontend.pieces import MOST_CANDIDATES, Source, rank
from tts_frontend.readers.japanese.entries import Family, entries_spelled
from tts_frontend.script import has_kanji
from tts_frontend.tagging.tagger import listed_words
from tts_frontend.tagging.word import Word

if TYPE_CHECKING:
    from tts_frontend.frontend import Frontend

Scored = list[tuple[str, float]]

_NO_PAUSES = str.maketrans("", "", PAUSES)
_INFLECTING = ("動詞", "形容詞")
# The score that a runner-up needs where no dictionary lists the word whole.
_LEAST_UNCHECKED_RIVAL = 0.2
# The same where it is listed only as a name or a part of words, and the best reading is not.
_LEAST_ODD_RIVAL = 0.3
_PARTS_OF_WORDS = ("接頭辞", "接尾辞", "記号")
_PLAIN = ("*", "基本形")
# MeCab's cost for a factor of e in probability.
_COST_SCALE = 700


def read_word(frontend: "Frontend", word: str) -> Scored:
    reading = frontend.read(word, MOST_CANDIDATES, rules=())
    for token in reading.tokens:
        if token.source == Source.UNKNOWN:
            raise FrontendError(f"cannot read {word!r} because of {token.text!r}")
    spoken = [(kana.translate(_NO_PAUSES), score) for kana, score in reading.candidates]
    if not spoken or not spoken[0][0]:
        raise FrontendError(f"cannot read {word!r}: it is silent")
    scored = [(kana, max(score, sys.float_info.min)) for kana, score in spoken if kana]
    is_japanese = all(token.source in (Source.JAPANESE, Source.KANJI) for token in reading.tokens)
    if not is_japanese or is_katakana(word) or len(scored) == len(reading.tokens) == 1:
        return scored
    return _checked(normalize(word).text, scored)


def _checked(text: str, scored: Scored) -> Scored:
    modern = [word for word in listed_words(text) if word.pron and _is_modern(word)]
    entries = entries_spelled(text)
    known = {fold(word.pron) for word in modern} | {fold(entry.kana) for entry in entries}
    best, *rivals = scored
    # ッパナシ and ゼッ are said only in compounds.
    rivals = [rival for rival in rivals if "ッ" not in (rival[0][0], rival[0][-1]) or "っ" in text]
    inflected = [word for word in modern if word.pos1 in _INFLECTING]
    if inflected and fold(best[0]) not in known:
        return _by_cost(inflected)
    if not known:
        return [best, *[rival for rival in rivals if rival[1] >= _LEAST_UNCHECKED_RIVAL]]
    ordinary = {fold(word.pron) for word in modern if _is_ordinary(word)}
    ordinary.update(fold(e.kana) for e in entries if e.family in (Family.NOUN, Family.PHRASE))
    usual = ordinary if fold(best[0]) in ordinary else known
    return [best] + [
        (kana, score)
        for kana, score in rivals
        if fold(kana) in (known if score >= _LEAST_ODD_RIVAL else usual)
    ]


def _is_modern(word: Word) -> bool:
    """Today a verb is written with its ending in kana, so 尾行 is not ツケ."""
    lacks_ending = word.pos1 == "動詞" and len(word.surface) > 1 and has_kanji(word.surface[-1])
    return not (lacks_ending or word.features.conjugation_type.startswith("文語"))


def _is_ordinary(word: Word) -> bool:
    is_plain = word.features.initial_form in _PLAIN and word.features.final_form in _PLAIN
    return is_plain and word.pos1 not in _PARTS_OF_WORDS and word.pos2 != "固有名詞"


def _by_cost(words: list[Word]) -> Scored:
    """`words` are the likeliest first. Voiced forms, such as バッ for 張っ, are left out."""
    plain = [word for word in words if word.features.initial_form in _PLAIN] or words
    odds = [(word.pron, math.exp((plain[0].cost - word.cost) / _COST_SCALE)) for word in plain]
    return list(rank(odds))
