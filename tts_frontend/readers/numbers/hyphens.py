"""Numbers with hyphens: dates, telephones, postcodes, ranges, scores and addresses."""

import re
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.readers.numbers.codes import is_less, read_digit_groups, read_groups, say_group
from tts_frontend.readers.numbers.cues import Kind, cue, ends_with, suggests
from tts_frontend.readers.numbers.dates import guess_date, guess_month, is_year
from tts_frontend.readers.numbers.label_styles import Style, style_before
from tts_frontend.readers.numbers.notation_words import word_for, words_for
from tts_frontend.readers.numbers.quantities import find_quantity, read_quantity
from tts_frontend.readers.numbers.speech import Speech
from tts_frontend.script import NOUN_SCRIPTS
from tts_frontend.tagging.analysis import Analysis

HYPHENS: Final = "-−–—―ー"

_TELEPHONE: Final = re.compile(
    r"(?:\(0[0-9]{1,4}\) ?[0-9]{1,4}[- ]|0[0-9]{1,4} ?\([0-9]{1,4}\) ?|0[0-9]{1,3} [0-9]{2,4} "
    r"|#[789]|\+[0-9]{1,3}[- ][0-9]{1,4}[- ][0-9]{1,4}[- ])[0-9]{3,4}(?![0-9])"
)
_ISO_TIME: Final = re.compile("T[0-9]{2}:")
_NAME_BEFORE: Final = cue(f"[{NOUN_SCRIPTS}]{{2}} ", before=True)
_NAME_AFTER: Final = re.compile(f" [{NOUN_SCRIPTS}]{{2}}")
_UNSAID: Final = word_for("lineup-hyphen")
_KEYS: Final = words_for("telephone-key")
_NO: Final = word_for("address-hyphen")
_MAYBE_NO: Final = word_for("rising-hyphen")
_SCORE: Final = word_for("score-hyphen")
_MAYBE_SCORE: Final = word_for("zero-hyphen")
_THROUGH: Final = word_for("range-hyphen")


def read_telephone(analysis: Analysis, start: int) -> list[Piece] | None:
    """The forms with brackets, spaces or a key: 03(1234)5678, +81-3-1234-5678, #7119."""
    found = _TELEPHONE.match(analysis.text, start)
    if found is None:
        return None
    key = _KEYS.get(found[0][0])
    keys = [key.piece(start, start + 1)] if key else []
    return keys + read_digit_groups(analysis.text, start + len(keys), found.end())


def read_hyphens(analysis: Analysis, start: int, end: int, groups: list[str]) -> list[Piece]:
    text = analysis.text
    is_code = style_before(text, start) in (Style.CODE, Style.SHORT_CODE)
    date = guess_date(groups, short_year=False)
    if len(groups) == 2 and groups[1][0] == "0":
        date = guess_month(*groups)
    if date and not is_code:
        # ISO 8601 puts a T before the time.
        return [date.piece(start, end + bool(_ISO_TIME.match(text, end)))]
    last_start = end - len(groups[-1])
    last = find_quantity(analysis, last_start)
    gap = _gap(text, start, end, groups, is_counted=bool(last and last.counter))
    if gap is None or (is_code and sum(map(len, groups)) > 4):
        return read_digit_groups(text, start, end)
    if gap is _THROUGH and last and last.counter and text[last_start - 1] != "ー":
        # The first end may borrow the counter: 4-6月.
        return read_quantity(analysis, start) or []
    # The last number is left for the next call, which reads it with its counter.
    return read_groups(text, start, end, [say_group(group) for group in groups], gap)[:-1]


def _gap(text: str, start: int, end: int, groups: list[str], *, is_counted: bool) -> Speech | None:
    """What the hyphens say, or None if the groups are a code, said digit by digit."""
    lengths = [len(group) for group in groups]
    if groups[0][0] == "0" and lengths[0] > 1:
        return None
    if len(groups) > 2 and suggests(Kind.LINEUP, text, start, end):
        return _UNSAID
    if len(groups) > 2:
        return None if sum(lengths) >= 9 else _NO
    rising = is_less(*groups)
    # A result stands between its two teams: 日本 2-1 ドイツ.
    between_names = ends_with(_NAME_BEFORE, text, start) and _NAME_AFTER.match(text, end)
    if suggests(Kind.SCORE, text, start, end) or (
        between_names and not is_counted and sum(lengths) < 5
    ):
        return _SCORE
    if rising and text[start + lengths[0]] in "–—―":
        return _THROUGH
    if suggests(Kind.ADDRESS, text, start, end) and not is_counted and lengths[1] < 4:
        return _NO
    if is_year(groups[0]) and (lengths[1] == 2 or (rising and is_year(groups[1]))):
        return _THROUGH
    if is_counted:
        return _THROUGH if rising else _NO
    if sum(lengths) >= 7:
        return None
    return _MAYBE_NO if rising else _MAYBE_SCORE if "0" in groups else _NO
