"""A progress bar for long jobs, shown only to a person at a terminal."""

import sys
from collections.abc import Iterable
from typing import TypeVar

T = TypeVar("T")

_QUIET_SECONDS = 0.5


def shows_progress() -> bool:
    return sys.stderr is not None and sys.stderr.isatty()


def progress(iterable: Iterable[T], description: str, total: int | None = None) -> Iterable[T]:
    """The same items. A job that ends quickly, or whose messages are piped, shows nothing."""
    if not shows_progress():
        return iterable
    from tqdm import tqdm

    return tqdm(iterable, desc=description, total=total, delay=_QUIET_SECONDS, leave=False, unit="")
