"""Numbers after a label in letters: No.5, v1.2.3, R6.4.1."""

import re
from functools import cache
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.readers.numbers.codes import DIGITS, read_version
from tts_frontend.readers.numbers.dates import guess_date
from tts_frontend.readers.numbers.label_styles import Style, labels
from tts_frontend.readers.numbers.units import unit_at
from tts_frontend.readers.numbers.word_lists import word_list
from tts_frontend.tagging.analysis import Analysis

_FIELDS: Final = re.compile(r"[0-9]+(?:[./][0-9]+)*")
_ERAS_OF_YEARS: Final = word_list("eras-of-years")
_LABELS_OF_NAMES: Final = word_list("labels-of-names")


@cache
def _label_pattern() -> re.Pattern[str]:
    said = sorted((text for text, label in labels().items() if label.speech), key=len, reverse=True)
    return re.compile(f"(?<![A-Za-z0-9])({'|'.join(map(re.escape, said))}) ?(?=[0-9])")


def read_label(analysis: Analysis, start: int) -> list[Piece] | None:
    """A label in letters before a number. A plain number is left for the next call."""
    text = analysis.text
    found = _label_pattern().match(text, start)
    fields = found and _FIELDS.match(text, found.end())
    if not found or not fields:
        return None
    style, speech = labels()[found[1]]
    assert speech is not None
    label, end = speech.piece(start, found.end()), fields.end()
    if style == Style.ERA:
        date = guess_date(DIGITS.findall(fields[0]), short_year=True)
        if date and found[0] == found[1]:
            return [label, date.piece(found.end(), end)]
        is_year = text.startswith("年", end) and len(fields[0]) <= 2 and found[1] in _ERAS_OF_YEARS
        return [label] if is_year else None
    if style == Style.VERSION and "." in fields[0] and "/" not in fields[0]:
        return [label, *read_version(text, found.end(), end)]
    # V8 and #1f2a are for the alphabet reader.
    runs_on = text[end : end + 1].isascii() and text[end : end + 1].isalpha()
    is_name = found[1] in _LABELS_OF_NAMES or (runs_on and not unit_at(text, end))
    return None if is_name else [label]
