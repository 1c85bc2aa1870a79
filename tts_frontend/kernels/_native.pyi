from collections.abc import Callable
from typing import Any, Generic, TypeVar

from _typeshed import ReadableBuffer

_T = TypeVar("_T")

class Embedding:
    """Its twin is `accent.layers.NumpyEmbedding`."""

    def __init__(self, names: list[str], rows: ReadableBuffer, /) -> None: ...
    def sum(self, names: list[str], /) -> bytes: ...

class Encoder:
    """Its twin is `wire.encode.PythonEncoder`."""

    def __init__(self, fields: list[tuple[str, int, int, Encoder | None]], /) -> None: ...
    def encode(self, record: object, /) -> bytes: ...

class Lattice:
    """Its twin is MeCab, in `tagging.mecab`. `unknown` has each class's first entry and count."""

    def __init__(
        self,
        trie: ReadableBuffer,
        entries: ReadableBuffer,
        unknown_entries: ReadableBuffer,
        matrix: ReadableBuffer,
        classes: ReadableBuffer,
        contexts: int,
        unknown: list[tuple[int, int]],
        frequent: list[int],
        /,
    ) -> None: ...
    def words(
        self, text: str, kept: list[_T | None], make: Callable[[str, int], _T], /
    ) -> list[_T]:
        """`kept` is by entry. Any other word is made from its surface and its entry."""
    def cost(self, text: str, /) -> int: ...

class Layers:
    """Its twin is `accent.layers.NumpyLayers`. Each layer is its panels, its bias and its reach."""

    def __init__(
        self,
        classes: ReadableBuffer,
        width: int,
        layers: list[tuple[bytes, bytes, int]],
        offsets: ReadableBuffer,
        columns: int,
        leading: int,
        most_score: float,
        /,
    ) -> None: ...
    def odds(self, inputs: list[bytes], classes: list[int], /) -> tuple[list[Any], bytes]: ...

class Maker(Generic[_T]):
    """Its twin is the class itself."""

    def __init__(self, made: type[_T], fields: tuple[str, ...], /) -> None: ...
    def __call__(self, *values: Any) -> _T: ...

def add_up(slots: bytes, owner: int, features: list[int], /) -> int:
    """Its twin is in `readers.japanese.weights`."""

def dot_rows(vectors: bytes, rows: list[int], weights: bytes, row: int, /) -> int:
    """Its twin is in `readers.japanese.meanings`."""

def hash_of(name: str, /) -> int:
    """Its twin is in `readers.japanese.weights`."""

def line_of(table: ReadableBuffer, key: str, /) -> str | None:
    """Its twin is in `hashed`."""

def in_huge_pages(data: bytes, /) -> bytes:
    """A copy. Its twin is `bytes`."""
