"""Lists what is common, for a new process to prepare as it starts: words, and MeCab's contexts."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

import wordfreq

from tts_frontend.pipeline.preload import COMMON_WORDS_PATH
from tts_frontend.tagging.dictionary import (
    FREQUENT_CONTEXTS_PATH,
    character_classes,
    dictionary,
    unknown_words,
)
from tts_frontend.tagging.tagger import listed_words, tag

_WORDS = 24_000
#: Only among so many are a spelling's other uses listed too, such as a noun's as a suffix.
_VERSATILE = 8_000
_CONTEXTS = 1024
_LONGEST_SPELLING = 4
_USES = {
    "名詞": "{}を", "接尾辞": "会社{}を", "接頭辞": "{}問題を", "連用形": "{}て。",
    "未然形": "{}ない。", "仮定形": "{}ば。", "連体形": "{}ことを",
}  # fmt: skip


def write_common_words() -> None:
    COMMON_WORDS_PATH.write_text("\n".join(islice(_lines(), _WORDS)) + "\n", encoding="utf-8")


def _lines() -> Iterator[str]:
    """Each makes MeCab find a word that no line before it has."""
    seen: set[str] = set()
    for rank, spelling in enumerate(wordfreq.iter_wordlist("ja", "large")):
        for word in listed_words(spelling)[: None if rank < _VERSATILE else 1]:
            use = _USES.get(word.pos1) or _USES.get(word.features.conjugation_form[:3], "{}。")
            line = use.format(spelling)
            if new := {found.row for found in tag(line)} - seen:
                seen |= new
                yield line


def write_frequent_contexts(texts: Iterable[str]) -> None:
    """Those of a text's edge and of unknown words, then those of the words that may be in it."""
    spellings = Counter(
        text[start : start + length]
        for text in texts
        for length in range(1, _LONGEST_SPELLING + 1)
        for start in range(len(text) - length + 1)
    )
    uses: Counter[int] = Counter()
    for spelling, count in spellings.items():
        for number in dictionary().numbers_of(spelling):
            uses[dictionary().entry(number)[0]] += count
    unknown = unknown_words()
    guessed = [
        unknown.entry(at)[0] for name in character_classes()[0] for at in unknown.numbers_of(name)
    ]
    contexts = list(dict.fromkeys([0, *guessed, *(context for context, _ in uses.most_common())]))
    FREQUENT_CONTEXTS_PATH.write_text(" ".join(map(str, contexts[:_CONTEXTS])) + "\n", "ascii")
