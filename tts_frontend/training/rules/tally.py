"""How often each standard reading was said in each way."""

from collections import Counter
from typing import NamedTuple

from tts_frontend.rewrite.phones import EDGE, Phones


class Use(NamedTuple):
    """A word as it is read and as it was said, with what a context finds on each side of it."""

    standard: str
    spoken: str
    head: Phones = (EDGE,)
    tail: Phones = (EDGE,)


class Tally:
    """Counts by use, so memory grows with the vocabulary and not with the corpus."""

    def __init__(self) -> None:
        self.counts: Counter[Use] = Counter()
        #: A written word for each use that differs from its reading, for the rules' examples.
        self.spellings: dict[Use, str] = {}
        #: The kinds of word that had such a use, where they are known.
        self.kinds: dict[Use, set[str]] = {}
        #: Words that were not said, or said too unlike any of their readings to be variants.
        self.left_out = 0

    def add(self, spelling: str, use: Use, kind: str = "") -> None:
        self.counts[use] += 1
        if use.standard != use.spoken:
            self.spellings.setdefault(use, spelling)
            if kind:
                self.kinds.setdefault(use, set()).add(kind)

    def example(self, use: Use) -> str:
        return f"{self.spellings[use]} {use.standard} → {use.spoken}".strip()

    def varied(self) -> int:
        """How many words were not said as they are read."""
        return sum(self.counts[use] for use in self.spellings)
