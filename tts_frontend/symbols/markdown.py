"""The parts of Markdown and HTML that hold words or signs which would otherwise be said.

Emphasis, headings, bullets and rules need nothing here: their marks are silent anyway.
"""

import re

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.pieces import SILENT, Piece
from tts_frontend.symbols.characters import said
from tts_frontend.symbols.pauses import soft_pause

FIRST_CHARACTERS = "]![`~+-*<:|"

_TAGS = "a|b|i|u|s|p|br|hr|em|strong|span|div|img|code|pre|ul|ol|li|h[1-6]|su[bp]|table|t[rdh]|details|summary"
_LINE_START = r"(?:(?<=\n)|(?<=\n )|(?<=\n  )|(?<=\n    )|\A)"
_MARKUP = re.compile(
    "|".join(
        [
            r'\]\((?:[!-\'*-~]|\([!-\'*-~]{0,99}\)|(?<=[/#])\w{1,99}){1,2000}+(?: "[^"\n]{0,200}")?\)',
            r"!(?=\[[^\]\n]{0,200}\]\()",  # an image
            r"\[\^\w{1,20}\]",  # a footnote
            _LINE_START
            + r"(?:```|~~~)[A-Za-z0-9+#-]{0,20}(?:\r?\n|\Z)",  # a fence, with its language
            _LINE_START + r"[-+*] (?:\[[ xX]\] )?",  # a bullet, with its check box
            r"\|(?: ?:?-{2,}+:? ?\|)+",  # the rule under a table's header
            f"</?(?:{_TAGS})(?: [a-z-]{{1,20}}=[^<>\\n]{{0,500}})? ?/?>",
            r"<[@#][!&]?[A-Z0-9]{6,20}>",  # a mention in chat
            r"(?<![A-Za-z0-9]):(?:[a-z][a-z0-9_]{1,40}|[+-]1):(?![A-Za-z0-9])",  # an emoji by name
        ]
    )
)
_BREAK = re.compile("</?(?:br|hr|p|li|h[1-6]|t[rdh])\\b")


def read_markdown(analysis: Analysis, start: int) -> list[Piece] | None:
    text = analysis.text
    found = _MARKUP.match(text, start)
    if found is None:
        return None
    is_break = _BREAK.match(found[0])
    return said(start, found.end(), soft_pause(text, start, found.end()) if is_break else SILENT)
