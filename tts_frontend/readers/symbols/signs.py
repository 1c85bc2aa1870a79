"""Signs and shapes, which are words in some places and decoration in others."""

import re
from typing import Final

from tts_frontend.pieces import SILENT, Candidates, rank
from tts_frontend.readers.symbols.characters import symbols
from tts_frontend.readers.symbols.pauses import COMMA, has_word_before, ornament_pause, soft_pause
from tts_frontend.script import KANJI
from tts_frontend.tables import parse_readings
from tts_frontend.tagging.analysis import Analysis

ARROWS: Final = "→⇒➡⇨"
POINTERS: Final = "←⇐⬅↑⬆↓⬇"
SHAPES: Final = "○◯〇⭕◎△□×✕❌"

_TIMES: Final = parse_readings("カケル|:0.2|バツ:0.1")
_FROM: Final = parse_readings("カラ|、:0.4")
_STAR: Final = parse_readings("ホシ|:0.2")
_AS_NOUN: Final = re.compile(
    "[はのにかとでもや](?![ぁ-ゖ]{2})|[をが]|です|印|マーク|ボタン|キー(?![ァ-ー])"
)
_AS_KEY: Final = re.compile("を押|ボタン|キー(?![ァ-ー])")
_BLANK_IN_DATE: Final = re.compile(f"[年月日時](?![{KANJI}])")
_TRIANGLE: Final = re.compile("△[A-Z]{3}(?![A-Za-z])")
_RATING: Final = re.compile(rf"[1-5](?:\.[0-9])?(?![0-9]|[{KANJI}](?<![個評以]))")
_LONGEST_BLANK: Final = 4
_ARROW_REACH: Final = 12


def _as_noun(char: str, times: int = 1) -> Candidates:
    readings = symbols()[char].noun or SILENT
    return rank([*((kana * times, score * 0.9) for kana, score in readings), ("", 0.09)])


def say_shape(analysis: Analysis, start: int, end: int) -> Candidates:
    """○ is a word before a particle, beside another shape, or as a blank (○○); else a bullet."""
    text = analysis.text
    char, previous, following = text[start], text[start - 1 : start], text[end : end + 1]
    if end - start > _LONGEST_BLANK:
        return SILENT
    beside_shape = any(side and side in SHAPES for side in (previous, following))
    if (
        end - start > 1
        or beside_shape
        or _AS_NOUN.match(text, end)
        or _BLANK_IN_DATE.match(text, end)
        or _TRIANGLE.match(text, start)
    ):
        return _as_noun(char, end - start)
    if char in "×✕" and (following.isdecimal() or soft_pause(text, start, end) is COMMA):
        return _TIMES
    is_answer = previous in tuple("はがも") and not following.isalnum()
    return _as_noun(char) if is_answer else SILENT


def say_pointer(analysis: Analysis, start: int, end: int) -> Candidates:
    text = analysis.text
    return _as_noun(text[start]) if _AS_NOUN.match(text, end) else SILENT


def say_key(analysis: Analysis, start: int, end: int) -> Candidates:
    """# and * are Markdown and decoration, except as the keys of a telephone."""
    is_key = end == start + 1 and _AS_KEY.match(analysis.text, end)
    return _as_noun(analysis.text[start]) if is_key else SILENT


def say_star(analysis: Analysis, start: int, end: int) -> Candidates:
    is_rating = end == start + 1 and _RATING.match(analysis.text, end)
    return _STAR if is_rating else ornament_pause(analysis, start, end)


def say_arrow(analysis: Analysis, start: int, end: int) -> Candidates:
    """One arrow between two nouns is "from"; the arrows of a chain are pauses."""
    text = analysis.text
    pause = soft_pause(text, start, end)
    before = analysis.word_at(start - 1 - (text[start - 1 : start] == " "))
    is_alone = text.count(text[start], max(start - _ARROW_REACH, 0), end + _ARROW_REACH) == 1
    follows_noun = before and (before.pos1 in ("名詞", "接尾辞") or before.surface == "%")
    return _FROM if pause is COMMA and is_alone and follows_noun else pause


def say_equals(analysis: Analysis, start: int, end: int) -> Candidates:
    """Silent in a foreign name, in an arrow (=>) and in a rule across the page."""
    text = analysis.text
    previous, following = text[start - 1 : start], text[end : end + 1]
    in_name = "ァ" <= previous <= "ー" and "ァ" <= following <= "ー"
    if in_name or end - start > 2 or following == ">" or not has_word_before(text, start):
        return SILENT
    return symbols()["="].said or SILENT


def say_sign(analysis: Analysis, start: int, end: int) -> Candidates:
    """A sign that is always said, unless a row of them makes a rule across the page."""
    readings = symbols()[analysis.text[start]].said or SILENT
    if end - start > 2:
        return SILENT
    return readings if end - start == 1 else rank([(readings[0].kana * 2, 0.5)])
