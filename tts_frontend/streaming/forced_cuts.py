"""Where to cut text in which no sentence ends."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from tts_frontend.script import KANJI
from tts_frontend.streaming.marks import NeedMoreText, is_latin_or_digit
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word

LONGEST_SENTENCE = 200
#: Only an unbroken run such as a URL makes a piece longer than a sentence may be.
LONGEST_PIECE = 2048

# MeCab's last words may change with the text that follows them.
_UNSETTLED_TAIL = 16
_SHORTEST_GOOD_PIECE = 40
_UNBROKEN_RUN = re.compile(r"\s?[!-~]*")
_RUBY = re.compile(
    rf"[｜|][^｜|《\n]{{0,40}}(?:《|\Z)|[{KANJI}]{{1,20}}[《(（\[［【]|<ruby.*?(?:</ruby>|\Z)"
)


def forced_end(text: str, quotations: Sequence[range]) -> int:
    """The best cut in an overlong sentence. `quotations` hold the offsets inside brackets."""
    if len(text) <= LONGEST_SENTENCE:
        raise NeedMoreText
    head = text[:LONGEST_SENTENCE]
    kept_whole = [*quotations, *(range(m.start() + 1, m.end()) for m in _RUBY.finditer(head))]
    cuts = [
        (end >= _SHORTEST_GOOD_PIECE, quality, end)
        for quality, end in _word_boundaries(head)
        if not any(end in span for span in kept_whole)
    ]
    return max(cuts)[-1] if cuts else _end_of_run(text)


def _word_boundaries(text: str) -> Iterator[tuple[int, int]]:
    words = tag(text)
    ends = accumulate(len(word.surface) for word in words)
    for (before, after), end in zip(pairwise(words), ends, strict=False):
        if end <= len(text) - _UNSETTLED_TAIL and not _inseparable(text[end - 1], text[end]):
            yield _quality(before, after), end


def _inseparable(before: str, after: str) -> bool:
    if _in_run(before) and _in_run(after):
        return True
    return "\u200d" in (before, after) or unicodedata.category(after) in ("Mn", "Sk")


def _in_run(char: str) -> bool:
    return "!" <= char <= "~" or is_latin_or_digit(char) or char in "．：／"


def _quality(before: Word, after: Word) -> int:
    last = before.surface[-1]
    if last.isdigit() or (last in "，," and after.surface[0].isdigit()) or before.pos2 == "数詞":
        return 0
    if last in "、，" or last.isspace():
        return 4
    if after.pos1 in ("助詞", "助動詞", "接尾辞", "補助記号") or before.pos1 == "接頭辞":
        return 1
    return 3 if before.pos1 in ("助詞", "助動詞") else 2


def _end_of_run(text: str) -> int:
    run = _UNBROKEN_RUN.match(text, 0, LONGEST_PIECE)
    assert run is not None
    if run.end() == len(text) < LONGEST_PIECE:
        raise NeedMoreText
    return run.end() if run.end() > LONGEST_SENTENCE - _UNSETTLED_TAIL else LONGEST_SENTENCE
