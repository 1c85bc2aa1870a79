"""The three loops that are written in C, where a compiler has built them."""

from collections.abc import Callable
from dataclasses import fields
from importlib.util import find_spec
from typing import Any, TypeVar

T = TypeVar("T")

ARE_BUILT = find_spec(f"{__name__}._native") is not None


def maker(record: type[T]) -> Callable[..., T]:
    """Like a dataclass with slots, but quicker to call. It must be given every field, in order."""
    if not ARE_BUILT:
        return record
    from tts_frontend.kernels._native import Maker

    dataclass: Any = record
    return Maker(record, tuple(field.name for field in fields(dataclass)))
