"""Where a mark is a pause, and where the marks beside it already make one."""

import re
from typing import Final

from tts_frontend.pieces import SILENT, Candidates, certain
from tts_frontend.tagging.analysis import Analysis

COMMA: Final = certain("、")
FULL_STOP: Final = certain("。")

_REACH: Final = 24
# Going away from a place, a word comes before any other pause.
_WORD_BEHIND: Final = re.compile(r"[^\w、。,.!?:;…‥\n|]*\w|[)\]]")
_WORD_AHEAD: Final = re.compile(r"[^\w、。,.!?]*\w")
_CLAUSE_ENDS: Final = ("助動詞", "感動詞", "形容詞", "動詞")


def has_word_before(text: str, start: int) -> bool:
    return _WORD_BEHIND.match(text[max(start - _REACH, 0) : start][::-1]) is not None


def soft_pause(text: str, start: int, end: int) -> Candidates:
    """A pause between two words, and silence next to another pause or an edge of the text."""
    between = has_word_before(text, start) and _WORD_AHEAD.match(text, end, end + _REACH)
    return COMMA if between else SILENT


def ornament_pause(analysis: Analysis, start: int, end: int) -> Candidates:
    """An emoji, a face or a ♪ that closes a sentence stands for its full stop."""
    before = analysis.word_at(start - 1)
    if before is None or not (before.pos1 in _CLAUSE_ENDS or before.pos2 == "終助詞"):
        return SILENT
    after = analysis.word_at(end)
    if after is not None and after.pos1 in ("助詞", "助動詞"):
        return SILENT
    return soft_pause(analysis.text, start, end)
