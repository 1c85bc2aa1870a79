"""Whether a stretch of text is a word of its own, or only part of another.

MeCab's cuts are the guide only for kanji and hiragana. It knows no Latin words, and it takes a run
of katakana that it does not know for one word, so those edges are judged by their characters.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable

from tts_frontend.kana import is_katakana, split_moras
from tts_frontend.script import KANA, KANJI, has_kanji
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word
from tts_frontend.userdict.inflection import inflects, is_stem
from tts_frontend.userdict.longer_words import longer_word_around
from tts_frontend.userdict.recut import is_miscut

IsUserWord = Callable[[str], bool]

_LETTER = "[A-Za-zÀ-ÖØ-öø-ɏΆ-ӿḀ-ỿ가-힣]"
# Each matches, at an offset, only if the offset is inside a word or a number.
_INSIDE = (
    f"(?<={_LETTER})(?:{_LETTER}|['’]t(?!{_LETTER}))|(?<={_LETTER}['’]){_LETTER}"
    "|(?<=[0-9])(?:[0-9]|[.:][0-9]|,[0-9]{3})|(?<=[0-9][.:])[0-9]|(?<=[0-9],)[0-9]{3}"
)
# A word may follow a number (5kg) or take one (iPhone15), but is no part of a code (B2B, H2O).
_STARTS_INSIDE = re.compile(f"{_INSIDE}|(?<=[A-Za-z])[0-9]|(?<=[A-Z][0-9])[A-Z](?![a-z])")
_ENDS_INSIDE = re.compile(
    f"{_INSIDE}|(?<=[0-9])(?![A-Z][a-z])[A-Za-z]|(?<=[A-Z])[0-9][A-Z](?![a-z])"
)
_JAPANESE_PAIR = re.compile(f"[{KANA}{KANJI}]{{2}}")
_SHORTEST_KATAKANA_PART = 3


def stands_alone(analysis: Analysis, start: int, end: int, is_user_word: IsUserWord) -> bool:
    if not _has_edges_of_a_word(analysis, start, end, is_user_word):
        return False
    return longer_word_around(analysis, start, end) is None


def _has_edges_of_a_word(
    analysis: Analysis, start: int, end: int, is_user_word: IsUserWord
) -> bool:
    text, starts = analysis.text, analysis.starts
    first = bisect_right(starts, start) - 1
    last = bisect_left(starts, end, first) - 1
    word = analysis.words[first]
    uncut_start = starts[first] != start and _JAPANESE_PAIR.match(text, start - 1)
    uncut_end = starts[last + 1] != end and _JAPANESE_PAIR.match(text, end - 1)
    # Nearly every match lies in a dictionary word or is one, so those are settled first.
    if uncut_start or uncut_end:
        if first == last and word.known:
            return False
        if end - start <= 2 and not has_kanji(text[start:end]):
            return False  # two kana meet by chance everywhere
    elif first == last and end - start > 1 and has_kanji(text[start]) and _is_noun(word):
        return True
    if _STARTS_INSIDE.match(text, start) or _ENDS_INSIDE.match(text, end):
        return False
    before, after = _neighbours(analysis, start, end, first, last)
    last_word = analysis.words[last]
    if _are_one_word(before, word) or _are_one_word(last_word, after):
        return False
    if uncut_start or uncut_end:
        edges = [start] * bool(uncut_start) + [end] * bool(uncut_end)
        return _may_cut(analysis, start, end, edges, is_user_word)
    if first == last:
        return not _is_bound(before, word, after)
    # とし in と|し|て and てい in し|て|い|る are there by chance, unless MeCab was guessing.
    if "ぁ" <= text[start] <= "ゖ" and (is_stem(last_word, after) or inflects(before, word)):
        return is_miscut(analysis, start, end)
    return True


def _is_noun(word: Word) -> bool:
    return word.known and word.pos1 == "名詞" and word.pos2 != "数詞"


def _neighbours(
    analysis: Analysis, start: int, end: int, first: int, last: int
) -> tuple[Word | None, Word | None]:
    """The words that end where the span starts, and start where it ends."""
    words, starts = analysis.words, analysis.starts
    before = words[first - 1] if first and starts[first] == start else None
    after = words[last + 1] if last + 1 < len(words) and starts[last + 1] == end else None
    return before, after


def _may_cut(
    analysis: Analysis, start: int, end: int, edges: list[int], is_user_word: IsUserWord
) -> bool:
    """Whether the span is a word although these edges of it lie inside MeCab's words."""
    text, starts = analysis.text, analysis.starts
    leftovers = []
    for edge in edges:
        index = analysis.index_at(edge)
        if analysis.words[index].known or not is_katakana(text[edge - 1 : edge + 1]):
            return is_miscut(analysis, start, end)
        leftovers.append(
            text[starts[index] : edge] if edge == start else text[edge : starts[index + 1]]
        )
    long_enough = len(split_moras(text[start:end])) >= _SHORTEST_KATAKANA_PART
    return long_enough and all(_are_words(leftover, is_user_word) for leftover in leftovers)


def _are_one_word(left: Word | None, right: Word | None) -> bool:
    """Whether a cut lies inside a numeral (十|一), or leaves a scrap of katakana (アレク|サ)."""
    if left is None or right is None:
        return False
    if left.pos2 == right.pos2 == "数詞":
        return left.surface[-1].isalnum() and right.surface[0].isalnum()
    if not ("ァ" <= left.surface[-1] <= "ー" and is_katakana(left.surface[-1] + right.surface[0])):
        return False
    return min(len(left.surface), len(right.surface)) == 1 and right.surface != "ー"


def _are_words(katakana: str, is_user_word: IsUserWord) -> bool:
    """Whether the rest of an unknown run is made of words, as プロダクション is and キャ is not."""
    for part in filter(None, katakana.split("・")):
        lengths = [len(word.surface) if word.known else 0 for word in tag(part)]
        known = min(lengths) > 1 and max(lengths) >= _SHORTEST_KATAKANA_PART
        if not (known or is_user_word(part)):
            return False
    return True


def _is_bound(before: Word | None, word: Word, after: Word | None) -> bool:
    """Whether one of MeCab's words is, to a reader, only a stem, an ending or an affix."""
    if is_stem(word, after) or inflects(before, word):
        return True
    if len(word.surface) > 1 or not has_kanji(word.surface):
        return False
    if word.pos1 == "接頭辞":
        return _is_kanji_noun(after, 0)
    if before is not None and before.pos2 == "数詞":
        return word.pos1 == "接尾辞" or word.pos3.startswith("助数詞") or word.origin == "漢"
    if before is not None and before.pos1 == word.pos1 == "接尾辞":
        return has_kanji(before.surface)  # 4人目
    # A name (山田翔) or a native noun (専用鯖) is a word anywhere. 市 and 的 are endings here.
    is_free = word.pos3 == "人名" or (word.pos1 == "名詞" and word.origin == "和")
    return not is_free and _is_kanji_noun(before, -1)


def _is_kanji_noun(word: Word | None, side: int) -> bool:
    """A noun that a lone kanji beside it would join, which 今日 and a surname are not."""
    return (
        word is not None
        and word.known
        and word.pos1 == "名詞"
        and word.pos3 not in ("人名", "副詞可能")
        and has_kanji(word.surface[side])
    )
