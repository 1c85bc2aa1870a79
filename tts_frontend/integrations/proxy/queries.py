"""The three routes that take text, answered with our reading."""

import asyncio
import json
import logging
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from http import HTTPStatus
from typing import Any

from yarl import URL

from tts_frontend.integrations.proxy import aivis
from tts_frontend.integrations.proxy.engine import Answer, Engine, EngineError, Refused
from tts_frontend.integrations.proxy.phrases import engine_phrases
from tts_frontend.integrations.proxy.words import EngineWords
from tts_frontend.pieces import Source
from tts_frontend.reading import Reading
from tts_frontend.render.voicevox import render_voicevox
from tts_frontend.userdict import WordMatcher

AUDIO_QUERY = "/audio_query"
FROM_PRESET = "/audio_query_from_preset"
ACCENT_PHRASES = "/accent_phrases"

#: Reads a text with these words, and with accent phrases.
Read = Callable[[str, WordMatcher], Reading]

# More than one, so that a long text holds up no short one.
_READING_THREADS = 4
_FALSE = ("false", "0", "no", "off", "f", "n")

_log = logging.getLogger(__name__)


def takes_text(method: str, target: URL) -> bool:
    """False too for kana, and for a request that lacks its text, which the engine will refuse."""
    if method != "POST" or "text" not in target.query:
        return False
    if target.path == ACCENT_PHRASES:
        return "is_kana" not in target.query or _last(target, "is_kana").lower() in _FALSE
    return target.path in (AUDIO_QUERY, FROM_PRESET)


class Queries:
    def __init__(self, engine: Engine, words: EngineWords, read: Read) -> None:
        self._engine, self._words, self._read = engine, words, read
        self._threads = ThreadPoolExecutor(_READING_THREADS, "reading")

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)

    async def answer(self, target: URL, headers: Mapping[str, str]) -> Answer:
        # Asked first, and with the client's headers: the engine thus judges the origin and the
        # parameters before any work is done, and gives its own defaults and CORS headers.
        route = FROM_PRESET if target.path == FROM_PRESET else AUDIO_QUERY
        empty = target.update_query(text="")
        defaults = await self._engine.ask("POST", URL(route).with_query(empty.query), headers)
        query = self._engine.parsed(defaults, dict)
        if "accent_phrases" not in query:
            raise self._engine.stranger()

        asked = URL(ACCENT_PHRASES).with_query(empty.query)
        if route == FROM_PRESET:
            speaker = await self._speaker_of(_last(target, "preset_id"), headers)
            asked = asked.update_query(speaker=speaker)
        words = await self._words.current(headers)
        reading = await self._in_thread(self._read, _last(target, "text"), words)
        _report_unread(reading)
        try:
            query |= await self._spoken(reading, aivis.is_aivis(query), asked, headers)
        except Refused as refusal:
            if b"error_name" not in refusal.answer.body:
                raise
            _log.warning("the engine's parser refused our kana, so the engine read the text")
            return await self._engine.ask("POST", target, headers)
        result = query["accent_phrases"] if target.path == ACCENT_PHRASES else query
        return defaults._replace(body=await self._in_thread(_encoded, result))

    async def _spoken(
        self, reading: Reading, for_aivis: bool, asked: URL, headers: Mapping[str, str]
    ) -> dict[str, Any]:
        if for_aivis:
            reading = await self._in_thread(aivis.adapted, reading)
        made = await engine_phrases(self._engine, reading.accent_phrases, asked, headers)
        return await self._in_thread(_fields, reading, made, for_aivis)

    async def _speaker_of(self, preset_id: str, headers: Mapping[str, str]) -> int:
        answer = await self._engine.ask("GET", URL("/presets"), headers)
        try:
            styles = {each["id"]: each["style_id"] for each in self._engine.parsed(answer, list)}
            # The engine has accepted the id, and it takes 1.0 for 1.
            return int(styles[int(preset_id.partition(".")[0])])
        except (KeyError, TypeError, ValueError):
            message = f"the engine does not list the preset {preset_id}"
            raise EngineError(message, HTTPStatus.UNPROCESSABLE_ENTITY) from None

    async def _in_thread(self, work: Callable[..., Any], *arguments: Any) -> Any:
        return await asyncio.get_running_loop().run_in_executor(self._threads, work, *arguments)


def _fields(reading: Reading, made: list[dict[str, Any]], for_aivis: bool) -> dict[str, Any]:
    if for_aivis:
        phrases, kana = aivis.punctuated(reading, made), aivis.spoken_text(reading)
    else:
        phrases, kana = made, render_voicevox(reading.accent_phrases)
    return {"accent_phrases": phrases, "kana": kana}


def _encoded(value: Any) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode(errors="replace")


def _last(target: URL, name: str) -> str:
    """Of a parameter given twice, the engine takes the last."""
    return target.query.getall(name, [""])[-1]


def _report_unread(reading: Reading) -> None:
    if unread := sum(len(token.text) for token in reading.tokens if token.source == Source.UNKNOWN):
        _log.warning("%d characters of a text could not be read, and are not spoken", unread)
