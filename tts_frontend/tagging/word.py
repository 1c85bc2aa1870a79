"""One UniDic word, worked out once and shared by every text that holds it."""

import csv
from collections.abc import Callable
from typing import Any, Final, NamedTuple

from mypy_extensions import mypyc_attr


class Features(NamedTuple):
    """UniDic's 26 columns. A column that does not apply is "*"."""

    pos1: str
    pos2: str
    pos3: str
    pos4: str
    conjugation_type: str
    conjugation_form: str
    lemma_kana: str
    lemma: str
    orth: str
    pron: str
    orth_base: str
    pron_base: str
    origin: str
    initial_type: str
    initial_form: str
    final_type: str
    final_form: str
    kana: str
    kana_base: str
    form: str
    form_base: str
    initial_connection: str
    final_connection: str
    accent_type: str
    accent_connection: str
    accent_modification: str


_COLUMNS: Final = len(Features._fields)


_SHARED: Final[dict[str, str]] = {}


def _shared(tag: str) -> str:
    """One copy of each takes less memory, and stays in the processor's cache."""
    return _SHARED.setdefault(tag, tag)


def parse_features(row: str) -> Features:
    """Split a dictionary row. An unknown word's six columns are padded with "*"."""
    cells = next(csv.reader([row])) if '"' in row else row.split(",")
    return Features._make(cells + ["*"] * (_COLUMNS - len(cells)))


# Compiled words and plans are hidden from the garbage collector, which would walk the whole cache.
@mypyc_attr(acyclic=True)
class Word:
    """A surface with its dictionary row. `pron` is "" when the dictionary has no reading."""

    __slots__ = (
        "_features", "base", "context", "cost", "kept", "known", "origin", "other_unit", "plan",
        "pos1", "pos2", "pos3", "pron", "reshape", "row", "standard", "surface", "unit", "unruled",
    )  # fmt: skip

    def __init__(
        self, surface: str, row: str, context: int = 0, cost: int = 0, kept: bool = False
    ) -> None:
        self.surface = surface
        self.row = row
        #: What MeCab weighs it by: its class in the table of connections, and its own cost.
        self.context = context
        self.cost = cost
        # The first columns never need CSV quoting in a word that has a reading.
        cells = row.split(",", 13)
        self.pos1: str = _shared(cells[0])
        self.pos2: str = _shared(cells[1])
        self.pos3: str = _shared(cells[2])
        self.known = len(cells) > 13
        if self.known and cells[9] and ord("ァ") <= ord(cells[9][0]) <= ord("ー"):
            self.pron, self.base, self.origin = cells[9], cells[10], _shared(cells[12])
        else:
            self.pron, self.base, self.origin = "", surface, ""
        self._features: Features | None = None
        #: The word in standard spelling, where the surface has an old or a playful one.
        self.standard: Word | None = None
        #: Turns a reading of `standard` into the sound that the surface stands for.
        self.reshape: Callable[[str], str] | None = None
        #: Only a kept word holds its `plan.Plan`. The two form a cycle that `release` must break.
        self.kept = kept
        self.plan: Any = None
        #: Kept here by the accent stage: its units for the last two readings that it had.
        self.unit: Any = None
        self.other_unit: Any = None
        #: Kept here by `rewriting`: its last reading that no default rule may change.
        self.unruled: str | None = None

    def written_as(self, surface: str, reshape: Callable[[str], str] | None = None) -> "Word":
        written = Word(surface, self.row, self.context, self.cost)
        written.standard, written.reshape = self, reshape
        return written

    def release(self) -> None:
        self.kept = False
        self.plan = None

    @property
    def features(self) -> Features:
        if self._features is None:
            self._features = parse_features(self.row)
        return self._features

    @property
    def lemma(self) -> str:
        """Of a word that has a reading, without the gloss that UniDic puts after a hyphen."""
        return self.row.split(",", 8)[7].partition("-")[0]

    def __repr__(self) -> str:
        return f"Word({self.surface}/{self.pron}/{self.pos1}-{self.pos2})"
