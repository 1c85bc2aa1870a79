"""The words that a user's shorter word must not break.

They are JMdict's, and those of SudachiDict that the Japanese reader lists. Set phrases and
most names stay out, since a word that stands in one is still that word.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from tts_frontend.kana import fold, is_katakana
from tts_frontend.pipeline import read_kana
from tts_frontend.progress import progress
from tts_frontend.readers.japanese.tries import ENTRIES
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.jamdict import query_jamdict
from tts_frontend.training.japanese.sources import Listing, listings
from tts_frontend.userdict.longer_words import LONGEST_WORD, MOST_PARTS

_FUNCTION_WORDS = ("助詞", "助動詞")
_AFTER_A_NAME = (*"都道府県市区町村駅", "大学")
_PLURALS = ("たち", "達", "ら", "等")


def dictionary_words() -> Iterator[Listing]:
    yield from listings()
    for (word,) in query_jamdict(
        "select text from Kana where idseq not in (select idseq from Kanji)"
    ):
        if is_katakana(word):
            yield Listing(word, word, "jmdict.plain.noun.first")


def longer_words(words: Iterable[Listing]) -> list[str]:
    """Those that MeCab may cut up, and that we read as they are listed."""
    readings: dict[str, set[str]] = defaultdict(set)
    ordinary, proper, nouns, common = (set[str]() for _ in range(4))
    for surface, kana, kind in words:
        source, grade, word_class, *_ = *kind.split("."), ""
        if source == "sudachi":
            (proper if grade == "proper" else ordinary).add(surface)
            is_taken = grade != "proper" and bool(ENTRIES.look_up(surface))
        else:
            is_taken = source == "jmdict" and word_class != "phrase" and grade != "rare"
        if is_taken:
            readings[surface].add(fold(kana))
            if word_class in ("noun", "名詞"):
                nouns.add(surface)
            if source == "jmdict" and grade == "common":
                common.add(surface)
    names = proper - ordinary
    return sorted(
        surface
        for surface, listed in progress(readings.items(), "reading")
        if not (surface in names and _is_built_on_a_name(surface, surface in common))
        and _may_be_cut_up(surface, surface in nouns, surface in common)
        and fold(read_kana(surface)) in listed
    )


def _is_built_on_a_name(surface: str, is_common: bool) -> bool:
    """東京都 and 京都大学 are, but an everyday word such as 日本海 has become one of its own."""
    holds_a_name = any(word.pos2 == "固有名詞" for word in tag(surface))
    return holds_a_name and (not is_common or surface.endswith(_AFTER_A_NAME))


def _may_be_cut_up(surface: str, is_noun: bool, is_common: bool) -> bool:
    """絵の具 is one word. 本当に, 気が付く and 私たち are a word with something after it."""
    words = tag(surface)
    if not 1 < len(surface) <= LONGEST_WORD or len(words) > MOST_PARTS:
        return False
    if len(words) == 1 and words[0].known:
        return is_common and words[0].pos1 == "名詞"  # as in オランダ|国|内
    if not is_noun and any(word.pos1 in _FUNCTION_WORDS for word in words):
        return False
    last = words[-1]
    is_bound = last.pos1 not in _FUNCTION_WORDS or last.surface == "ず"  # 親知らず
    return is_bound and last.surface not in _PLURALS
