"""Numbers that are written as signs of their own: Ⅲ, IV and ①."""

import re
import unicodedata
from typing import Final

from tts_frontend.pieces import Piece, Source, rank
from tts_frontend.readers.numbers.cues import WINDOW
from tts_frontend.readers.numbers.notation_words import PAUSE, word_for
from tts_frontend.readers.numbers.quantities import in_english, read_counted, say, with_counter
from tts_frontend.readers.numbers.speech import joined, likelier
from tts_frontend.readers.numbers.word_lists import word_list
from tts_frontend.script import is_noun_script
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import tag

ROMAN_SIGNS: Final[str] = "".join(map(chr, range(0x2160, 0x2180)))
CIRCLED: Final[str] = "".join(
    chr(code)
    for first, last in ("①⑳", "⓪⓿", "❶➓", "㉑㉟", "㊱㊿")
    for code in range(ord(first), ord(last) + 1)
)

_ROMAN_RUN: Final = re.compile(
    f"[{ROMAN_SIGNS}]{{1,8}}|[IVX]{{1,7}}(?![A-Za-z0-9]|[-'.&][A-Za-z0-9])"
)
_ROMAN: Final = re.compile("M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})")
_ROMAN_VALUES: Final = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
_ROMAN_COUNTERS: Final = word_list("counters-of-roman-numerals")
_COUNTERS_OF_LETTERS: Final = word_list("counters-of-roman-letters")
_CIRCLE: Final = word_for("circle")


def _roman_value(written: str) -> int | None:
    letters = unicodedata.normalize("NFKC", written).upper()
    if not _ROMAN.fullmatch(letters):
        return None
    values = [_ROMAN_VALUES[letter] for letter in letters]
    return sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True))


def read_roman(analysis: Analysis, start: int) -> list[Piece] | None:
    """Ⅲ anywhere, and III where the words around it make it a number."""
    text = analysis.text
    found = _ROMAN_RUN.match(text, start)
    if found is None:
        return None
    written = found[0]
    if not written.isascii() and _roman_value(written) is None:
        written = written[0]
    value, end = _roman_value(written), start + len(written)
    previous = text[max(start - 2, 0) : start].rstrip()[-1:]
    if value is None:
        return None
    quantity = with_counter(analysis, str(value), end)
    counter = quantity.counter
    is_counted = counter is not None and (previous == "第" or counter.text in _ROMAN_COUNTERS)
    if written.isascii() and previous != "第":
        is_king = counter is not None and counter.text in _COUNTERS_OF_LETTERS
        follows_name = is_noun_script(previous)
        if not (
            is_king or (len(written) > 1 and written.strip("X") and (is_counted or follows_name))
        ):
            return None
    if is_counted:
        return read_counted(analysis, start, quantity)
    plain = say(str(value), None)
    # The sequel of a title in katakana or letters is numbered in English.
    is_sequel = "ァ" <= previous <= "ー" or (previous.isascii() and previous.isalpha())
    chance = 0.0 if previous == "第" else 0.8 if is_sequel else 0.2
    said = likelier(say(str(value), in_english()), plain, chance) if chance else plain
    return [said.piece(start, end)]


def read_circled(analysis: Analysis, start: int) -> list[Piece]:
    """① counts nothing. Where it heads an item, a pause follows it."""
    text = analysis.text
    plain = say(str(int(unicodedata.numeric(text[start]))), None)
    said = likelier(plain, joined(_CIRCLE, plain), 0.7)
    following = text[start + 1 : start + 3].lstrip()[:1]
    if not following.isalnum() or "ぁ" <= following <= "ゖ":
        return [said.piece(start, start + 1)]
    return [joined(said, PAUSE).piece(start, start + 1), *_uncounted(analysis, start + 1)]


def _uncounted(analysis: Analysis, start: int) -> list[Piece]:
    """The word after ① read afresh, if MeCab took it for a counter: 本 as ポン."""
    taken = analysis.word_at(start)
    if taken is None or taken.pos1 != "接尾辞" or not analysis.is_boundary(start):
        return []
    fresh = tag(analysis.text[start : start + WINDOW])[0]
    if not fresh.pron:
        return []
    return [
        Piece(start, start + len(fresh.surface), rank([(fresh.pron, 0.9)]), Source.JAPANESE, fresh)
    ]
