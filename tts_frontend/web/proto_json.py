"""The proto's messages as JSON, under the proto's own field names."""

import difflib
from typing import Any, TypeVar

from google.protobuf import json_format
from google.protobuf.descriptor import Descriptor, FieldDescriptor
from google.protobuf.message import Message

from tts_frontend.errors import FrontendError
from tts_frontend.progress import checkpoint
from tts_frontend.server.refusal import check_limit
from tts_frontend.web.fields import checked
from tts_frontend.wire import limits

M = TypeVar("M", bound=Message)

_KINDS: dict[int, type] = {FieldDescriptor.TYPE_STRING: str, FieldDescriptor.TYPE_BOOL: bool}


def from_json(document: Any, message_type: type[M], name: str = "") -> M:
    """As protobuf's own JSON, and also in the short forms that the library and the CLI take."""
    message = message_type()
    descriptor: Any = message.DESCRIPTOR
    try:
        return json_format.ParseDict(_standard(document, descriptor, name), message)
    except json_format.ParseError as error:
        raise FrontendError(str(error)) from None


def to_json(message: Message) -> dict[str, Any]:
    checkpoint()
    return json_format.MessageToDict(
        message, always_print_fields_with_no_presence=True, preserving_proto_field_name=True
    )


def _standard(document: Any, message: Descriptor, name: str) -> dict[str, Any]:
    checkpoint()
    if message.name == "RuleSets" and not isinstance(document, dict):
        document = {"names": document}
    standard = {}
    for key, value in checked(document, dict, name).items():
        field = _field(message, checked(key, str, "a field's name"), name)
        path = f"{name}.{field.name}".lstrip(".")
        if value is None:
            continue
        if not _is_repeated(field):
            standard[field.name] = _value(value, field, path)
            continue
        items = value if isinstance(value, list) else [value]
        # No list of a request may be longer, and checking each item takes time.
        check_limit(f"items in {path}", len(items), limits.REQUEST_WORDS)
        standard[field.name] = [
            _value(item, field, f"{path}[{index}]") for index, item in enumerate(items)
        ]
    return standard


def _is_repeated(field: Any) -> bool:
    # protobuf 7 has only the first of these, and 5 only the second.
    if hasattr(field, "is_repeated"):
        return field.is_repeated
    return field.label == field.LABEL_REPEATED


def _field(message: Descriptor, key: str, name: str) -> FieldDescriptor:
    for field in message.fields:
        if key in (field.name, field.json_name):
            return field
    options = message.fields_by_name.get("options")
    if options and options.message_type and key in options.message_type.fields_by_name:
        hint = 'it belongs in "options"'
    elif near := difflib.get_close_matches(key[:100], list(message.fields_by_name), 1):
        hint = f"did you mean {near[0]}?"
    else:
        hint = f"it has {', '.join(message.fields_by_name)}"
    raise FrontendError(f"{name or 'the request'} has no field {key[:100]!r}; {hint}")


def _value(value: Any, field: FieldDescriptor, path: str) -> Any:
    if field.message_type:
        return _standard(value, field.message_type, path)
    if field.enum_type:
        prefix = f"{field.enum_type.name.upper()}_"
        for known in field.enum_type.values:
            if str(value).upper().removeprefix(prefix) in (
                known.name.removeprefix(prefix),
                str(known.number),
            ):
                return known.number
        names = [known.name.removeprefix(prefix).lower() for known in field.enum_type.values]
        raise FrontendError(f"{path} must be one of {', '.join(names)}, not {value!r}")
    if field.type in _KINDS:
        return checked(value, _KINDS[field.type], path)
    # Protobuf's JSON allows a number in quotes.
    is_quoted = isinstance(value, str) and value.isascii() and value.isdigit() and len(value) < 11
    return checked(int(value) if is_quoted else value, int, path)
