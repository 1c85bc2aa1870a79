"""What readers propose: scored stretches of text, before they become a caller's tokens."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Final, NamedTuple

from mypy_extensions import mypyc_attr

from tts_frontend.kernels import maker
from tts_frontend.reading import Candidate
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.word import Word

Candidates = tuple[Candidate, ...]

SILENT: Final[Candidates] = (Candidate("", 1.0),)
MOST_CANDIDATES: Final = 8
#: An hour.
LONGEST_PAUSE_MS: Final = 3_600_000

_MOST_PARTS_AT_ONCE: Final = 64
_make_candidate: Final = maker(Candidate)


class Source(StrEnum):
    """What read a piece. The values are public, as `Token.source`."""

    JAPANESE = "japanese"
    #: Kanji in no known word, read character by character.
    KANJI = "kanji"
    NUMBER = "number"
    SYMBOL = "symbol"
    LETTERS = "letters"
    ROMAJI = "romaji"
    ENGLISH = "english"
    USER = "user"
    MARKUP = "markup"
    #: Nothing could read it.
    UNKNOWN = "unknown"


class Role(StrEnum):
    """What a part does in its piece."""

    #: One power of ten: サンビャク, ロクジュー, ハチ.
    NUMERAL = "numeral"
    #: One of several digits that are said one by one.
    DIGIT = "digit"
    COUNTER = "counter"
    WORD = "word"
    #: A surname or a given name, whole.
    NAME = "name"
    #: The first word of a city or a town inside an address.
    PLACE = "place"


class Part(NamedTuple):
    """A word inside a piece. The parts' kana join to the piece's best reading."""

    text: str
    kana: str
    role: Role
    word: Word | None = None
    #: Whether it is in one name or compound with the part before.
    is_bound: bool = False
    #: The nucleus that the caller gave it, as a phrase of its own.
    accent: int | None = None


@mypyc_attr(acyclic=True)
@dataclass(slots=True, init=False)
class Piece:
    """One reader's proposal for `text[start:end]`. No stage changes a piece that it was given.

    `candidates` is never empty and has the form that `rank` gives.
    """

    start: int
    end: int
    candidates: Candidates
    source: Source
    #: The UniDic word that the piece reads, where there is one.
    word: Word | None
    #: The nucleus of the best reading said alone (0 is flat), where the reader knows it.
    accent: int | None
    #: The words inside a compound or a number, in order, for the accent stage.
    parts: tuple[Part, ...]
    #: The length of a pause that markup asks for here.
    pause_ms: int

    # Spelled out so that mypyc can compile it.
    def __init__(
        self, start: int, end: int, candidates: Candidates, source: Source,
        word: Word | None = None, accent: int | None = None, parts: tuple[Part, ...] = (),
        pause_ms: int = 0,
    ) -> None:  # fmt: skip
        self.start, self.end, self.candidates, self.source = start, end, candidates, source
        self.word, self.accent, self.parts, self.pause_ms = word, accent, parts, pause_ms

    @property
    def kana(self) -> str:
        """The best reading."""
        return self.candidates[0][0]

    def placed(self, start: int, end: int, source: Source | None = None) -> "Piece":
        """A copy that stands elsewhere, and may have another source."""
        return Piece(
            start, end, self.candidates, self.source if source is None else source, self.word,
            self.accent, self.parts, self.pause_ms,
        )  # fmt: skip


#: A reader that may decline. Offered a passage and an offset in it, it gives pieces that tile the
#: text from there as far as it reads, or None.
Reader = Callable[[Analysis, int], list[Piece] | None]


def is_given(source: Source) -> bool:
    """Whether the caller spelled the reading out, and so wants no rule or model to alter it."""
    return source is Source.USER or source is Source.MARKUP


def candidate(kana: str, score: float) -> Candidate:
    """`Candidate(kana, score)` in less time, since that call runs Python code."""
    made: Candidate = _make_candidate(kana, score)
    return made


def certain(kana: str) -> Candidates:
    return (candidate(kana, 1.0),)


def rank(scored: Iterable[tuple[str, float]], limit: int = MOST_CANDIDATES) -> Candidates:
    """Merge equal readings, sort them best first, and keep the sum at or below 1."""
    totals: dict[str, float] = {}
    for kana, score in scored:
        totals[kana] = totals.get(kana, 0.0) + score
    total = 0.0
    best: list[tuple[str, float]] = []
    for kana, score in totals.items():
        total += score
        if (place := _place_among(best, score)) < limit:
            best.insert(place, (kana, score))
    # The margin keeps rounding from carrying a sum of several scores past 1.
    scale = max(total + (1e-12 if len(totals) > 1 else 0.0), 1.0)
    return tuple(
        [candidate(best[at][0], best[at][1] / scale) for at in range(min(limit, len(best)))]
    )


def _place_among(best: list[tuple[str, float]], score: float) -> int:
    """Where a score belongs in a short list that is sorted best first, after any that tie."""
    place = len(best)
    while place and best[place - 1][1] < score:
        place -= 1
    return place


def concatenate(parts: Sequence[Candidates], limit: int = MOST_CANDIDATES) -> Candidates:
    """The likeliest ways to say independent parts one after another."""
    if len(parts) > _MOST_PARTS_AT_ONCE:
        # Halving keeps the copying of ever longer strings from taking quadratic time.
        half = len(parts) // 2
        parts = [concatenate(parts[:half], limit), concatenate(parts[half:], limit)]
    if all(len(candidates) == 1 for candidates in parts):
        chance = 1.0
        for candidates in parts:
            chance *= candidates[0][1]
        return (candidate("".join([candidates[0][0] for candidates in parts]), chance),)
    beam: list[tuple[str, float]] = [("", 1.0)]
    for candidates in parts:
        grown: list[tuple[str, float]] = []
        for head, chance in beam:
            for one in candidates:
                score = chance * one[1]
                if (place := _place_among(grown, score)) < limit:
                    grown.insert(place, (head + one[0], score))
        beam = grown[:limit]
    return rank(beam, limit)


def fused(first: Piece, second: Piece) -> Piece:
    """Two neighbours as one piece, which still knows their words."""
    if not first.kana or not second.kana:
        said = second if second.kana else first
        return Piece(
            first.start, second.end, said.candidates, said.source, said.word, said.accent,
            said.parts,
        )  # fmt: skip
    candidates = concatenate([first.candidates, second.candidates])
    parts = _parts_of(first) + _parts_of(second)
    return Piece(first.start, second.end, candidates, first.source, None, None, parts)


def as_one(pieces: Sequence[Piece]) -> Piece:
    """All the pieces of a text, fused."""
    if len(pieces) < 2:
        return pieces[0] if pieces else Piece(0, 0, SILENT, Source.SYMBOL)
    half = len(pieces) // 2
    return fused(as_one(pieces[:half]), as_one(pieces[half:]))


def _parts_of(piece: Piece) -> tuple[Part, ...]:
    text = piece.word.surface if piece.word else piece.kana
    return piece.parts or (Part(text, piece.kana, Role.WORD, piece.word),)
