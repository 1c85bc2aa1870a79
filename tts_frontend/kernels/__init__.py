"""The few loops that are written in C, where a compiler has built them."""

from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from typing import Any, TypeVar

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])

_NATIVE = f"{__name__}._native"
ARE_BUILT = find_spec(_NATIVE) is not None


def kernel(name: str, twin: F) -> F:
    """The function of that name in C, or else its twin."""
    return getattr(import_module(_NATIVE), name) if ARE_BUILT else twin


def maker(record: type[T]) -> Callable[..., T]:
    """Like a named tuple or a dataclass with slots, but quicker. Give it every field, in order."""
    fields: tuple[str, ...] = vars(record)["__match_args__"]
    return import_module(_NATIVE).Maker(record, fields) if ARE_BUILT else record
