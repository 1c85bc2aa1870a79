"""The engine's user words, which the engine itself no longer applies once it is given kana."""

import asyncio
import logging
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from yarl import URL

from tts_frontend.errors import FrontendError
from tts_frontend.integrations.proxy.engine import Engine, EngineError, Refused
from tts_frontend.userdict import UserWord, WordMatcher

#: The engine reads its file for each listing, so a longer one is not asked for with every text.
MOST_WORDS_ALWAYS_ASKED = 500
TRUST_SECONDS = 5.0

_log = logging.getLogger(__name__)


class EngineWords:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._listing = b""
        self._matcher = WordMatcher()
        self._count = 0
        self._trusted_until = 0.0
        self._changes_begun = 0
        self._changes_running = 0
        self._indexing = asyncio.Lock()
        self._complaint = ""

    async def current(self, headers: Mapping[str, str]) -> WordMatcher:
        """The words as they are now or, if the engine will not list them, as they last were."""
        if time.monotonic() < self._trusted_until:
            return self._matcher
        settled, begun = not self._changes_running, self._changes_begun
        try:
            answer = await self._engine.ask("GET", URL("/user_dict"), headers)
        except Refused as refusal:
            return self._last_words(str(refusal))
        async with self._indexing:
            if answer.body != self._listing:
                try:
                    entries = await asyncio.to_thread(self._engine.parsed, answer, dict)
                except EngineError:
                    return self._last_words("not a JSON object")
                self._matcher = await asyncio.to_thread(_matcher, entries)
                self._listing, self._count = answer.body, len(entries)
            # A listing made while a change was under way may be from before it.
            trusted = settled and begun == self._changes_begun
            trusted &= self._count > MOST_WORDS_ALWAYS_ASKED
            self._trusted_until = time.monotonic() + TRUST_SECONDS if trusted else 0.0
            self._complaint = ""
            return self._matcher

    @contextmanager
    def changing(self) -> Iterator[None]:
        """Surrounds a request that may change the words."""
        self._trusted_until = 0.0
        self._changes_begun += 1
        self._changes_running += 1
        try:
            yield
        finally:
            self._changes_running -= 1

    def _last_words(self, cause: str) -> WordMatcher:
        if cause != self._complaint:
            message = "the engine did not list its user words (%s); the last %d stay in use"
            _log.warning(message, cause, self._count)
        self._complaint = cause
        return self._matcher


def _matcher(entries: dict[str, Any]) -> WordMatcher:
    ranked = []
    for name, entry in entries.items():
        try:
            ranked.append((int(entry.get("priority", 0)), _word(entry)))
        except (FrontendError, AttributeError, KeyError, TypeError, ValueError) as error:
            _log.warning("the engine's user word %s is left out: %s", name, error)
    # Of two words with one spelling the later wins, as the higher priority does in the engine.
    return WordMatcher(word for _, word in sorted(ranked, key=lambda pair: pair[0]))


def _word(entry: dict[str, Any]) -> UserWord:
    try:
        return UserWord(entry["surface"], entry["pronunciation"], entry.get("accent_type"))
    except FrontendError:
        # The engine counts a few moras otherwise, so its accent may lie beyond our last.
        return UserWord(entry["surface"], entry["pronunciation"])
