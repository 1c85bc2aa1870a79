"""A web page: which of its elements are heard, and where its paragraphs end."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from html.parser import HTMLParser
from itertools import accumulate

from tts_frontend.markup.marked import LINE, PARAGRAPH, Edit
from tts_frontend.markup.rubies import Annotations
from tts_frontend.markup.tags import PARAGRAPHS, Tag, without_tags

# <head> is not here because its end tag may be left out. All that it can hold is.
_UNHEARD = frozenset((
    "annotation", "audio", "canvas", "datalist", "iframe", "noembed", "noframes", "noscript",
    "object", "script", "style", "svg", "template", "title", "video",
))  # fmt: skip
_SKIPPED = {"code": "pre", "tables": "table", "spoilers": "details", "asides": "aside"}
_VOID = frozenset((
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source",
    "track", "wbr",
))  # fmt: skip
#: The tags that end an element whose own end tag is left out.
_ENDED_BY = {
    "p": PARAGRAPHS, "li": {"li"}, "dt": {"dt", "dd"}, "dd": {"dt", "dd"}, "tr": {"tr"},
    "td": {"td", "th", "tr"}, "th": {"td", "th", "tr"}, "option": {"option"},
}  # fmt: skip
_NOT_SHOWN = re.compile(r"display\s*:\s*none")
_NOT_MARKUP = re.compile("<(?![A-Za-z/!?])|&")
_SPACE = re.compile(f"[ \t\r\n\f{LINE}{PARAGRAPH}]+")
_OWN_STOP = re.compile(r"[。．.！？!?、，,][」』）)】》〉\"'”’]{0,4}\Z")


def find_elements(text: str, skip: Collection[str]) -> Annotations:
    parser = _Parser(text, _UNHEARD | {_SKIPPED[kind] for kind in skip}, "spoilers" in skip)
    return without_tags(text, parser.tags())


def space_edits(text: str) -> Iterator[Edit]:
    """A line end in the source is layout: it parts English words, and is nothing in Japanese."""
    for run in _SPACE.finditer(text):
        start, end = run.span()
        sides = text[start - 1 : start] + text[end : end + 1]
        if PARAGRAPH in run[0] or LINE in run[0]:
            gap = PARAGRAPH if PARAGRAPH in run[0] else LINE
        else:
            gap = " " if "\n" not in run[0] or sides.isascii() else ""
        if gap != run[0]:
            yield Edit(start, end, gap)


def paragraph_edits(text: str) -> Iterator[Edit]:
    """A full stop between paragraphs, unless the first has a mark of its own."""
    for run in re.finditer(r"\s+", text):
        start, end = run.span()
        is_between = start > 0 and end < len(text)
        if not is_between:
            yield Edit(start, end)
        elif PARAGRAPH in run[0]:
            has_stop = _OWN_STOP.search(text[max(start - 5, 0) : start])
            yield Edit(start, end, LINE if has_stop else "。")


class _Parser(HTMLParser):
    """The library tells where each thing starts, so a thing ends where the next one starts."""

    def __init__(self, text: str, unheard: Collection[str], skips_spoilers: bool) -> None:
        super().__init__(convert_charrefs=False)
        self._text = text
        self._unheard = unheard
        self._skips_spoilers = skips_spoilers
        self._line_starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
        self._tags: list[Tag] = []
        self._unfinished: Tag | None = None
        self._open: list[str] = []
        self._open_count: Counter[str] = Counter()
        #: How many elements are open around the outermost one that is not heard.
        self._unheard_from: int | None = None

    def tags(self) -> list[Tag]:
        # `close` would scan the rest again at each unclosed tag. Unparsed, the rest stays text.
        self.feed(_NOT_MARKUP.sub("_", self._text))
        rest = self._finish_last()
        if self._text.startswith("<!--", rest) or self._is_in_script():
            self._tags.append(Tag(rest, len(self._text)))
        return [tag for tag in self._tags if tag.start < tag.end]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        while self._open and tag in _ENDED_BY.get(self._open[-1], ()):
            self._pop()
        self._begin(tag, closes=False)
        if tag in _VOID:
            return
        if self._unheard_from is None and (tag in self._unheard or self._is_hidden(dict(attrs))):
            self._unheard_from = len(self._open)
        self._open.append(tag)
        self._open_count[tag] += 1

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._begin(tag, closes=False)

    def handle_endtag(self, tag: str) -> None:
        while self._open_count[tag] and self._pop() != tag:
            pass
        self._begin(tag, closes=True)

    def handle_data(self, data: str) -> None:
        if self._unheard_from is not None:
            self._begin("wbr", closes=False)
            return
        start = self._finish_last()
        if self._open_count["pre"]:
            ends = re.finditer("\n", data)
            self._tags += [Tag(start + end.start(), start + end.end(), "br") for end in ends]

    def handle_comment(self, data: str) -> None:
        self._begin("wbr", closes=False)

    def handle_decl(self, decl: str) -> None:
        self.handle_comment(decl)

    handle_pi = unknown_decl = handle_comment

    def parse_html_declaration(self, i: int) -> int:
        # Some releases of Python raise AssertionError at <![x.
        if self.rawdata.startswith("<![", i):
            return self.parse_bogus_comment(i)
        return super().parse_html_declaration(i)

    def _is_in_script(self) -> bool:
        return self._unheard_from is not None and self._open[-1] in ("script", "style")

    def _is_hidden(self, attributes: dict[str, str | None]) -> bool:
        if self._skips_spoilers and "spoiler" in (attributes.get("class") or ""):
            return True
        return "hidden" in attributes or bool(_NOT_SHOWN.search(attributes.get("style") or ""))

    def _pop(self) -> str:
        name = self._open.pop()
        self._open_count[name] -= 1
        if self._unheard_from == len(self._open):
            self._unheard_from = None
        return name

    def _begin(self, name: str, closes: bool) -> None:
        start = self._finish_last()
        self._unfinished = Tag(start, start, name if self._unheard_from is None else "wbr", closes)

    def _finish_last(self) -> int:
        line, column = self.getpos()
        offset = self._line_starts[line - 1] + column
        if self._unfinished:
            self._tags.append(self._unfinished._replace(end=offset))
            self._unfinished = None
        return offset
