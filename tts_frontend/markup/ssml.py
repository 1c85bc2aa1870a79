"""SSML: the text of a document, the readings that it forces and the pauses that it asks for."""

import re
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.markup.elements import FORCING, break_pause, may_take_counter
from tts_frontend.markup.marked import DEEPEST_NESTING, STAND_IN, Marked, ReadText, markup_error
from tts_frontend.markup.xml_events import Event, xml_events
from tts_frontend.pieces import Piece, Source, certain
from tts_frontend.progress import checkpoint
from tts_frontend.readers.numbers.say_as import with_counter

_SENTENCES = ("p", "s", "media")
# These are for the synthesiser, so their text is read as if they were not there.
_IGNORED = (
    "speak", "audio", "bookmark", "emphasis", "lang", "lexicon", "lookup", "mark", "meta",
    "par", "prosody", "seq", "token", "voice", "w",
)  # fmt: skip
_UNSPOKEN = ("desc", "metadata")
_KNOWN = frozenset((*_SENTENCES, *_IGNORED, *_UNSPOKEN, *FORCING, "break"))
_RUN = re.compile(r"(?P<space>[ \t\r\n]+)|[^ \t\r\n]+")
_PUNCTUATION = frozenset("、。？！?!，．,.｡､")
_CLOSERS = "」』）)】》〉\"'”’"
_LOOK_BACK = 4


class _Gap(NamedTuple):
    """White space or a pause, held back until we know what follows it."""

    char: str
    start: int
    end: int
    #: A <break> is kept at either end of the text too; the end of a sentence is not.
    asked_for: bool = False


_GAP_ORDER = " \n、。"


def parse_ssml(source: str, read: ReadText) -> Marked:
    builder = _Builder(source, read)
    for event in xml_events(source, DEEPEST_NESTING):
        try:
            builder.take(event)
        except FrontendError as error:
            raise markup_error("SSML", source, builder.blamed(event).start, str(error)) from None
    return builder.finish()


class _Builder:
    def __init__(self, source: str, read: ReadText) -> None:
        self._read = read
        self._marked = Marked(source)
        self._gap: _Gap | None = None
        self._unspoken_depth = 0
        #: The open element that forces a reading, and where its text starts once it has any.
        self._forcing: Event | None = None
        self._forced_from: int | None = None
        #: The fixed pieces, by their index, that a counter may join.
        self._numbers: list[int] = []

    def take(self, event: Event) -> None:
        checkpoint()
        if event.kind == "text":
            if not self._unspoken_depth:
                self._text(event)
            return
        name = _local_name(event.value)
        if self._unspoken_depth or name in _UNSPOKEN:
            self._unspoken_depth += 1 if event.kind == "open" else -1
        elif event.kind == "open":
            self._open(name, event)
        elif name in FORCING:
            self._close_forcing(name, event)
        elif name in _SENTENCES:
            self._hold(_Gap("。", event.start, event.end))

    def blamed(self, event: Event) -> Event:
        """The tag to point at: an element's attributes are only judged when it closes."""
        return self._forcing if self._forcing and event.kind == "close" else event

    def finish(self) -> Marked:
        self._release_gap("")
        text, fixed = self._marked.text, self._marked.fixed
        for index in self._numbers:
            limit = fixed[index + 1].start if index + 1 < len(fixed) else len(text)
            counted = with_counter(text, fixed[index].start, fixed[index].end)
            if counted and counted.end <= limit:
                fixed[index] = counted.placed(counted.start, counted.end, Source.MARKUP)
        return self._marked

    def _open(self, name: str, event: Event) -> None:
        if name not in _KNOWN and ":" not in event.value:  # a prefix marks a vendor's own element
            raise FrontendError(f"<{name}> is not an SSML element")
        if self._forcing and (name in FORCING or name in _SENTENCES or name == "break"):
            raise FrontendError(f"<{self._forcing.value}> holds only text, not <{name}>")
        if name in FORCING:
            self._forcing = event
        elif name in _SENTENCES:
            self._hold(_Gap("。", event.start, event.end))
        elif name == "break":
            mark, length = break_pause(event.attributes or {})
            if mark:
                self._hold(_Gap(mark, event.start, event.end, asked_for=True))
            if length:
                self._marked.pauses.append((event.start, length))

    def _close_forcing(self, name: str, closing: Event) -> None:
        opening, start = self._forcing or closing, self._forced_from
        text = "" if start is None else self._marked.text_from(start)
        forced = FORCING[name](opening.attributes or {}, text, self._read)
        if forced and start is None:
            if self._gap and self._gap.start >= opening.end:
                self._gap = None
            self._begin_text(STAND_IN)
            self._marked.substitute(STAND_IN, opening.start, closing.end)
            start = self._forced_from
        if forced and start is not None:
            if name == "say-as" and may_take_counter(opening.attributes or {}, text):
                self._numbers.append(len(self._marked.fixed))
            self._marked.fix(start, forced)
        self._forcing = self._forced_from = None

    def _text(self, event: Event) -> None:
        is_literal = event.end - event.start == len(event.value)
        for run in _RUN.finditer(event.value):
            start, end = event.start + run.start(), event.start + run.end()
            if not is_literal:
                start, end = event.start, event.end
            if run["space"]:
                self._hold(_Gap("\n" if "\n" in run[0] else " ", start, end))
                continue
            self._begin_text(run[0][0])
            if is_literal:
                self._marked.copy(start, end)
            else:
                self._marked.substitute(run[0], start, end)

    def _begin_text(self, first_char: str) -> None:
        self._release_gap(first_char)
        if self._forcing and self._forced_from is None:
            self._forced_from = self._marked.length

    def _hold(self, gap: _Gap) -> None:
        """Of the gaps between two stretches of text, the strongest stands for them all."""
        held = self._gap or gap
        strongest = max(held, gap, key=lambda one: _GAP_ORDER.index(one.char))
        self._gap = strongest._replace(asked_for=held.asked_for or gap.asked_for)

    def _release_gap(self, following: str) -> None:
        gap, self._gap = self._gap, None
        if gap is None:
            return
        marked = self._marked
        before = marked.text_from(max(marked.length - _LOOK_BACK, 0))
        if not (gap.asked_for or (before and following)):
            return
        if not gap.char.isspace() and not self._has_pause(before, following):
            marked.substitute(gap.char, gap.start, gap.end)
            marked.fix(marked.length - 1, Piece(0, 0, certain(gap.char), Source.MARKUP))
        elif gap.char == " " or (before and before[-1].isascii() and following.isascii()):
            # A line break is layout: it parts English words, and is nothing in Japanese.
            marked.substitute(" ", gap.start, gap.end)

    def _has_pause(self, before: str, following: str) -> bool:
        """Whether the text has its own punctuation here, so that one more mark would double it."""
        fixed = self._marked.fixed
        if fixed and fixed[-1].end == self._marked.length:
            before = fixed[-1].candidates[0].kana
        if self._forcing:
            following = ""
        return before.rstrip(_CLOSERS)[-1:] in _PUNCTUATION or following in _PUNCTUATION


def _local_name(name: str) -> str:
    return name.rpartition(":")[2]
