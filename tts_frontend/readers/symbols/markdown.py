"""The parts of Markdown that hold words or signs which would otherwise be said.

Emphasis, headings, bullets and rules need nothing here: their marks are silent anyway.
"""

import re
from typing import Final

from tts_frontend.pieces import Piece
from tts_frontend.readers.symbols.characters import said
from tts_frontend.tagging.analysis import Analysis

FIRST_CHARACTERS: Final = "]![`~+-*:|$"

_LINE_START: Final = r"(?:(?<=\n)|(?<=\n )|(?<=\n  )|(?<=\n    )|\A)"
_TARGET: Final = r"(?:[!-'*-~]|\([!-'*-~]{0,99}\)|(?<=[/#])\w{1,99}){1,2000}+"
_PATTERNS: Final = {
    "link target": rf'\]\({_TARGET}(?: "[^"\n]{{0,200}}")?\)',
    "image": r"!(?=\[[^\]\n]{0,200}\]\()",
    "footnote": r"\[\^\w{1,20}\]",
    "fence and its language": _LINE_START + r"(?:```|~~~)[A-Za-z0-9+#-]{0,20}(?:\r?\n|\Z)",
    "bullet and its check box": _LINE_START + r"[-+*] (?:\[[ xX]\] )?",
    "rule under a table's header": r"\|(?: ?:?-++:? ?\|)+",
    "edge of a formula": _LINE_START + r"\$\$ *+(?=\r?\n|\Z)",
    "emoji by name": r"(?<![A-Za-z0-9]):(?:[a-z][a-z0-9_]{1,40}|[+-]1):(?![A-Za-z0-9])",
}
_MARKUP: Final = re.compile("|".join(_PATTERNS.values()))


def read_markdown(analysis: Analysis, start: int) -> list[Piece] | None:
    found = _MARKUP.match(analysis.text, start)
    return said(start, found.end()) if found else None
