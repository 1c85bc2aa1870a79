"""Tildes and dashes, which lengthen a vowel, span a range, or are only a pause."""

import re
from typing import Final

from tts_frontend.pieces import SILENT, Candidates
from tts_frontend.readers.symbols.pauses import soft_pause
from tts_frontend.tables import parse_readings
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import tag

DASHES: Final = "-−–—―─━"

_REACH: Final = 16
_LENGTH: Final = parse_readings("ー|:0.1")
_THROUGH: Final = parse_readings("カラ|:0.03")
_MAYBE_THROUGH: Final = parse_readings("カラ|:0.25")
_NUMBER: Final = "[0-9〇一二三四五六七八九十百千万億①-⑳Ⅰ-Ⅻ]"
_NUMBER_BEFORE: Final = re.compile(_NUMBER + r"[^\s、。,!?]{0,6} ?\Z")
_AMOUNT_BEFORE: Final = re.compile(r"[0-9][万億]?([^\sぁ-ゖ、。,!?]{0,3}|\(.\)|日\(.\)) ?\Z")
_NUMBER_AFTER: Final = re.compile(f" ?(?:[-−+¥$€£約第翌]|午[前後]|[AP]M)?{_NUMBER}")
_WORD_AFTER: Final = re.compile(r" ?[^\Wぁ-ゖ]")
_SUBTITLE: Final = re.compile(r"[^〜~\s、。]{2,30}[〜~](?!\w)")
_KATAKANA_BEFORE: Final = re.compile(f"[{DASHES}ァ-ヴー]*\\Z")
_KATAKANA_AFTER: Final = re.compile(f"[{DASHES}ァ-ヴー]*")
_AS_LONG_VOWELS: Final = str.maketrans(dict.fromkeys(DASHES, "ー"))


def say_tilde(analysis: Analysis, start: int, end: int) -> Candidates:
    text = analysis.text
    if text[start:end] == "~~" and text.count("~~", max(start - 200, 0), end + 200) > 1:
        return SILENT  # Markdown's strike-through
    window = max(start - _REACH, 0)
    if _AMOUNT_BEFORE.search(text, window, start) and not text.startswith("から", end):
        return _THROUGH
    if _NUMBER_AFTER.match(text, end) and _NUMBER_BEFORE.search(text, window, start):
        return _THROUGH
    previous = text[max(start - 2, 0) : start].rstrip()[-1:]
    if not previous.isalnum():
        return SILENT
    if "ぁ" <= previous <= "ゖ" or not _joins_words(analysis, start, end):
        return _lengthening(analysis, start)
    return soft_pause(text, start, end) if _SUBTITLE.match(text, end) else _MAYBE_THROUGH


def _joins_words(analysis: Analysis, start: int, end: int) -> bool:
    """Whether a whole word stands on each side: パリ〜ローマ, but not ラ〜メン."""
    if not _WORD_AFTER.match(analysis.text, end):
        return False
    before = analysis.word_at(start - 1)
    if before is None or not "ァ" <= before.surface[-1] <= "ー":
        return True
    return before.known and before.pos1 == "名詞" and len(before.surface) > 1


def _lengthening(analysis: Analysis, start: int) -> Candidates:
    """ー after kana, unless the word already ends in a long vowel."""
    before = analysis.word_at(start - 1)
    previous = analysis.text[start - 1]
    if before is None or not "ぁ" <= previous <= "ヺ" or previous in "っッ":
        return SILENT
    return SILENT if before.pron.endswith("ー") and analysis.is_boundary(start) else _LENGTH


def say_dash(analysis: Analysis, start: int, end: int) -> Candidates:
    text = analysis.text
    previous, following = text[start - 1 : start], text[end : end + 1]
    if "ァ" <= previous <= "ヴ" and end == start + 1 and _is_long_vowel(text, start):
        return _LENGTH
    is_hyphen = end == start + 1 and text[start] in "-−–" and " " not in (previous, following)
    return SILENT if is_hyphen else soft_pause(text, start, end)


def _is_long_vowel(text: str, position: int) -> bool:
    """Whether the dash is a mistyped ー, in that ー there would make a known word: コ－ヒ－."""
    before = _KATAKANA_BEFORE.search(text, max(position - _REACH, 0), position)
    after = _KATAKANA_AFTER.match(text, position, position + _REACH)
    assert before and after  # both match the empty string
    end = before.start()
    for word in tag(text[end : after.end()].translate(_AS_LONG_VOWELS)):
        end += len(word.surface)
        if end > position:
            return word.known and len(word.surface) > 1 and word.pos2 == "普通名詞"
    return False
