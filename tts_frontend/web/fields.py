"""Checks the values of a JSON request."""

import re
from typing import Any, TypeVar

from tts_frontend.errors import FrontendError

T = TypeVar("T")

_LARGEST_NUMBER = 2**32 - 1
_SURROGATE = re.compile("[\ud800-\udfff]")
_NAMES = {
    str: "a string",
    int: f"a whole number from 0 to {_LARGEST_NUMBER}",
    bool: "true or false",
    list: "a list",
    dict: "an object",
}


def checked(value: Any, kind: type[T], name: str) -> T:
    if type(value) is not kind or (isinstance(value, int) and not 0 <= value <= _LARGEST_NUMBER):
        raise FrontendError(f"{name} must be {_NAMES[kind]}")
    if isinstance(value, str) and (half := _SURROGATE.search(value)):
        raise FrontendError(f"{name} has half of a surrogate pair at offset {half.start()}")
    return value


def field(document: dict[str, Any], name: str, kind: type[T]) -> T:
    """A field that is missing is empty, as in protobuf."""
    value = document.get(name)
    return kind() if value is None else checked(value, kind, name)
