"""Stretches of text that are read as a whole."""

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.pieces import Piece


def read_construct(analysis: Analysis, start: int, urls: str = "read") -> list[Piece] | None:
    return None
