"""Punctuation, symbols, emoji, and what is built of them: URLs, kaomoji and Markdown."""

from tts_frontend.readers.symbols.characters import symbol_name
from tts_frontend.readers.symbols.constructs import read_construct
from tts_frontend.readers.symbols.marks import read_symbol

__all__ = ["read_construct", "read_symbol", "symbol_name"]
