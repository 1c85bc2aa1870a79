"""One correction, checked as it is made."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.kana import split_moras
from tts_frontend.normalize import normalize
from tts_frontend.userdict.typed_readings import fold_width, typed_reading

LONGEST_SPELLING = 200
LONGEST_READING = 400

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")


@dataclass(frozen=True, slots=True)
class UserWord:
    """A spelling and how to say it.

    The spelling is kept with its width folded, and the reading in katakana. `accent` is the
    mora after which the pitch falls, 0 for a flat word, or None to leave it to the front end.
    A word that is never to be said is `UserWord(spelling, "", silent=True)`.
    """

    spelling: str
    reading: str
    accent: int | None = None
    silent: bool = field(default=False, kw_only=True)

    def __post_init__(self) -> None:
        object.__setattr__(self, "spelling", _checked_spelling(self.spelling))
        if type(self.silent) is not bool:
            raise FrontendError(f"silent must be true or false, not {self.silent!r}")
        if self.silent:
            if self.reading != "" or self.accent is not None:
                raise FrontendError(
                    f"{self.spelling!r} is silent, so it takes no reading or accent"
                )
            return
        object.__setattr__(self, "reading", _checked_reading(self.reading, self.spelling))
        if self.accent is None:
            return
        moras = len(split_moras(self.reading))
        if type(self.accent) is not int or not 0 <= self.accent <= moras:
            raise FrontendError(
                f"the accent of {self.spelling!r} must be from 0 to {moras}, "
                f"the number of moras in {self.reading}, not {self.accent!r}"
            )


class Columns(NamedTuple):
    """Words side by side, which load many times faster than one object each.

    A silent word has an empty reading.
    """

    spellings: list[str]
    readings: list[str]
    accents: list[int | None]


def checked_words(words: Iterable[UserWord]) -> list[UserWord]:
    words = list(words)
    for word in words:
        if not isinstance(word, UserWord):
            raise TypeError(f"a word must be a UserWord, not {type(word).__name__}")
    return words


def stored_spelling(typed: str) -> str:
    return fold_width(typed).strip()


def _checked_spelling(typed: str) -> str:
    spelling = stored_spelling(typed)
    if len(spelling) > LONGEST_SPELLING:
        raise FrontendError(
            f"the spelling {spelling[:20]!r}… is longer than {LONGEST_SPELLING} characters"
        )
    if control := _CONTROL.search(spelling):
        raise FrontendError(f"the spelling {spelling!r} holds the control character {control[0]!r}")
    if not normalize(spelling).text.strip():
        raise FrontendError("the spelling is empty")
    return spelling


def _checked_reading(typed: str, spelling: str) -> str:
    if not typed.strip():
        raise FrontendError(f"{spelling!r} has no reading")
    if len(typed) > LONGEST_READING:
        raise FrontendError(
            f"the reading of {spelling!r} is longer than {LONGEST_READING} characters"
        )
    reading = typed_reading(typed, spelling)
    if reading is None:
        raise FrontendError(
            f"the reading of {spelling!r} must be hiragana or katakana, not {typed!r}"
        )
    return reading
