"""The stages in order: markup, normalising, readers, rewrite rules."""

from tts_frontend.pipeline.options import Options
from tts_frontend.pipeline.walk import read_kana, read_pieces

__all__ = ["Options", "read_kana", "read_pieces"]
