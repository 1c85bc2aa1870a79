"""Decides whether what follows a numeral is its counter, with the help of MeCab's words."""

from functools import cache, lru_cache
from typing import Final

from tts_frontend.kana import is_katakana, plain_spelling
from tts_frontend.pieces import SILENT
from tts_frontend.readers.numbers.affixes import Suffix, suffixes
from tts_frontend.readers.numbers.counters import Counter, Usage, counters, forms_of, parse_usage
from tts_frontend.readers.numbers.cues import Kind, ends_with, suggests
from tts_frontend.readers.numbers.word_lists import word_list
from tts_frontend.script import has_kanji
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word

_MOST_SUFFIXES: Final = 2
_LOOKAHEAD: Final = 6
_STRONG_COUNTERS: Final = word_list("strong-counters")
_UNCOUNTED_NOUNS: Final = word_list("uncounted-nouns")


@cache
def _by_first_character() -> dict[str, list[Counter]]:
    indexed: dict[str, list[Counter]] = {}
    for counter in sorted(counters().values(), key=lambda counter: -len(counter.text)):
        indexed.setdefault(counter.text[0], []).append(counter)
    return indexed


def starts_counter(text: str) -> bool:
    return any(counter.text.startswith(text) for counter in _by_first_character().get(text[0], ()))


def counter_at(analysis: Analysis, start: int) -> Counter | None:
    """The listed counter that starts here, unless it is only the start of a word (本部)."""
    text = analysis.text
    for counter in _by_first_character().get(text[start : start + 1], ()):
        end = start + len(counter.text)
        if text.startswith("曜", end):
            continue
        if text.startswith(counter.text, start) and (
            analysis.is_boundary(end)
            or counter.text == "つ"
            or suffixes_at(analysis, end)
            or _is_unlikely_word(analysis, end)
        ):
            return counter
    return None


def _is_unlikely_word(analysis: Analysis, offset: int) -> bool:
    """Whether the word that MeCab has across the end of a counter is unlikely after a number.

    It is if it is native (3人殺し, 3回し・か), completes a date or a time (5月3日大), or cuts the
    next word in two (15日時・点, 1周回・って, 3歩歩・く).
    """
    index = analysis.index_at(offset)
    word, word_end = analysis.words[index], analysis.starts[index + 1]
    if word.features.origin == "和" and word.surface[0] in _STRONG_COUNTERS:
        return True
    if suggests(Kind.DATE_FIELD, analysis.text, offset, offset):
        return True
    if not has_kanji(analysis.text[offset]):
        return False
    first = tag(analysis.text[offset : offset + _LOOKAHEAD])[0]
    if first.pos1 == "動詞" and (first.surface[-1] == "っ" or word.surface[0] == first.surface[0]):
        return True
    if not analysis.is_boundary(word_end + 1):
        return False
    return first.pos1 == "名詞" and first.known and offset + len(first.surface) > word_end


def suffixes_at(analysis: Analysis, start: int, most: int = _MOST_SUFFIXES) -> list[Suffix]:
    """The suffixes that follow a counter and end where a word does: 半 and 後 of 3年半後."""
    text = analysis.text
    for suffix in suffixes().get(text[start : start + 1], ()):
        if text.startswith(suffix.text, start) and (
            suffix.before is None or ends_with(suffix.before, text, start)
        ):
            end = start + len(suffix.text)
            # 後半 and 中頃 are words, and no pair of suffixes.
            may_chain = most > 1 and (analysis.is_boundary(end) or not analysis.is_boundary(start))
            more = suffixes_at(analysis, end, most - 1) if may_chain else []
            if more or (analysis.is_boundary(end) and not _is_inflected(analysis, end)):
                return [suffix, *more]
    return []


def _is_inflected(analysis: Analysis, end: int) -> bool:
    """Whether the word that ends here is a verb in use, as 来 is in 3年来ない."""
    index = analysis.index_at(end)
    if analysis.words[index - 1].pos1 not in ("動詞", "形容詞") or index == len(analysis.words):
        return False
    following = analysis.words[index]
    return following.pos1 in ("助動詞", "動詞") or following.pos2 == "接続助詞"


@lru_cache(maxsize=1024)
def unlisted_counter(word: Word) -> Counter | None:
    """How a word that is in no table is counted, judged by its origin.

    A noun is left to the Japanese reader and gives a counter with no text, which only changes the
    numeral: ジュッ before 地域.
    """
    if is_katakana(word.surface) and word.surface[0] not in "ーッ":
        return Counter(word.surface, (parse_usage(plain_spelling(word.surface), "loan"),))
    if not word.pron or word.pos1 not in ("名詞", "接尾辞") or word.pos2 in ("固有名詞", "数詞"):
        return None
    if (
        word.features.origin != "漢"
        or word.pos3 in ("副詞可能", "サ変可能")
        or word.surface in _UNCOUNTED_NOUNS
    ):
        return None
    if len(word.surface) == 1 and (word.pos1 == "接尾辞" or "助数詞" in word.pos3):
        return Counter(word.surface, (parse_usage(word.pron, "sino"),))
    return Counter("", (Usage(SILENT, forms_of("loan", word.pron[0])),))
