"""The splitter's buffer and its scan for the next end of a sentence.

Every decision looks at a fixed stretch of the text and waits until that stretch has arrived.
That is why the sentences do not depend on where the fragments were cut.
"""

from typing import NamedTuple

from tts_frontend.streaming.forced_cuts import LONGEST_PIECE, LONGEST_SENTENCE, forced_end
from tts_frontend.streaming.marks import (
    CLOSERS,
    MARK,
    NeedMoreText,
    ends_after_quotation,
    ends_sentence,
    quotation_end,
)


class Sentence(NamedTuple):
    """`offset` counts the code points of the stream before `text`."""

    text: str
    offset: int


class SentenceSplitter:
    """Takes fragments cut anywhere and gives sentences, which join to the text as it was sent."""

    def __init__(self) -> None:
        self._buffer = ""
        self._offset = 0
        self._scanned = 0
        self._quotations: list[range] = []

    def feed(self, fragment: str) -> list[Sentence]:
        """The sentences that this fragment makes certain."""
        sentences = []
        # In steps, so that a huge fragment is not copied once for each of its sentences.
        for start in range(0, len(fragment), LONGEST_PIECE):
            self._buffer += fragment[start : start + LONGEST_PIECE]
            sentences += self._take_certain(final=False)
        return sentences

    def flush(self) -> list[Sentence]:
        """All that is still held. The splitter can be fed again afterwards."""
        sentences = self._take_certain(final=True)
        if self._buffer:
            sentences.append(self._take(len(self._buffer)))
        return sentences

    def _take_certain(self, final: bool) -> list[Sentence]:
        sentences = []
        try:
            while True:
                sentences.append(self._take(self._next_end(final)))
        except NeedMoreText:
            return sentences

    def _next_end(self, final: bool) -> int:
        text = self._buffer
        while mark := MARK.search(text, self._scanned, LONGEST_SENTENCE):
            self._scanned = index = mark.start()
            if mark[0] not in CLOSERS:
                if ends_sentence(text, index):
                    return index + 1
            elif end := quotation_end(text, index, final):
                if ends_after_quotation(text, end):
                    return end
                self._quotations.append(range(index + 1, end))
                index = end - 1
            self._scanned = index + 1
        return forced_end(text, self._quotations)

    def _take(self, end: int) -> Sentence:
        sentence = Sentence(self._buffer[:end], self._offset)
        self._buffer = self._buffer[end:]
        self._offset += end
        self._scanned = 0
        self._quotations = []
        return sentence
