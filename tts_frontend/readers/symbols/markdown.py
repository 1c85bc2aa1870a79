"""The parts of Markdown and HTML that hold words or signs which would otherwise be said.

Emphasis, headings, bullets and rules need nothing here: their marks are silent anyway.
"""

import re

from tts_frontend.pieces import SILENT, Piece
from tts_frontend.readers.symbols.characters import said
from tts_frontend.readers.symbols.pauses import soft_pause
from tts_frontend.tagging.analysis import Analysis

FIRST_CHARACTERS = "]![`~+-*<:|"

_TAGS = "[abiusp]|[bh]r|em|strong|span|div|img|code|pre|[uo]l|li|h[1-6]|su[bp]|table|t[rdh]"
_LINE_START = r"(?:(?<=\n)|(?<=\n )|(?<=\n  )|(?<=\n    )|\A)"
_TARGET = r"(?:[!-'*-~]|\([!-'*-~]{0,99}\)|(?<=[/#])\w{1,99}){1,2000}+"
_PATTERNS = {
    "link target": rf'\]\({_TARGET}(?: "[^"\n]{{0,200}}")?\)',
    "image": r"!(?=\[[^\]\n]{0,200}\]\()",
    "footnote": r"\[\^\w{1,20}\]",
    "fence and its language": _LINE_START + r"(?:```|~~~)[A-Za-z0-9+#-]{0,20}(?:\r?\n|\Z)",
    "bullet and its check box": _LINE_START + r"[-+*] (?:\[[ xX]\] )?",
    "rule under a table's header": r"\|(?: ?:?-++:? ?\|)+",
    "tag": f"</?(?:{_TAGS})(?: [a-z-]{{1,20}}=[^<>\\n]{{0,500}})? ?/?>",
    "mention in chat": r"<[@#][!&]?[A-Z0-9]{6,20}>",
    "emoji by name": r"(?<![A-Za-z0-9]):(?:[a-z][a-z0-9_]{1,40}|[+-]1):(?![A-Za-z0-9])",
}
_MARKUP = re.compile("|".join(_PATTERNS.values()))
_BREAK = re.compile("</?(?:br|hr|p|li|h[1-6]|t[rdh])\\b")


def read_markdown(analysis: Analysis, start: int) -> list[Piece] | None:
    text = analysis.text
    found = _MARKUP.match(text, start)
    if found is None:
        return None
    is_break = _BREAK.match(found[0])
    return said(start, found.end(), soft_pause(text, start, found.end()) if is_break else SILENT)
