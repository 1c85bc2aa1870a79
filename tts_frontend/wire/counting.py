"""Counts a request's fields before it is parsed. Millions fit in 4 MiB, and each takes memory."""

from contextlib import suppress
from typing import Any

_VARINT, _DELIMITED = 0, 2
_FIXED_BYTES = {1: 8, 5: 4}
_LONGEST_VARINT_BITS = 70
# The only fields of a request that hold lists of their own.
_NESTED = ("options", "rules")


def count_fields(data: bytes | memoryview, descriptor: Any, most: int) -> int:
    """Each item of a list is one. Counting ends just past `most`, or where the data is bad."""
    nested = {f.number: f.message_type for f in descriptor.fields if f.name in _NESTED}
    view, count, at = memoryview(data), 0, 0
    with suppress(IndexError):
        while at < len(view) and count <= most:
            tag, at = _varint(view, at)
            count += 1
            if tag & 7 == _VARINT:
                _, at = _varint(view, at)
            elif tag & 7 == _DELIMITED:
                size, at = _varint(view, at)
                if inner := nested.get(tag >> 3):
                    count += count_fields(view[at : at + size], inner, most - count)
                at += size
            else:
                at += _FIXED_BYTES.get(tag & 7, 0)
    return count


def _varint(view: memoryview, at: int) -> tuple[int, int]:
    if view[at] < 0x80:
        return view[at], at + 1
    value = 0
    for shift in range(0, _LONGEST_VARINT_BITS, 7):
        value |= (view[at] & 0x7F) << shift
        at += 1
        if view[at - 1] < 0x80:
            return value, at
    raise IndexError
