"""Pronunciation lexicons for speech recognisers and aligners."""

from tts_frontend.lexicon.expand import MAX_VARIANTS, Expander, expand_word

__all__ = ["MAX_VARIANTS", "Expander", "expand_word"]
