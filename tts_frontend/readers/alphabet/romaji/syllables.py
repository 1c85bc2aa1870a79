"""From Hepburn or Kunrei spelling to moras, before any guess about long vowels."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.readers.alphabet.spelling import without_accents
from tts_frontend.readers.alphabet.tables import TABLES_DIR, checked_kana, table_rows

KINDS = ("native", "foreign", "stray")
_CACHED_WORDS = 256


class Syllable(NamedTuple):
    """One mora. `kind` is native, foreign (fa, che) or stray (no romaji at all)."""

    kana: str
    hepburn: str
    kunrei: str
    kind: str = "native"

    @property
    def vowel(self) -> str:
        return self.kunrei[-1] if self.kunrei.endswith(("a", "i", "u", "e", "o")) else ""

    @property
    def row(self) -> str:
        """The consonant, the same in both systems: t for chi and ti."""
        return self.kunrei[:-1] if self.vowel else self.kana


NASAL = Syllable("ン", "n", "n")
#: The first half of a doubled consonant. It is spelled as whatever follows it.
STOP = Syllable("ッ", "q", "q")
#: A length that the spelling states: a macron, a circumflex or the h of oh.
LENGTH = Syllable("ー", "-", "-")
#: The apostrophe of n', which says that the n does not join the vowel after it.
BREAK = Syllable("", "'", "'")

_LONG_MARKS = re.compile("(?<=[aiueo])[\u0304\u0302]")
_NOT_SPELLING = re.compile(r"[^a-z'=]")
_SPECIAL = (
    (r"=|(?<=o)h(?![aiueo]|y[auo])", LENGTH),
    # Typists double the n where no vowel follows.
    (r"nn(?![aiueoy])|m(?=[bpm])", NASAL),
    (r"t(?=ch)|(?P<doubled>[kgsztdhfbpjc])(?=(?P=doubled)h?[sy]?[aiueo])", STOP),
    (r"(?<=n)'(?=[aiueoy])", BREAK),
)


class Table(NamedTuple):
    by_spelling: dict[str, Syllable]
    by_kana: dict[str, Syllable]
    pattern: re.Pattern[str]


@cache
def load_table(path: Path = TABLES_DIR / "romaji.tsv") -> Table:
    by_spelling: dict[str, Syllable] = {}
    by_kana = {STOP.kana: STOP}
    for where, (kana, hepburn, kunrei, others, kind) in table_rows(path, 5):
        checked_kana(kana, where)
        if kind not in KINDS:
            raise FrontendError(f"{where}: the kind must be one of {', '.join(KINDS)}")
        usual = by_kana.setdefault(kana, Syllable(kana, hepburn, kunrei, kind))
        for spelling in sorted({hepburn, kunrei, *others.split()} - {""}):
            if not re.fullmatch("[a-z]+", spelling) or spelling in by_spelling:
                raise FrontendError(f"{where}: {spelling!r} is repeated or is not in a to z")
            by_spelling[spelling] = usual._replace(kind=kind)
    special = [f"(?P<s{index}>{pattern})" for index, (pattern, _) in enumerate(_SPECIAL)]
    plain = sorted(by_spelling, key=len, reverse=True)
    return Table(by_spelling, by_kana, re.compile("|".join(special + plain)))


@lru_cache(_CACHED_WORDS)
def parse(word: str) -> tuple[Syllable, ...]:
    """Any word gives moras; `is_romaji` says whether they are to be believed."""
    table = load_table()
    marked = _LONG_MARKS.sub("=", unicodedata.normalize("NFD", word.lower()).replace("=", ""))
    spelling = _NOT_SPELLING.sub("'", without_accents(marked))
    return tuple(
        _SPECIAL[int(match.lastgroup[1:])][1] if match.lastgroup else table.by_spelling[match[0]]
        for match in table.pattern.finditer(spelling)
    )


def is_romaji(syllables: tuple[Syllable, ...]) -> bool:
    return any(s.vowel for s in syllables) and all(s.kind != "stray" for s in syllables)


def canonical(syllables: tuple[Syllable, ...]) -> str:
    """One spelling for all that differ only by system: Syôzi and Shohji give sho-ji."""
    return "".join([syllable.hepburn for syllable in syllables])
