"""A Reading as protobuf bytes.

Building a message object for each token costs about as much as reading the text does, so the
bytes are written straight from the attributes, which have the names of the proto's fields.
"""

import struct
from collections.abc import Callable
from enum import IntEnum
from typing import Any

from google.protobuf.descriptor import FieldDescriptor

from tts_frontend.kernels import kernel
from tts_frontend.progress import checkpoint
from tts_frontend.reading import Reading
from tts_frontend.v1 import frontend_pb2 as pb


class WireType(IntEnum):
    VARINT = 0
    DOUBLE = 1
    DELIMITED = 2


_WIRE_TYPES = {
    FieldDescriptor.TYPE_BOOL: WireType.VARINT,
    FieldDescriptor.TYPE_UINT32: WireType.VARINT,
    FieldDescriptor.TYPE_DOUBLE: WireType.DOUBLE,
    FieldDescriptor.TYPE_STRING: WireType.DELIMITED,
    FieldDescriptor.TYPE_MESSAGE: WireType.DELIMITED,
}
_pack_double = struct.Struct("<d").pack
_ONE_BYTE = [bytes([value]) for value in range(0x80)]


def _varint(value: int) -> bytes:
    if value < 0x80:
        return _ONE_BYTE[value]
    return bytes([value & 0x7F | 0x80]) + _varint(value >> 7)


def _tag(number: int, wire_type: int) -> bytes:
    return _varint(number << 3 | wire_type)


class PythonEncoder:
    """A field is its name, number and wire type, and the encoder of its items if it has any."""

    def __init__(self, fields: list[tuple[str, int, WireType, Any]], /) -> None:
        self._fields = [
            (name, _tag(number, wire_type), wire_type, items)
            for name, number, wire_type, items in fields
        ]

    def encode(self, record: object, /) -> bytes:
        written: list[bytes] = []
        for name, tag, wire_type, items in self._fields:
            if not (value := getattr(record, name)):
                continue
            if wire_type is WireType.VARINT:
                written += tag, _varint(value)
            elif wire_type is WireType.DOUBLE:
                written += tag, _pack_double(value)
            elif items is None:
                written += tag, _varint(len(text := value.encode())), text
            else:
                checkpoint()
                for body in map(items.encode, value):
                    written += tag, _varint(len(body)), body
        return b"".join(written)


def encoder_of(message: Any, make: Callable[[Any], Any]) -> Any:
    """For all the fields of a descriptor but its maps. Any message in it is a repeated one."""
    return make([
        (field.name, field.number, _WIRE_TYPES[field.type], inner and encoder_of(inner, make))
        for field in message.fields
        if not ((inner := field.message_type) and inner.GetOptions().map_entry)
    ])  # fmt: skip


def message_field(message: Any, field: str) -> Callable[[bytes], bytes]:
    """A function that makes an encoded message, or a string's bytes, into that field of another."""
    tag = _tag(message.DESCRIPTOR.fields_by_name[field].number, WireType.DELIMITED)
    return lambda payload: tag + _varint(len(payload)) + payload


_encode_reading = encoder_of(pb.Reading.DESCRIPTOR, kernel("Encoder", PythonEncoder)).encode
_as_text = message_field(pb.Reading, "text")
_as_kana = message_field(pb.Reading, "kana")


def encode_kana(text: str, kana: str) -> bytes:
    """A `Reading` message with only its text and kana."""
    return _as_text(text.encode()) + _as_kana(kana.encode())


def encode_reading(reading: Reading) -> bytes:
    """A whole `Reading` message."""
    encoded: bytes = _encode_reading(reading)
    if reading.formats:
        encoded += pb.Reading(formats=reading.formats).SerializeToString()
    return encoded
