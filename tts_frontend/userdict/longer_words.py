"""Whether a stretch of text lies in a listed word that MeCab cuts up, as 草 does in ほうれん|草."""

import re
from functools import cache
from typing import Final

import marisa_trie

from tts_frontend.resources import MODELS_DIR
from tts_frontend.script import JAPANESE, KANJI
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.userdict.inflection import INFLECTED, is_stem

LONGER_WORDS_PATH: Final = MODELS_DIR / "userdict" / "longer_words.marisa"
LONGEST_WORD: Final = 16
MOST_PARTS: Final = 4

# 日本語 is still that word in 日本語教育, which cannot be said of 日本 in 日本酒.
_COMPOUND: Final = re.compile(f"(?:[^{KANJI}]*+[{KANJI}]){{3}}")
_MAY_BE_LISTED: Final = re.compile(f"[{JAPANESE}]{{2,{LONGEST_WORD}}}")
_START_NO_WORD: Final = ("助詞", "助動詞", "補助記号", "空白")


@cache
def _listed() -> marisa_trie.Trie:
    return marisa_trie.Trie().mmap(str(LONGER_WORDS_PATH))


def longer_word_around(analysis: Analysis, start: int, end: int) -> tuple[int, int] | None:
    """The span of a listed word that holds this one, and begins and ends where MeCab cuts."""
    text, starts, words = analysis.text, analysis.starts, analysis.words
    if end - start > 2 and _COMPOUND.match(text, start, end):
        return None
    inner = analysis.index_at(start)
    for first in range(max(inner - MOST_PARTS + 1, 0), inner + 1):
        begin = starts[first]
        run = None if words[first].pos1 in _START_NO_WORD else _MAY_BE_LISTED.match(text, begin)
        if run is None:
            continue
        spellings: list[str] = _listed().prefixes(run[0])
        for spelling in spellings:
            stop = begin + len(spelling)
            if stop >= end and len(spelling) > end - start and _ends_a_word(analysis, stop):
                return begin, stop
    return _inflected_word_around(analysis, inner, end)


def _ends_a_word(analysis: Analysis, offset: int) -> bool:
    """金魚すくい is a noun, but not in 金魚すくいました."""
    index = analysis.index_at(offset)
    if analysis.starts[index] != offset:
        return False
    return not is_stem(analysis.words[index - 1], analysis.word_at(offset))


def _inflected_word_around(analysis: Analysis, first: int, end: int) -> tuple[int, int] | None:
    """気持ち悪かった is listed as 気持ち悪い."""
    last = analysis.index_at(end)
    if last == len(analysis.words) or analysis.words[last].pos1 not in INFLECTED:
        return None
    starts = analysis.starts
    plain = analysis.text[starts[first] : starts[last]] + analysis.words[last].base
    is_listed = first < last and _MAY_BE_LISTED.fullmatch(plain) and plain in _listed()
    return (starts[first], starts[last + 1]) if is_listed else None
