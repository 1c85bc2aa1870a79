"""What the voice agents' transforms share: one sentence in, the text for a synthesizer out."""

import logging
import os
import re
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from tts_frontend.choices import conventions_of
from tts_frontend.frontend import Frontend
from tts_frontend.kana import PAUSES
from tts_frontend.markup.document import Document
from tts_frontend.pieces import Source
from tts_frontend.reading import Token
from tts_frontend.userdict import UserDictionary

__all__ = ["SpeechWriter"]

# The formats that keep the caller's text, with the markup that each is written in.
_MARKUP_OF = {"hinted": "plain", "ssml": "ssml"}
# A voice takes its phrasing from these, and says none of them. ! may open an image.
_PUNCTUATION = re.compile(r"""[\s、。，．！？,.?：；:;・…‥〜～ー―—「」『』（）()“”‘’"']+""")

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
        self.new_reply()("準備")

    def new_reply(self) -> Callable[[str], str]:
        """A function from each sentence of one reply, in order, to the text for the voice.

        It carries a skipped block, or the reading given for a name, to later sentences. Its text
        is empty when there is nothing to say, as some synthesizers refuse marks alone.
        """
        return partial(self._written, Document(self._conventions))

    def _written(self, reply: Document, sentence: str) -> str:
        silent, words = reply.take(sentence)
        reading = self._frontend.read(sentence[silent:], 1, words=words, **self._options)
        is_said = bool(reading.kana.strip(PAUSES))
        unread = sum(len(each.text) for each in reading.tokens if each.source == Source.UNKNOWN)
        if markup := _MARKUP_OF.get(self._format):
            # What we cannot read, such as Korean, goes along: the voice may well know it.
            written = reading.formats[self._format]
            return self._undecorated(written, markup) if is_said or unread else ""
        if unread:
            _log.warning("%d characters could not be read, and are not spoken", unread)
        return reading.formats.get(self._format, reading.kana) if is_said else ""

    def _undecorated(self, written: str, markup: str) -> str:
        """Without the Markdown, emoji and kaomoji that we leave unsaid, which a voice may name."""
        tokens = self._frontend.read(written, 1, markup=markup).tokens
        return "".join(each.kana if _is_decoration(each) else each.text for each in tokens)


def _is_decoration(token: Token) -> bool:
    is_silent_sign = token.source == Source.SYMBOL and not token.kana.strip(PAUSES)
    return is_silent_sign and not _PUNCTUATION.fullmatch(token.text)
