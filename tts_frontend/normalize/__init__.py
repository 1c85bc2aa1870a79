"""Text as it arrives becomes text as the readers expect it, with a way back to its offsets."""

from tts_frontend.normalize.text import Normalized, normalize

__all__ = ["Normalized", "normalize"]
