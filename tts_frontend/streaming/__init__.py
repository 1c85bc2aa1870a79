"""Cutting text that arrives in fragments into sentences."""

from tts_frontend.streaming.splitter import Sentence, SentenceSplitter

__all__ = ["Sentence", "SentenceSplitter"]
