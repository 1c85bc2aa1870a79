"""Loads the tables of `rules/search/`."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.resources import RULES_DIR
from tts_frontend.textfiles import load_yaml


@contextmanager
def open_table(name: str) -> Iterator[Any]:
    """The file's data. A fault met while the block digests it is reported with the file's name."""
    path = RULES_DIR / "search" / f"{name}.yaml"
    data = load_yaml(path)
    try:
        yield data
    except KeyError as error:
        raise FrontendError(f"{path}: {error} is missing or unknown") from None
    except (AttributeError, TypeError, ValueError, re.error) as error:
        raise FrontendError(f"{path}: {error}") from None


class Respelling:
    """Regular expressions, each with its replacement, applied in order."""

    def __init__(self, rules: Iterable[tuple[str, str]]) -> None:
        self._rules = [(re.compile(pattern), replacement) for pattern, replacement in rules]

    def apply(self, text: str) -> str:
        for pattern, replacement in self._rules:
            text = pattern.sub(replacement, text)
        return text
