"""MeCab's cut of a passage, which every other cut leaves and comes back to."""

from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.pieces import Piece
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.tagging.analysis import Analysis

#: Pieces that stand for the words from one index up to another.
Claim = tuple[int, int, list[Piece]]


@mypyc_attr(acyclic=True)
class Passage:
    """`numbers` are the number reader's claims on kanji, by their first word.

    They are steps of MeCab's cut like any other, so an entry (三日月, 八王子) may take their place.
    """

    def __init__(self, analysis: Analysis, plans: list[Plan], numbers: dict[int, Claim]) -> None:
        self.analysis: Final = analysis
        self.plans: Final = plans
        self.numbers: Final = numbers
        self._text = ""
        self._inside_numbers: Final[set[int]] = {
            index for first, last, _ in numbers.values() for index in range(first + 1, last)
        }

    @property
    def text(self) -> str:
        """In today's spelling."""
        if not self._text:
            self._text = "".join([plan.surface for plan in self.plans])
        return self._text

    def step_after(self, index: int) -> int:
        number = self.numbers.get(index)
        return number[1] if number else index + 1

    def has_number(self, start: int, end: int) -> bool:
        return bool(self.numbers) and any(index in self.numbers for index in range(start, end))

    def starts_step(self, index: int) -> bool:
        return index not in self._inside_numbers

    def step_at(self, offset: int) -> int | None:
        """The word at which a step starts at this offset, if one does."""
        index = self.analysis.index_at(offset)
        return index if self.analysis.starts[index] == offset and self.starts_step(index) else None
