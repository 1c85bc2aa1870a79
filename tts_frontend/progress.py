"""A progress bar for long jobs, shown only to a person at a terminal."""

import sys
from collections.abc import Iterable
from typing import TypeVar

T = TypeVar("T")

_QUIET_SECONDS = 0.5


def progress(iterable: Iterable[T], description: str, total: int | None = None) -> Iterable[T]:
    """The same items. A job that ends quickly, or whose messages are piped, shows nothing."""
    if sys.stderr is None or not sys.stderr.isatty():
        return iterable
    from tqdm import tqdm

    return tqdm(iterable, desc=description, total=total, delay=_QUIET_SECONDS, leave=False, unit="")
