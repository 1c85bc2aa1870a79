"""Ordinary words that start with a numeral (1生, 一混ぜ) or stand before one (下4桁)."""

from typing import Final

from tts_frontend.pieces import Piece, Source, rank
from tts_frontend.readers.numbers.affixes import prefixes
from tts_frontend.readers.numbers.cues import WINDOW
from tts_frontend.readers.numbers.notation_words import word_for
from tts_frontend.readers.numbers.numerals import KANJI_DIGITS
from tts_frontend.readers.numbers.word_lists import word_list
from tts_frontend.script import has_kanji
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import tag

_LOOKAHEAD: Final = 6
_AFTER_STEM: Final = word_list("after-stems")
_STEM_ENDINGS: Final = word_list("stem-endings")
_NATIVE_ONE: Final = word_for("native-one")


def _follows_noun(analysis: Analysis, start: int) -> bool:
    """The numeral of 図1 or 日本一 belongs to the word before it."""
    before = analysis.word_at(start - 1)
    if before is None or before.pos3 == "副詞可能":
        return False
    return before.pos1 in ("名詞", "接頭辞", "接尾辞")


def read_digit_in_word(analysis: Analysis, start: int) -> list[Piece] | None:
    """A digit typed for the kanji of a dictionary word is read as that word."""
    text = analysis.text
    if not has_kanji(text[start + 1 : start + 2]) or _follows_noun(analysis, start):
        return None
    found = tag(KANJI_DIGITS[int(text[start])] + text[start + 1 : start + _LOOKAHEAD])[0]
    end = start + len(found.surface)
    if end == start + 1 or not found.pron or found.pos2 in ("固有名詞", "数詞"):
        return read_native_one(analysis, start)
    if not analysis.is_boundary(end):
        return None
    return [Piece(start, end, rank([(found.pron, 0.85)]), Source.JAPANESE, found)]


def read_native_one(analysis: Analysis, start: int) -> list[Piece] | None:
    """One is ヒト before the stem of a verb: 一煮立ち, 一踏ん張り."""
    if analysis.text[start] not in "1一" or not analysis.is_boundary(start + 1):
        return None
    stem = analysis.word_at(start + 1)
    if stem is None or stem.origin != "和" or _follows_noun(analysis, start):
        return None
    is_stem = has_kanji(stem.surface[0]) and stem.surface[-1] in _STEM_ENDINGS
    after = analysis.word_at(start + 1 + len(stem.surface))
    # In 1増えた the verb is in use.
    is_noun = stem.pos1 == "名詞" or (
        stem.pos1 == "動詞" and after is not None and after.surface in _AFTER_STEM
    )
    return [_NATIVE_ONE.piece(start, start + 1)] if is_stem and is_noun else None


def read_prefix(analysis: Analysis, start: int) -> list[Piece] | None:
    """A word that the number after it decides: 下4桁, 小1時間."""
    text = analysis.text
    for after, speech in prefixes().get(text[start], ()):
        if after.match(text, start + 1, start + WINDOW) and not _follows_numeral(text, start):
            return [speech.piece(start, start + 1)]
    return None


def _follows_numeral(text: str, start: int) -> bool:
    """The 中 of 5日中3日 ends the number before it."""
    return any(char.isdecimal() for char in text[max(start - 2, 0) : start])
