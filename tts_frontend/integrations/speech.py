"""What the voice agents' transforms share: one sentence in, the text for a synthesizer out."""

import asyncio
import logging
import os
from collections.abc import Iterable
from typing import Any

from tts_frontend.choices import conventions_of
from tts_frontend.frontend import Frontend
from tts_frontend.kana import PAUSES
from tts_frontend.markup.document import Document
from tts_frontend.pieces import Source
from tts_frontend.userdict import UserDictionary

# These pass on what we cannot read, such as Korean, and the voice may well know it.
_KEEPING_THE_TEXT = ("hinted", "ssml")

_log = logging.getLogger(__name__)


class SpeechWriter:
    """`format` is kana or any format of `Frontend.read`, and the other options are `Frontend`'s.

    Making one loads the models and checks the options, so that no reply waits for that.
    """

    def __init__(
        self,
        *,
        format: str = "hinted",
        user_dict: str | os.PathLike[str] | UserDictionary | None = None,
        skip: Iterable[str] = (),
        emoji: str = "skip",
        urls: str = "read",
    ) -> None:
        self._conventions = conventions_of("plain", skip, emoji)
        self._frontend = Frontend(user_dict)
        self._format = format
        self._options: dict[str, Any] = {
            "formats": [] if format == "kana" else [format],
            "skip": self._conventions.skip,
            "emoji": emoji,
            "urls": urls,
        }
        self._written("準備", self._new_reply())

    def _new_reply(self) -> Document:
        """Carries a long skipped block, or the reading given for a name, to later sentences."""
        return Document(self._conventions)

    async def _speech(self, sentence: str, reply: Document | None = None) -> str:
        """Empty when there is nothing to say, as some synthesizers refuse marks alone."""
        return await asyncio.to_thread(self._written, sentence, reply or self._new_reply())

    def _written(self, sentence: str, reply: Document) -> str:
        silent, words = reply.take(sentence)
        reading = self._frontend.read(sentence[silent:], 1, words=words, **self._options)
        unread = sum(len(each.text) for each in reading.tokens if each.source == Source.UNKNOWN)
        passes_unread = unread > 0 and self._format in _KEEPING_THE_TEXT
        if unread and not passes_unread:
            _log.warning("%d characters could not be read, and are not spoken", unread)
        if not (reading.kana.strip(PAUSES) or passes_unread):
            return ""
        return reading.kana if self._format == "kana" else reading.formats[self._format]
