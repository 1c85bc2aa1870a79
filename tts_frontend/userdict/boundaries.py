"""Whether a stretch of text is a word of its own, or only part of another.

MeCab's cuts are the guide only for kanji and hiragana. It knows no Latin words, and it takes a run
of katakana that it does not know for one word, so those edges are judged by their characters.
"""

import re
from collections.abc import Callable

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.japanese.tagger import tag
from tts_frontend.japanese.word import Word
from tts_frontend.kana import is_katakana, split_moras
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
_KANJI = re.compile("[㐀-鿿々\U00020000-\U0003ffff]")
_JAPANESE_PAIR = re.compile("[ぁ-ゖゝゞァ-ヺー-ヾ㐀-鿿々\U00020000-\U0003ffff]{2}")
_KATAKANA_PAIR = re.compile("[ァ-ヴー]{2}")
_INFLECTED = ("動詞", "形容詞")
# The forms that look like a noun: 入り, 見, 高.
_BARE_STEMS = ("連用形-一般", "未然形-一般", "語幹-一般")
_FOLLOW_NOUNS_TOO = ("だ", "です", "らしい")
_SHORTEST_KATAKANA_PART = 3


def stands_alone(analysis: Analysis, start: int, end: int, is_user_word: IsUserWord) -> bool:
    text, words, starts = analysis.text, analysis.words, analysis.starts
    first, last = analysis.index_at(start), analysis.index_at(end - 1)
    # The edges that MeCab could have cut at, and did not.
    uncut_start = starts[first] != start and _JAPANESE_PAIR.match(text, start - 1)
    uncut_end = starts[last + 1] != end and _JAPANESE_PAIR.match(text, end - 1)
    if first == last and words[first].known and (uncut_start or uncut_end):
        return False
    if _STARTS_INSIDE.match(text, start) or _ENDS_INSIDE.match(text, end):
        return False
    before = words[first - 1] if first and starts[first] == start else None
    after = words[last + 1] if last + 1 < len(words) and starts[last + 1] == end else None
    if _are_one_word(before, words[first]) or _are_one_word(words[last], after):
        return False
    if not (uncut_start or uncut_end):
        return first != last or not _is_bound(before, words[first], after)
    edges = [(start, first, text[starts[first] : start])] if uncut_start else []
    edges += [(end, last, text[end : starts[last + 1]])] if uncut_end else []
    if all(_KATAKANA_PAIR.match(text, edge - 1) and not words[i].known for edge, i, _ in edges):
        long_enough = len(split_moras(text[start:end])) >= _SHORTEST_KATAKANA_PART
        return long_enough and all(_are_words(rest, is_user_word) for _, _, rest in edges)
    return is_miscut(analysis, start, end)


def _are_one_word(left: Word | None, right: Word | None) -> bool:
    """Whether a cut lies inside a numeral (十|一), or leaves a scrap of katakana (アレク|サ)."""
    if left is None or right is None:
        return False
    if left.pos2 == right.pos2 == "数詞":
        return left.surface[-1].isalnum() and right.surface[0].isalnum()
    is_scrap = min(len(left.surface), len(right.surface)) == 1 and right.surface != "ー"
    return is_scrap and is_katakana(left.surface[-1] + right.surface[0])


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
    if word.pos1 in _INFLECTED:
        return _is_ending(after) and word.features.conjugation_form in _BARE_STEMS
    if word.pos1 == "助動詞":
        return before is not None and before.pos1 in _INFLECTED and _is_ending(word)
    if len(word.surface) > 1 or not _KANJI.match(word.surface):
        return False
    if word.pos1 == "接頭辞":
        return _is_kanji_noun(after, 0)
    if before is not None and before.pos2 == "数詞":
        return word.pos1 == "接尾辞" or word.pos3.startswith("助数詞")
    return word.pos3 != "人名" and _is_kanji_noun(before, -1)


def _is_ending(word: Word | None) -> bool:
    if word is None:
        return False
    if word.pos1 == "助動詞":
        return word.features.lemma not in _FOLLOW_NOUNS_TOO
    return word.pos2 == "接続助詞" or (word.pos1 == "接尾辞" and word.surface in ("さ", "め", "げ"))


def _is_kanji_noun(word: Word | None, side: int) -> bool:
    """A noun that a lone kanji beside it would join, which 今日 and a surname are not."""
    return (
        word is not None
        and word.known
        and word.pos1 == "名詞"
        and word.pos3 not in ("人名", "副詞可能")
        and _KANJI.match(word.surface[side]) is not None
    )
