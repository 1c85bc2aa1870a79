"""Readings and pauses that a caller writes into the text itself."""

from tts_frontend.errors import FrontendError
from tts_frontend.markup.marked import Marked, ReadText
from tts_frontend.markup.ruby import parse_ruby
from tts_frontend.markup.ssml import DEEPEST_NESTING, parse_ssml

__all__ = ["DEEPEST_NESTING", "Marked", "parse_markup"]

_PARSERS = {"ssml": parse_ssml, "ruby": parse_ruby}


def parse_markup(text: str, kind: str, read: ReadText) -> Marked:
    """Take the markup out of a text. `read` reads plain text, such as an alias."""
    if kind not in _PARSERS:
        raise FrontendError(f"markup must be one of {', '.join(_PARSERS)}, not {kind!r}")
    return _PARSERS[kind](text, read)
