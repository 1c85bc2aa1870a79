"""A stream's unanswered text: in the cutter, or kept whole because it is a document."""

import re

import grpc

from tts_frontend.server.refusal import Refusal
from tts_frontend.server.request_reader import RequestReader
from tts_frontend.server.scheduler import SHORT_TEXT
from tts_frontend.streaming.cutter import Cutter
from tts_frontend.wire import limits

_WHOLE = {"ssml": "SSML", "html": "HTML", "subtitles": "subtitles"}
# The blank line that ends a cue. A header or a note goes with the cue after it.
_CUE_END = re.compile(r"-->[^\n]*+(?:\n[^\S\n]*+\S[^\n]*+)*+\n[^\S\n]*+\n")


class HeldText:
    def __init__(self) -> None:
        self.cutter = Cutter(whole_reasoning=False)
        self._document = ""

    def is_quick(self, text: str, reader: RequestReader) -> bool:
        """Whether `add` has little to look through."""
        is_cut_again = reader.conventions.markup not in _WHOLE
        return len(text) + len(self._document) * is_cut_again <= SHORT_TEXT

    def add(self, text: str, flush: bool, reader: RequestReader) -> list[str]:
        """The texts that can be answered now."""
        markup = reader.conventions.markup
        if markup in _WHOLE:
            return self._add_to_document("".join(self.cutter.flush()) + text, flush, markup)
        self.cutter.first_clause = reader.first_clause
        pieces = self.cutter.feed(self._document + text)
        self._document = ""
        return pieces + self.cutter.flush() if flush else pieces

    def _add_to_document(self, text: str, flush: bool, markup: str) -> list[str]:
        document, texts = self._document + text, []
        while markup == "subtitles" and "\n" in text and (cue := _first_cue(document)):
            texts.append(cue)
            document = document[len(cue) :]
        if len(document) > limits.TEXT_CHARACTERS:
            raise Refusal(
                grpc.StatusCode.RESOURCE_EXHAUSTED,
                f"the stream holds over {limits.TEXT_CHARACTERS:,} characters of unflushed "
                f"{_WHOLE[markup]}",
            )
        self._document = "" if flush else document
        return [*texts, document] if flush and document else texts


def _first_cue(document: str) -> str:
    end = _CUE_END.match(document, max(document.find("-->"), 0))
    return document[: end.end()] if end else ""
