"""Whether MeCab would have cut a text differently, had it known one more noun.

Around a name that it lacks, MeCab takes what it can get: さくらみこ|と becomes さくら|みこと.
That path costs far more than one with a noun in the name's place, while a chance match across two
good words, such as 大学生 in 大学|生活, saves little.
"""

from functools import lru_cache

from tts_frontend.progress import Work, spend
from tts_frontend.script import has_kanji
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import path_cost, tag

# A surname, a given name and a common noun, each among the cheapest of its kind.
_STAND_INS = ("鈴木", "太郎", "会社")
_CONTEXT_WORDS = 2
# In MeCab's units. Two characters, and kana, meet by chance more often than three kanji do.
_LEAST_SAVING_OF_TWO = 7000
_LEAST_SAVING_OF_KANA = 5500
_LEAST_SAVING = 4000


def is_miscut(analysis: Analysis, start: int, end: int) -> bool:
    spelling = analysis.text[start:end]
    in_kana = not has_kanji(spelling)
    # MeCab has weighed a word that it knows, as it did 京都 in 東京|都.
    if (not in_kana or len(spelling) <= 2) and _is_known(spelling):
        return False
    first, last = _window(analysis, start, end)
    # Four runs of MeCab cost as much as several plain matches do.
    spend(Work.WORD_MATCHES, last - first)
    saving = _saving(analysis.text[first:start], spelling, analysis.text[end:last])
    if len(spelling) <= 2:
        return saving >= _LEAST_SAVING_OF_TWO
    return saving >= (_LEAST_SAVING_OF_KANA if in_kana else _LEAST_SAVING)


@lru_cache(maxsize=8192)
def _is_known(spelling: str) -> bool:
    words = tag(spelling)
    return len(words) == 1 and words[0].known


def _window(analysis: Analysis, start: int, end: int) -> tuple[int, int]:
    """The words that the span touches and a few around. Gaps hold what MeCab must not see."""
    words = analysis.words
    first, last = analysis.index_at(start), analysis.index_at(end - 1)
    for _ in range(_CONTEXT_WORDS):
        first -= first > 0 and words[first - 1].pos1 != "空白"
        last += last + 1 < len(words) and words[last + 1].pos1 != "空白"
    return analysis.starts[first], analysis.starts[last + 1]


def _saving(before: str, spelling: str, after: str) -> int:
    with_noun = min(path_cost(f"{before} {noun} {after}") for noun in _STAND_INS)
    return path_cost(before + spelling + after) - with_noun
