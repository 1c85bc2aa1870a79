"""Whether a stretch of text is a word of its own, or only part of another."""

from tts_frontend.japanese.analysis import Analysis


def stands_alone(analysis: Analysis, start: int, end: int) -> bool:
    return analysis.is_boundary(start) and analysis.is_boundary(end)
