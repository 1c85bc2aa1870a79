"""XML as a list of events that know their place in the source.

This drives expat itself because no tree builder keeps offsets. A DOCTYPE is refused before
anything in it is read, so no entity can be declared, expanded or fetched.
"""

import re
from typing import Final, Literal
from xml.parsers import expat

from mypy_extensions import mypyc_attr

from tts_frontend.markup.marked import markup_error

_TAG = re.compile(r"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_HAS_ROOT = re.compile(
    r"\ufeff?\s*+(?:<!--.*?-->\s*+)*+<(?:\?xml|!DOCTYPE|(?:\w+:)?speak[\s/>])", re.DOTALL
)
_ROOT_TAGS = ("<speak>", "</speak>")


@mypyc_attr(acyclic=True)
class Event:
    """`value` is an element's name, or text. An entity or a CRLF is a text event of its own."""

    def __init__(
        self, kind: Literal["open", "close", "text"], value: str, start: int, end: int,
        attributes: dict[str, str] | None = None,
    ) -> None:  # fmt: skip
        self.kind: Final = kind
        self.value: Final = value
        self.start: Final = start
        self.end: Final = end
        self.attributes: Final = attributes


def xml_events(source: str, deepest: int) -> list[Event]:
    """The events of a document, or of a fragment, which is read as if it stood in <speak>."""
    return _Scanner(source, deepest).scan()


class _Scanner:
    def __init__(self, source: str, deepest: int) -> None:
        self._source = source
        self._deepest = deepest
        self._events: list[Event] = []
        self._open: list[Event] = []
        self._in_cdata = False
        self._parser = expat.ParserCreate("utf-8")
        if surrogate := _SURROGATE.search(source):
            raise markup_error("SSML", source, surrogate.start(), "a lone surrogate is not text")
        self._is_fragment = not _HAS_ROOT.match(source)
        before, after = _ROOT_TAGS if self._is_fragment else ("", "")
        # XML forbids space before its declaration, but templates leave it there.
        body = source if self._is_fragment else source.lstrip()
        self._data = f"{before}{body}{after}".encode()
        # A byte of the data and the offset in the source that it stands at.
        self._byte, self._offset = 0, len(source) - len(body) - len(before)

    def scan(self) -> list[Event]:
        parser = self._parser
        parser.StartElementHandler = self._on_open
        parser.EndElementHandler = self._on_close
        parser.CharacterDataHandler = self._on_text
        parser.StartDoctypeDeclHandler = self._on_doctype
        parser.StartCdataSectionHandler = lambda: setattr(self, "_in_cdata", True)
        parser.EndCdataSectionHandler = lambda: setattr(self, "_in_cdata", False)
        try:
            parser.Parse(self._data, True)
        except expat.ExpatError as error:
            raise markup_error("SSML", self._source, *self._explain(error)) from None
        return self._events

    def _explain(self, error: expat.ExpatError) -> tuple[int, str]:
        offset, cause = self._place(self._parser.ErrorByteIndex), expat.ErrorString(error.code)
        unclosed = self._open[1:] if self._is_fragment else self._open
        if unclosed and cause in (
            expat.errors.XML_ERROR_TAG_MISMATCH,
            expat.errors.XML_ERROR_NO_ELEMENTS,
        ):
            return offset, f"expected </{unclosed[-1].value}>"
        if cause == expat.errors.XML_ERROR_INVALID_TOKEN:
            cause = "not well-formed XML; in text, write & as &amp; and < as &lt;"
        return offset, cause

    def _place(self, byte: int) -> int:
        if byte > self._byte:
            self._offset += len(self._data[self._byte : byte].decode(errors="ignore"))
            self._byte = byte
        return min(max(self._offset, 0), len(self._source))

    def _tag_span(self) -> tuple[int, int]:
        start = self._place(self._parser.CurrentByteIndex)
        tag = _TAG.match(self._source, start) if self._offset >= 0 else None
        return start, tag.end() if tag else start

    def _on_open(self, name: str, attributes: dict[str, str]) -> None:
        start, end = self._tag_span()
        event = Event("open", name, start, end, attributes)
        if len(self._open) == self._deepest:
            cause = f"elements are nested more than {self._deepest} deep"
            raise markup_error("SSML", self._source, event.start, cause)
        self._open.append(event)
        self._events.append(event)

    def _on_close(self, name: str) -> None:
        opened = self._open.pop()
        is_empty = self._source.endswith("/>", opened.start, opened.end)
        start, end = (opened.start, opened.end) if is_empty else self._tag_span()
        self._events.append(Event("close", name, start, end))

    def _on_text(self, text: str) -> None:
        start = self._place(self._parser.CurrentByteIndex)
        if self._source.startswith("&", start) and not self._in_cdata:
            end = self._source.index(";", start) + 1
        else:
            end = start + len(text) + self._source.startswith("\r\n", start)
        self._events.append(Event("text", text, start, end))

    def _on_doctype(self, *_: object) -> None:
        offset = self._source.rfind("<!DOCTYPE", 0, self._place(self._parser.CurrentByteIndex))
        raise markup_error("SSML", self._source, max(offset, 0), "a DOCTYPE is not allowed")
