"""The public face of the cutter."""

from typing import NamedTuple

from tts_frontend.streaming.cutter import Cutter


class Sentence(NamedTuple):
    """`offset` counts the code points of the stream before `text`."""

    text: str
    offset: int


class SentenceSplitter:
    """Takes fragments cut anywhere and gives sentences, which join to the text as it was sent.

    With `first_clause`, the first clause of a turn comes at its comma. `flush` ends a turn.
    """

    def __init__(self, *, first_clause: bool = False) -> None:
        self._cutter = Cutter(first_clause)
        self._offset = 0

    def feed(self, fragment: str) -> list[Sentence]:
        """The sentences that this fragment makes certain."""
        return list(map(self._placed, self._cutter.feed(fragment)))

    def flush(self) -> list[Sentence]:
        """All that is still held. The splitter can be fed again afterwards."""
        return list(map(self._placed, self._cutter.flush()))

    def _placed(self, text: str) -> Sentence:
        self._offset += len(text)
        return Sentence(text, self._offset - len(text))
