"""Ordinary words that start with a numeral (1生, 一混ぜ) or stand before one (下4桁)."""

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.japanese.tagger import tag
from tts_frontend.numbers.contexts import WINDOW, prefixes
from tts_frontend.numbers.numerals import KANJI_DIGITS
from tts_frontend.numbers.speech import word
from tts_frontend.pieces import Piece, rank

_LOOKAHEAD = 6
_AFTER_STEM = ("する", "し", "さ", "すれ", "で", "の", "を")
_NATIVE_ONE = word("一", "ヒト|イチ:0.15", "numeral")


def _follows_noun(analysis: Analysis, start: int) -> bool:
    """The numeral of 図1 or 日本一 belongs to the word before it."""
    before = analysis.word_at(start - 1)
    if before is None or before.pos3 == "副詞可能":
        return False
    return before.pos1 in ("名詞", "接頭辞", "接尾辞")


def read_digit_in_word(analysis: Analysis, start: int) -> list[Piece] | None:
    """A digit typed for the kanji of a dictionary word is read as that word."""
    text = analysis.text
    if not "一" <= text[start + 1 : start + 2] <= "鿿" or _follows_noun(analysis, start):
        return None
    found = tag(KANJI_DIGITS[int(text[start])] + text[start + 1 : start + _LOOKAHEAD])[0]
    end = start + len(found.surface)
    if end == start + 1 or not found.pron or found.pos2 in ("固有名詞", "数詞"):
        return read_native_one(analysis, start)
    if not analysis.is_boundary(end):
        return None
    return [Piece(start, end, rank([(found.pron, 0.85)]), "japanese", found)]


def read_native_one(analysis: Analysis, start: int) -> list[Piece] | None:
    """One is ヒト before the stem of a verb: 一煮立ち, 一踏ん張り."""
    if analysis.text[start] not in "1一" or not analysis.is_boundary(start + 1):
        return None
    stem = analysis.word_at(start + 1)
    if stem is None or stem.origin != "和" or _follows_noun(analysis, start):
        return None
    is_stem = (
        stem.surface[0] >= "一" and stem.surface[-1] in "いきぎしちびみりえけげせぜてでねべめれ"
    )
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
