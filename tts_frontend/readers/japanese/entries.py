"""Our own words, which UniDic lacks or MeCab may miss: compounds, names, places and addresses.

A spelling's record holds its readings, joined by ";". Each is `cells,weight,source,own`: the kana
with "|" between characters and " " between the names in it, its log odds before any context is
seen, where it came from, and "+" if it has weights of its own for the context.
"""

from enum import StrEnum
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.readers.japanese.spellings import SPELLINGS
from tts_frontend.readers.japanese.tries import ENTRIES
from tts_frontend.readers.japanese.weights import hash_of

LONGEST_SPELLING: Final = 24

_MOST_KEPT: Final = 8192


class Family(StrEnum):
    """What a detour from MeCab's cut brings in. A source's name starts with its family's."""

    NOUN = "noun"
    #: A word or idiom of any other class.
    PHRASE = "phrase"
    SURNAME = "surname"
    GIVEN_NAME = "given"
    PERSON = "person"
    PLACE = "place"
    ADDRESS = "address"
    #: The name of a work, a body or a product.
    TITLE = "title"
    #: A word of UniDic's that MeCab has passed over. One of its words cut in two counts as such.
    NEAR_PATH = "near path"


_FAMILIES: Final[dict[str, Family]] = {family.value: family for family in Family}


@mypyc_attr(acyclic=True)
class Entry:
    """One reading of a spelling. `cells` holds the kana of each character."""

    def __init__(self, spelling: str, record: str) -> None:
        cells, weight, source, own = record.split(",")
        names = [name.split("|") for name in cells.split(" ")]
        self.spelling: Final = spelling
        self.hash: Final = hash_of(spelling)
        self.cells: Final[list[str]] = [cell for name in names for cell in name]
        #: The length of each name in it, such as a city's and then a town's.
        self.lengths: Final[list[int]] = [len(name) for name in names]
        self.starts: Final[list[int]] = [0]
        for length in self.lengths:
            self.starts.append(self.starts[-1] + length)
        self.kana: Final = "".join(self.cells)
        self.weight: Final = float(weight)
        self.source: Final = source
        self.family: Final = _FAMILIES[source.partition(".")[0]]
        self.own: Final[int] = hash_of(entry_name(spelling, self.kana)) if own else 0


_KEPT: Final[dict[str, list[Entry]]] = {}


def entry_name(spelling: str, kana: str) -> str:
    """The owner of its own weights."""
    return f"entry {spelling}/{kana}"


def entries_starting(text: str, start: int, end: int) -> list[Entry]:
    """Those that `text[start:end]` begins with."""
    spellings = SPELLINGS.prefixes(text, start, end)
    return [entry for spelling in spellings for entry in entries_spelled(spelling)]


def entries_spelled(spelling: str) -> list[Entry]:
    entries = _KEPT.get(spelling)
    if entries is None:
        if len(_KEPT) >= _MOST_KEPT:
            _KEPT.clear()
        records = ENTRIES.look_up(spelling)
        entries = [Entry(spelling, record) for record in records.split(";")] if records else []
        _KEPT[spelling] = entries
    return entries


def forget_entries() -> None:
    _KEPT.clear()
    SPELLINGS.reopen()
