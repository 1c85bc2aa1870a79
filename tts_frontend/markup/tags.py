"""What HTML tags leave behind when they go: a gap, a power, or the reading of a <ruby>."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from tts_frontend.markup.entities import decode_entities
from tts_frontend.markup.marked import LINE, LONGEST_READING, PARAGRAPH, Edit
from tts_frontend.markup.rubies import Annotations, Ruby

PARAGRAPHS = frozenset((
    "address", "article", "aside", "blockquote", "body", "caption", "center", "dd", "details",
    "dialog", "div", "dl", "fieldset", "figcaption", "figure", "footer", "form", "h1", "h2", "h3",
    "h4", "h5", "h6", "header", "hgroup", "hr", "legend", "main", "menu", "nav", "ol", "p", "pre",
    "section", "summary", "table", "tbody", "tfoot", "thead", "title", "tr", "ul",
))  # fmt: skip
LINES = frozenset(("br", "button", "dt", "li", "option", "td", "textarea", "th"))
#: These may stand inside a word or a number.
STYLES = frozenset((
    "b", "big", "c", "em", "font", "i", "mark", "nobr", "rb", "rp", "rt", "rtc", "ruby", "s",
    "small", "span", "strong", "sub", "u", "wbr",
))  # fmt: skip

_GAPS = ("", " ", LINE, PARAGRAPH)
_POWER = re.compile(r"(?<=[0-9A-Za-z)]<sup>)[-−]?[0-9]{1,3}(?=</sup>)")
_SUPERSCRIPTS = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_ANY_TAG = re.compile("<[^<>]*+>")
_RUBY_PARTS = ("ruby", "rb", "rt", "rp", "rtc")


class Tag(NamedTuple):
    """Text that goes. `name` is "" where it is no element, such as a comment."""

    start: int
    end: int
    name: str = ""
    closes: bool = False


def without_tags(text: str, tags: Iterable[Tag]) -> Annotations:
    found = Annotations([], [])
    ruby = _RubyElement(text, found)
    for tag in tags:
        if tag.name in _RUBY_PARTS:
            ruby.take(tag)
        elif tag.name == "sup" and (power := _POWER.match(text, tag.end)):
            found.edits.append(Edit(tag.start, tag.end))
            found.edits.append(Edit(*power.span(), power[0].translate(_SUPERSCRIPTS)))
        else:
            found.edits.append(Edit(tag.start, tag.end, _gap_of(tag.name)))
    return Annotations(_merged(text, found.edits), found.rubies)


def _gap_of(name: str) -> str:
    return (
        PARAGRAPH if name in PARAGRAPHS else LINE if name in LINES else " " * (name not in STYLES)
    )


def _merged(text: str, edits: list[Edit]) -> list[Edit]:
    """Tags in a row leave their widest gap. A space is needed only between two words or numbers."""
    runs: list[Edit] = []
    for edit in edits:
        last = runs[-1] if runs else None
        if last and last.end == edit.start and last.text in _GAPS and edit.text in _GAPS:
            runs[-1] = Edit(last.start, edit.end, max(last.text, edit.text, key=_GAPS.index))
        else:
            runs.append(edit)
    return [
        run if run.text != " " or parts_words(text, run.start, run.end) else run._replace(text="")
        for run in runs
    ]


def parts_words(text: str, start: int, end: int) -> bool:
    sides = text[start - 1 : start] + text[end : end + 1]
    return len(sides) == 2 and sides.isascii() and sides.isalnum()


class _RubyElement:
    """HTML lets the end tags of <rt> and <rp> be left out, so any tag of a ruby ends them."""

    def __init__(self, text: str, found: Annotations) -> None:
        self._text = text
        self._found = found
        self._base_start: int | None = None
        #: Each <rb> that has had no <rt> yet, since all the bases may come first.
        self._bases_waiting = 0
        #: The open <rt> or <rp>, and how many edits came before it.
        self._note: tuple[Tag, int] | None = None
        self._has_reading = False

    def take(self, tag: Tag) -> None:
        edits = self._found.edits
        if self._note:
            self._close_note(*self._note, tag.start)
        if tag.name == "ruby":
            self._base_start = None if tag.closes else tag.end
            self._bases_waiting, self._has_reading = 0, False
        elif tag.name == "rb":
            self._bases_waiting += not tag.closes
        elif tag.name != "rtc" and not tag.closes and self._base_start is not None:
            self._note = (tag, len(edits))
        edits.append(Edit(tag.start, tag.end))

    def _close_note(self, opening: Tag, earlier_edits: int, end: int) -> None:
        edits, rubies = self._found
        self._note = None
        if end - opening.end > LONGEST_READING or self._base_start is None:
            return
        edits[earlier_edits:] = [Edit(opening.start, end)]
        if opening.name == "rp":
            return
        written = decode_entities(_ANY_TAG.sub("", self._text[opening.end : end])).strip()
        if self._has_reading and self._bases_waiting and self._follows_reading(opening):
            rubies[-1] = rubies[-1]._replace(written=(rubies[-1].written + written))
        else:
            rubies.append(Ruby(self._base_start, opening.start, written))
        self._base_start, self._has_reading = end, True
        self._bases_waiting = max(self._bases_waiting - 1, 0)

    def _follows_reading(self, opening: Tag) -> bool:
        is_short = len(self._found.rubies[-1].written) < LONGEST_READING
        return (
            is_short and not _ANY_TAG.sub("", self._text[self._base_start : opening.start]).strip()
        )
