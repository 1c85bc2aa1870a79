"""Has the engine turn our accent phrases into its own, with their lengths and pitches."""

from collections.abc import Iterator, Mapping
from typing import Any

from yarl import URL

from tts_frontend.integrations.proxy.engine import Engine
from tts_frontend.reading import AccentPhrase
from tts_frontend.render.voicevox import render_voicevox

#: The notation travels in a URL, at nine bytes a character, and web servers often stop at 8 KB.
LONGEST_NOTATION = 750


async def engine_phrases(
    engine: Engine, phrases: list[AccentPhrase], target: URL, headers: Mapping[str, str]
) -> list[dict[str, Any]]:
    """`target` is the engine's /accent_phrases, with the speaker and any other parameters."""
    made: list[dict[str, Any]] = []
    for start, end in _batches(phrases):
        # A notation cannot end with a pause, so the next phrase goes along and is then dropped.
        sent = phrases[start : end + 1]
        asked = target.update_query(text=render_voicevox(sent), is_kana="true")
        answered = engine.parsed(await engine.ask("POST", asked, headers), list)
        if len(answered) != len(sent) or not all(map(_is_phrase, answered)):
            raise engine.stranger()
        made += answered[: end - start]
    return made


def _is_phrase(value: Any) -> bool:
    return isinstance(value, dict) and "moras" in value and "accent" in value


def _batches(phrases: list[AccentPhrase]) -> Iterator[tuple[int, int]]:
    """Ranges of phrases, cut at the last end of a sentence that fits, or else the last pause."""
    sizes = [len(render_voicevox([phrase])) + 1 for phrase in phrases]
    start = 0
    while start < len(phrases):
        end, size = start + 1, sizes[start]
        while end < len(phrases) and size + sum(sizes[end : end + 2]) <= LONGEST_NOTATION:
            size += sizes[end]
            end += 1
        if end < len(phrases):
            end = 1 + max(range(start, end), key=lambda at: (_strength(phrases[at].pause), at))
        yield start, end
        start = end


def _strength(pause: str) -> int:
    return {"": 0, "、": 1}.get(pause, 2)
