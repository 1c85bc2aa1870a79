"""What a caller gets back. The proto and the JSON have the same fields."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Candidate(NamedTuple):
    """One way to say something, and the probability that it is the right one."""

    kana: str
    score: float


@dataclass(slots=True)
class Token:
    """A stretch of the caller's text. Offsets count code points; a silent token has no kana."""

    text: str
    start: int
    end: int
    kana: str
    source: str
    confidence: float
    candidates: tuple[Candidate, ...]


@dataclass(slots=True)
class Mora:
    """One beat. `token` indexes the reading's tokens; `high` is its Tokyo pitch."""

    kana: str
    consonant: str
    vowel: str
    high: bool
    devoiced: bool
    token: int


@dataclass(slots=True)
class AccentPhrase:
    """Moras under one pitch contour.

    `nucleus` counts from 1 and is 0 in a flat phrase. `pause` is the mark that follows the
    phrase (one of 、。？！) or "", and `pause_ms` the length that markup asked for, else 0.
    `confidence` is the probability that the nucleus is right.
    """

    moras: list[Mora]
    nucleus: int
    pause: str
    question: bool
    pause_ms: int = 0
    confidence: float = 1.0


@dataclass(slots=True)
class Reading:
    """A text and how it is said. `accent_phrases` and `formats` are filled on request."""

    text: str
    kana: str
    confidence: float
    candidates: list[Candidate]
    tokens: list[Token]
    accent_phrases: list[AccentPhrase] = field(default_factory=list)
    formats: dict[str, str] = field(default_factory=dict)

    def to_dict(self) -> dict[str, Any]:
        """Plain data, ready for `json.dumps`."""
        return _plain(self)


def _plain(value: Any) -> Any:
    if isinstance(value, Candidate):
        return value._asdict()
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, Reading | Token | AccentPhrase | Mora):
        return {name: _plain(getattr(value, name)) for name in value.__dataclass_fields__}
    return value
