"""A normalised text beside its words, for readers that look around a position."""

from mypy_extensions import mypyc_attr

from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word


@mypyc_attr(acyclic=True)
class Analysis:
    """`words` tile `text`; word i covers `starts[i]` to `starts[i + 1]`."""

    __slots__ = ("_starts", "text", "words")

    def __init__(self, text: str, words: list[Word] | None = None) -> None:
        self.text = text
        self.words = tag(text) if words is None else words
        self._starts: list[int] | None = None

    @property
    def starts(self) -> list[int]:
        if self._starts is None:
            starts, position = [0], 0
            for word in self.words:
                position += len(word.surface)
                starts.append(position)
            self._starts = starts
        return self._starts

    def copy(self) -> "Analysis":
        return self.head(len(self.words))

    def replace(self, first: int, stop: int, words: list[Word]) -> None:
        """Puts other words for those from `first` up to `stop`. Do it to a copy of your own."""
        starts = self.starts
        own = [starts[first]]
        for word in words:
            own.append(own[-1] + len(word.surface))
        self.words[first:stop], starts[first : stop + 1] = words, own

    def head(self, count: int) -> "Analysis":
        """The first so many words, as if the text ended there."""
        head = Analysis(self.text[: self.starts[count]], self.words[:count])
        head._starts = self.starts[: count + 1]
        return head

    def index_at(self, offset: int) -> int:
        """The index of the word that covers the offset; `len(words)` at the end of the text."""
        # Most passages are only ever asked for their start, and never need `starts`.
        if not offset:
            return 0
        starts = self.starts
        low, high = 0, len(starts)
        while low < high:
            middle = (low + high) >> 1
            if starts[middle] <= offset:
                low = middle + 1
            else:
                high = middle
        return low - 1

    def is_boundary(self, offset: int) -> bool:
        return self.starts[self.index_at(offset)] == offset

    def word_at(self, offset: int) -> Word | None:
        """The word that covers the offset, or None outside the text."""
        return self.words[self.index_at(offset)] if 0 <= offset < len(self.text) else None
