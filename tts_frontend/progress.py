"""How long work reports to whoever waits for it: a daemon's watcher, or a person at a terminal.

Any loop that grows with the input calls `checkpoint` every few milliseconds. A watcher may end
the work there by raising, or hold it while other work has a turn. So call it with no lock held
and no shared state half changed. Library callers have no watcher, and pay one look-up.
"""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from enum import IntEnum, auto
from typing import Protocol, TypeVar

T = TypeVar("T")

_QUIET_SECONDS = 0.5


class Work(IntEnum):
    """What a short text can ask for a great deal of."""

    KANA = auto()
    #: Readings and other cuts of a word that the Japanese reader weighs by their context.
    CHOICES = auto()
    UNKNOWN_LETTERS = auto()
    #: Places where a user word is spelled, and has to be judged.
    WORD_MATCHES = auto()
    #: Characters of the spellings that come with a call, once they are normalised.
    WORD_CHARACTERS = auto()
    #: Characters read beside the text itself: an alias, or a text with its hints written in.
    READ_AGAIN = auto()
    #: Words, signs and spaces that the alphabet reader says.
    LATIN_PIECES = auto()
    KANJI_NUMERALS = auto()
    #: Readings that are tried against other rule sets than the default.
    RULE_TRIES = auto()
    #: Stretches whose readings markup gives, or an emoji's name.
    MARKED_READINGS = auto()
    #: Times that a ruby or a gloss is compared with the text before it.
    RUBY_TRIES = auto()
    #: Places where a word is cut, and what follows is tagged anew.
    RECUTS = auto()


class Watcher(Protocol):
    def check(self) -> None: ...

    def spend(self, work: Work, amount: int) -> None: ...


class Checking:
    """A watcher with no limits."""

    def __init__(self, check: Callable[[], None]) -> None:
        self._check = check

    def check(self) -> None:
        self._check()

    def spend(self, work: Work, amount: int) -> None:
        self._check()


_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched_by(watcher: Watcher) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def is_watched() -> bool:
    return _watcher.get() is not None


def checkpoint() -> None:
    if (watcher := _watcher.get()) is not None:
        watcher.check()


def spend(work: Work, amount: int) -> None:
    """Report work before the most of it is done. A watcher that has a limit refuses by raising."""
    if (watcher := _watcher.get()) is not None:
        watcher.spend(work, amount)


def shows_progress() -> bool:
    return sys.stderr is not None and sys.stderr.isatty()


def progress(iterable: Iterable[T], description: str, total: int | None = None) -> Iterable[T]:
    """The same items. A job that ends quickly, or whose messages are piped, shows nothing."""
    if not shows_progress():
        return iterable
    from tqdm import tqdm

    return tqdm(iterable, desc=description, total=total, delay=_QUIET_SECONDS, leave=False, unit="")
