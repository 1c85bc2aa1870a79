"""Single marks: punctuation, white space, signs, emoji and the letters of other scripts."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.pieces import SILENT, Candidates, Piece, certain
from tts_frontend.reading import Candidate
from tts_frontend.symbols.characters import KANA, KANJI, said, symbols
from tts_frontend.symbols.pauses import (
    COMMA,
    FULL_STOP,
    has_word_before,
    ornament_pause,
    soft_pause,
)
from tts_frontend.symbols.stretching import DASHES, say_dash, say_tilde
from tts_frontend.tables import parse_readings

#: What a run of marks from one offset to another says.
Sayer = Callable[[Analysis, int, int], Candidates]

_JAPANESE = re.compile(f"[{KANA}{KANJI}]")
_QUESTION, _EXCLAMATION = certain("？"), certain("！")
_UNREADABLE: Candidates = (Candidate("", 0.05),)
_DOT = parse_readings("ドット|:0.1")
_TIMES = parse_readings("カケル|:0.2|バツ:0.1")
_EQUALS = parse_readings("イコール|:0.1")
_FROM = parse_readings("カラ|、:0.4")
_STAR = parse_readings("ホシ|:0.2")
_ARROWS = "→⇒➡⇨"
# A shape is a word, and no bullet, when a particle or another shape follows it.
_USED_AS_WORD = re.compile(
    "[をがはのにかとでもや](?![ぁ-ゖ]{2})|[をが]|です|印|マーク|ボタン|キー|[年月日時]|[○◯〇×△◎□]"
)
_SHAPES = "○◯〇◎△□×✕"
_KEYS = {"#": "シャープ|イゲタ:0.1", "*": "アスタリスク|コメ:0.4"}
_KEY_AFTER = re.compile("を押|ボタン|キー(?![ァ-ー])")
_RATING = re.compile(r"[1-5](?:\.[0-9])?(?![0-9]|[一-鿿](?<![個評以]))")
_GREEK_WORD = re.compile("[Ά-ώ]{4,}")
_FOREIGN_WORD = re.compile(f"[^\\W\\d_A-Za-z{KANA}{KANJI}]+|.", re.DOTALL)
_OTHER_SIGNS = re.compile("[\U0001f000-\U0001faff\u2600-\u27bf]+|.", re.DOTALL)


def _say_stop(analysis: Analysis, start: int, end: int) -> Candidates:
    return _QUESTION if "?" in analysis.text[start:end] else _EXCLAMATION


def _say_period(analysis: Analysis, start: int, end: int) -> Candidates:
    text = analysis.text
    if end - start > 1:
        return soft_pause(text, start, end)
    previous, following = text[start - 1 : start], text[end : end + 1]
    if following.isascii() and following.isalnum() and (previous.isascii() or following.islower()):
        return _DOT
    # The number of an item in a list is not the end of a sentence.
    return COMMA if previous.isdecimal() and following else FULL_STOP


def _say_space(analysis: Analysis, start: int, end: int) -> Candidates:
    gap = analysis.text[start:end]
    if "\n" in gap or "\r" in gap or "\t" in gap:
        return soft_pause(analysis.text, start, end)
    return SILENT


def _say_pause(analysis: Analysis, start: int, end: int) -> Candidates:
    return soft_pause(analysis.text, start, end)


def _say_separator(analysis: Analysis, start: int, end: int) -> Candidates:
    """・ and / part the items of a list, but not the words of a foreign name."""
    text = analysis.text
    sides = text[start - 1 : start] + text[end : end + 1]
    in_name = end == start + 1 and all("ァ" <= side <= "ー" or "A" <= side <= "z" for side in sides)
    return SILENT if in_name else soft_pause(text, start, end)


def _say_closing_quote(analysis: Analysis, start: int, end: int) -> Candidates:
    text = analysis.text
    return soft_pause(text, start, end) if text[end : end + 1] in ("「", "『") else SILENT


def _say_heading_end(analysis: Analysis, start: int, end: int) -> Candidates:
    after = analysis.word_at(end)
    return (
        SILENT if after and after.pos1 in ("助詞", "助動詞") else _say_pause(analysis, start, end)
    )


def _say_equals(analysis: Analysis, start: int, end: int) -> Candidates:
    text = analysis.text
    previous, following = text[start - 1 : start], text[end : end + 1]
    in_name = "ァ" <= previous <= "ー" and "ァ" <= following <= "ー"
    if in_name or end - start > 2 or following == ">" or not has_word_before(text, start):
        return SILENT
    return _EQUALS


def _say_arrow(analysis: Analysis, start: int, end: int) -> Candidates:
    """One arrow between two nouns is "from"; the arrows of a chain are pauses."""
    text = analysis.text
    pause = soft_pause(text, start, end)
    before = analysis.word_at(start - 1 - (text[start - 1 : start] == " "))
    is_alone = text.count(text[start], max(start - 12, 0), end + 12) == 1
    follows_noun = before is not None and (
        before.pos1 in ("名詞", "接尾辞") or before.surface == "%"
    )
    return _FROM if pause is COMMA and is_alone and follows_noun else pause


def _say_shape(analysis: Analysis, start: int, end: int) -> Candidates:
    text = analysis.text
    char, previous = text[start], text[start - 1 : start]
    name = "バツ" if char in "×✕" else "マル" if char == "〇" else symbols()[char].name
    if 1 < end - start <= 4 or (previous and previous in _SHAPES) or _USED_AS_WORD.match(text, end):
        return parse_readings(f"{name * min(end - start, 4)}|:0.1")
    following = text[end : end + 2].lstrip()[:1]
    if name == "バツ" and (following.isdecimal() or soft_pause(text, start, end) is COMMA):
        return _TIMES
    return (
        parse_readings(f"{name}|:0.3")
        if "ぁ" <= previous <= "ゖ" and not following.isalnum()
        else SILENT
    )


def _say_key(analysis: Analysis, start: int, end: int) -> Candidates:
    """# and * are Markdown and decoration, except as the keys of a telephone."""
    is_key = end == start + 1 and _KEY_AFTER.match(analysis.text, end)
    return parse_readings(_KEYS[analysis.text[start]]) if is_key else SILENT


def _say_star(analysis: Analysis, start: int, end: int) -> Candidates:
    is_rating = end == start + 1 and _RATING.match(analysis.text, end)
    return _STAR if is_rating else ornament_pause(analysis, start, end)


def _say_sign(analysis: Analysis, start: int, end: int) -> Candidates:
    """A sign that is said. A long row of them is a rule across the page."""
    readings = symbols()[analysis.text[start]].said
    assert readings is not None
    if end - start > 2:
        return SILENT
    return readings if end - start == 1 else (Candidate(readings[0].kana * 2, 0.5),)


def _index_sayers() -> dict[str, tuple[re.Pattern[str], Sayer]]:
    # The characters of one entry make one run; each character of `alone` makes its own.
    together: list[tuple[str, Sayer]] = [
        ("!?", _say_stop),
        (",、", lambda *_: COMMA),
        ("。", lambda *_: FULL_STOP),
        (".", _say_period),
        ("…‥:;|│", _say_pause),
        ("〜~", say_tilde),
        (DASHES, say_dash),
        ("」』", _say_closing_quote),
        ("】", _say_heading_end),
        (_ARROWS, _say_arrow),
        ("★☆⭐", _say_star),
    ]
    alone: list[tuple[str, Sayer]] = [
        ("・/", _say_separator), ("=", _say_equals), (_SHAPES, _say_shape), ("#*", _say_key),
    ]  # fmt: skip
    groups = together + [(char, sayer) for chars, sayer in alone for char in chars]
    sayers = {
        char: (re.compile(f"[{re.escape(chars)}]+"), sayer)
        for chars, sayer in groups
        for char in chars
    }
    return sayers | dict.fromkeys(" \t\n\r\v\f", (re.compile(r"\s+"), _say_space))


_SAYERS = _index_sayers()
_SAME_RUN = re.compile(r"(.)\1*", re.DOTALL)
_ONE = re.compile(".", re.DOTALL)


@lru_cache(maxsize=2048)
def _sayer_of(char: str) -> tuple[re.Pattern[str], Sayer | None] | None:
    """The run that a character starts and what says it. Nothing says a foreign script."""
    if char in _SAYERS:
        return _SAYERS[char]
    if _JAPANESE.match(char):
        return None
    symbol = symbols().get(char)
    if symbol and symbol.said:
        return _ONE if char.isalpha() else _SAME_RUN, _say_sign
    category = unicodedata.category(char)
    if category == "So" or "\U0001f000" <= char <= "\U0001faff":
        return _OTHER_SIGNS, ornament_pause
    if category[0] in "PSZM" or category in ("Cc", "Cf", "Lm"):
        return _SAME_RUN, lambda *_: SILENT
    return _FOREIGN_WORD, None


def read_symbol(analysis: Analysis, start: int) -> list[Piece] | None:
    """The mark, or run of like marks, that starts here. None at kana and kanji."""
    text = analysis.text
    char = text[start]
    found = _sayer_of(char)
    if found is None:
        return None
    run, sayer = found
    if char == "\ufffd" or ("Ά" <= char <= "ώ" and _GREEK_WORD.match(text, start)):
        run, sayer = _FOREIGN_WORD, None
    match = run.match(text, start)
    end = match.end() if match else start + 1
    if sayer is None:
        return [Piece(start, end, _UNREADABLE, "unknown")]
    return said(start, end, sayer(analysis, start, end))
