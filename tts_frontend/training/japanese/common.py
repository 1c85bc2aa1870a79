"""Lists the commonest words, by wordfreq, for a new process to work out as it starts."""

from collections.abc import Iterator
from itertools import islice

import wordfreq

from tts_frontend.pipeline.preload import COMMON_WORDS_PATH
from tts_frontend.tagging.tagger import listed_words, tag

_WORDS = 24_000
#: Only among so many are a spelling's other uses listed too, such as a noun's as a suffix.
_VERSATILE = 8_000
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
