"""What one text leaves to the next, when a document comes a line or a sentence at a time."""

from dataclasses import replace
from typing import NamedTuple

from tts_frontend.choices import Conventions
from tts_frontend.markup.citations import leading_citation
from tts_frontend.markup.names import Names
from tts_frontend.markup.passes import parse_markup
from tts_frontend.pieces import SILENT, Piece, Source
from tts_frontend.reading import Reading, Token
from tts_frontend.streaming.blocks import Block, Kind, find_blocks, unspoken_kinds
from tts_frontend.userdict import UserWord

_OPENS_RUBY = frozenset("《(（<[［【")
_NOTHING = Piece(0, 0, SILENT, Source.MARKUP)


class Carried(NamedTuple):
    """How to read a text as it would be read after those before it."""

    #: How many of its first characters are unspoken.
    silent: int = 0
    #: The names in it whose ruby came earlier.
    words: tuple[UserWord, ...] = ()

    def restore(self, text: str, rest: Reading) -> Reading:
        """The reading of the whole text, from that of its spoken part."""
        shift = self.silent
        if not shift:
            return rest
        first = Token(text[:shift], 0, shift, "", Source.MARKUP.value, 1.0, SILENT)
        moved = [replace(one, start=one.start + shift, end=one.end + shift) for one in rest.tokens]
        for phrase in rest.accent_phrases:
            for mora in phrase.moras:
                mora.token += 1
        return replace(rest, text=text, tokens=[first, *moved])


class Document:
    """With `by_lines`, the texts are lines, and those of plain text may be unrelated."""

    def __init__(self, conventions: Conventions, by_lines: bool = False) -> None:
        self.conventions = conventions
        #: The unspoken block that the last text ended in.
        self.open_block: Block | None = None
        self._by_lines = by_lines
        self._names = Names()
        self._is_in_line = False
        self._kinds = unspoken_kinds(conventions)
        if conventions.markup == "html":
            self._kinds.add(Kind.HIDDEN)
        elif by_lines:
            self._kinds.discard(Kind.HIDDEN)

    def take(self, text: str) -> Carried:
        if self.conventions.markup == "ssml":
            return Carried()
        silent = self._silent_start(text)
        rest = text[silent:]
        for _, _, block in find_blocks(rest, self._kinds):
            self.open_block = block
        self._is_in_line = not self._by_lines and not text.endswith("\n")
        return Carried(silent, self._names_in(rest))

    def may_find_names(self, text: str) -> bool:
        """Whether `take` has to parse the text's markup."""
        if self._by_lines and self.conventions.markup == "plain":
            return False
        return self._names.has_any() or not _OPENS_RUBY.isdisjoint(text)

    def end_turn(self) -> None:
        """A reply that was cut short must not silence the next one. A novel keeps its names."""
        self.open_block, self._is_in_line = None, False
        if self.conventions.markup == "plain":
            self._names = Names()

    def _silent_start(self, text: str) -> int:
        if self.open_block is None:
            return leading_citation(text) if self._is_in_line else 0
        closer = self.open_block.find_closer(text, 0)
        if closer is None:
            return len(text)
        self.open_block = None
        return closer.end()

    def _names_in(self, text: str) -> tuple[UserWord, ...]:
        if not self.may_find_names(text):
            return ()
        parse_markup(text, self.conventions._replace(emoji="skip"), lambda _: _NOTHING, self._names)
        return tuple(UserWord(spelling, kana) for spelling, kana in self._names.carried.items())
