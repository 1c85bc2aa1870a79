"""A stream's buffer, and the scan for the next end of a sentence.

Every decision looks at a fixed stretch of the text and waits until that stretch has arrived.
That is why the pieces do not depend on where the fragments were cut.
"""

import re

from tts_frontend.progress import checkpoint
from tts_frontend.streaming import blocks, enclosures
from tts_frontend.streaming.blocks import LONGEST_CLOSER, Block, Kind, block_at
from tts_frontend.streaming.enclosures import enclosure_end
from tts_frontend.streaming.forced_cuts import LONGEST_PIECE, LONGEST_SENTENCE, forced_end
from tts_frontend.streaming.marks import (
    COMMAS,
    STOPS,
    MayGoOn,
    NeedMoreText,
    ends_after_quotation,
    ends_clause,
    sentence_end,
)

#: A longer block is cut. With the sentence after it, this still fits in a text for the daemon.
LONGEST_BLOCK = 3000

_OPENERS = blocks.FIRST_CHARACTERS + enclosures.FIRST_CHARACTERS
_MARK = re.compile(f"[{re.escape(STOPS + _OPENERS)}]")
_MARK_OR_COMMA = re.compile(f"[{re.escape(STOPS + _OPENERS + COMMAS)}]")
_STOP_OR_COMMA = re.compile(f"[{STOPS}{COMMAS}]")
_SPEAKABLE = re.compile(r"\w")
_OPENER_REACH = 32


class Cutter:
    """Cuts fragments into pieces that join to the text as it was sent.

    With `whole_reasoning`, a reasoning block is never cut, so that each piece can be read alone.
    """

    def __init__(self, first_clause: bool = False, whole_reasoning: bool = True) -> None:
        self.first_clause = first_clause
        #: Whether a finished sentence is held only in case more of its marks come.
        self.is_lingering = False
        self._whole_reasoning = whole_reasoning
        self._turn_has_begun = False
        self._block: Block | None = None
        self._buffer = ""
        self._scanned = 0
        self._enclosures: list[range] = []
        # The start of the piece, where it is a block or a tag that needs no second look.
        self._held: list[str] = []
        self._held_length = 0
        self._held_speaks = False

    def feed(self, fragment: str) -> list[str]:
        pieces = []
        # In steps, so that a huge fragment is not copied once for each of its sentences.
        for start in range(0, len(fragment), LONGEST_PIECE):
            checkpoint()
            self._buffer += fragment[start : start + LONGEST_PIECE]
            pieces += self._take_certain(final=False, patient=True)
        return pieces

    def stop_lingering(self) -> list[str]:
        return self._take_certain(final=False, patient=False)

    def flush(self) -> list[str]:
        pieces = self._take_certain(final=True, patient=False)
        if self._buffer or self._held:
            pieces.append(self._take(len(self._buffer)))
        self._block, self._turn_has_begun = None, False
        return pieces

    def _take_certain(self, final: bool, patient: bool) -> list[str]:
        pieces = []
        try:
            while True:
                end = self._end_in(self._block) if self._block else self._next_end(final, patient)
                if end is not None:
                    pieces.append(self._take(end))
        except NeedMoreText as need:
            self.is_lingering = isinstance(need, MayGoOn)
            return pieces

    def _next_end(self, final: bool, patient: bool) -> int | None:
        """None when the scan has to start again."""
        text = self._buffer
        marks = _MARK_OR_COMMA if self.first_clause and not self._turn_has_begun else _MARK
        while mark := marks.search(text, self._scanned, LONGEST_SENTENCE):
            self._scanned = index = mark.start()
            if mark[0] not in _OPENERS:
                if end := self._end_at_mark(index, patient):
                    self._turn_has_begun = True
                    return end
                self._scanned = index + 1
                continue
            is_enclosing = mark[0] in enclosures.FIRST_CHARACTERS
            end = enclosure_end(text, index, final) if is_enclosing else None
            if opened := self._block_at(index, end if mark[0] == "<" else None, final):
                self._held_speaks = self._speaks_before(index)
                self._block, self._scanned = opened
                return None
            if end is None:
                self._scanned = index + 1
            elif mark[0] in enclosures.CLOSERS and _ends_after(text, end, final):
                self._turn_has_begun = True
                return end
            elif end > LONGEST_SENTENCE + enclosures.LONGEST_QUOTATION or (
                mark[0] == "<" and (end >= LONGEST_SENTENCE or not self._speaks_before(index))
            ):
                return self._hold_through(end, self._speaks_before(index) or mark[0] != "<")
            else:
                self._enclosures.append(range(index + 1, end))
                self._scanned = end
        end = forced_end(text, self._enclosures)
        self._turn_has_begun = True
        return end

    def _end_at_mark(self, index: int, patient: bool) -> int | None:
        if not self._speaks_before(index):
            # Blank lines and stray marks go with the next sentence.
            return None
        if self._buffer[index] in COMMAS:
            return index + 1 if ends_clause(self._buffer, index) else None
        return sentence_end(self._buffer, index, patient)

    def _speaks_before(self, index: int) -> bool:
        return self._held_speaks or _SPEAKABLE.search(self._buffer, 0, index) is not None

    def _block_at(self, index: int, tag_end: int | None, final: bool) -> tuple[Block, int] | None:
        text = self._buffer
        if text[index] not in blocks.FIRST_CHARACTERS:
            return None
        # Only <!-- and >! hold a stop, so waiting for one delays no sentence.
        start = tag_end or index + 2 * text.startswith(("<!--", ">!"), index)
        reach = start + _OPENER_REACH
        stop = _STOP_OR_COMMA.search(text, start, reach)
        if not (stop or final or len(text) >= reach):
            raise NeedMoreText
        return block_at(text[: stop.end() if stop else reach], index)

    def _end_in(self, block: Block) -> int | None:
        text = self._buffer
        closer = block.find_closer(text, self._scanned)
        if closer and closer.start() < LONGEST_BLOCK:
            self._block = None
            is_silent = block.kind in (Kind.REASONING, Kind.HIDDEN)
            return self._hold_through(closer.end(), self._held_speaks or not is_silent)
        if closer is None and len(text) < LONGEST_BLOCK + LONGEST_CLOSER:
            self._scanned = max(self._scanned, min(len(text) - LONGEST_CLOSER, LONGEST_BLOCK))
            raise NeedMoreText
        end = text.rfind("\n", LONGEST_PIECE, LONGEST_BLOCK) + 1 or LONGEST_BLOCK
        if block.kind == Kind.REASONING and self._whole_reasoning:
            self._hold(end)
            return None
        return end

    def _hold_through(self, end: int, speaks: bool) -> int | None:
        """Set the text up to `end` aside, or end the piece there if enough is held already."""
        if self._held_length + end >= LONGEST_BLOCK and (speaks or not self._whole_reasoning):
            return end
        # The last character stays, as what stands before the next mark.
        self._hold(end - 1)
        self._scanned, self._held_speaks = 1, speaks
        return None

    def _hold(self, end: int) -> None:
        self._held.append(self._buffer[:end])
        self._held_length += end
        self._buffer, self._scanned, self._enclosures = self._buffer[end:], 0, []

    def _take(self, end: int) -> str:
        self._hold(end)
        piece = "".join(self._held)
        self._held, self._held_length, self._held_speaks = [], 0, False
        return piece


def _ends_after(text: str, end: int, final: bool) -> bool:
    return not (final and end == len(text)) and ends_after_quotation(text, end)
