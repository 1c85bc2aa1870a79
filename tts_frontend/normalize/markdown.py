"""The marks of Markdown that would change how the text beside them is read."""

import re
from typing import Final

from tts_frontend.script import JAPANESE

_INVISIBLE: Final = "\u200b"
# Emphasis that ends between a number and its counter: **3**つ.
_BEFORE_COUNTER: Final = re.compile(rf"(?<=[0-9０-９])\*\*(?=[%％℃{JAPANESE}])")
# The dollars around a formula are no money. Those of "$5-$9" are, and a digit follows the second.
_FORMULA: Final = re.compile(
    r"(?<![A-Za-z0-9$])(\$\$?)([!-#%-~][ -#%-~]{0,200}+)(?<! )\1(?![A-Za-z0-9])"
)


def hide_marks(text: str) -> str:
    """The text at the same length, with those marks as characters that folding drops."""
    text = _BEFORE_COUNTER.sub(_INVISIBLE * 2, text)
    return _FORMULA.sub(_hide_dollars, text)


def _hide_dollars(found: re.Match[str]) -> str:
    hidden = _INVISIBLE * len(found[1])
    return hidden + found[2] + hidden
