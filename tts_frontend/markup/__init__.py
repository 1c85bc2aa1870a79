"""Takes the markup out of a text, and keeps the readings and pauses that it gives."""

from tts_frontend.markup.marked import DEEPEST_NESTING, Marked
from tts_frontend.markup.passes import parse_markup

__all__ = ["DEEPEST_NESTING", "Marked", "parse_markup"]
