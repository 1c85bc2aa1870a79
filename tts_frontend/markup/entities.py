"""Character references: &amp;, &#x96E8;."""

import re
from collections.abc import Iterator
from html import unescape
from html.entities import html5

from tts_frontend.markup.marked import Edit

# Browsers take a few without the semicolon, but so would they the &copy of a URL's query.
_ENTITY = re.compile(r"&(?:#[0-9]{1,8};|#[xX][0-9A-Fa-f]{1,7};|([A-Za-z][A-Za-z0-9]{1,31};))")


def entity_edits(text: str) -> Iterator[Edit]:
    for found in _ENTITY.finditer(text):
        if not found[1] or found[1] in html5:
            yield Edit(*found.span(), unescape(found[0]))


def decode_entities(text: str) -> str:
    return _ENTITY.sub(lambda found: unescape(found[0]), text)
