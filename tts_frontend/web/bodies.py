"""JSON in and out."""

import asyncio
import json
from http import HTTPStatus
from typing import Any

from aiohttp import web
from grpc import StatusCode

from tts_frontend.errors import FrontendError
from tts_frontend.progress import checkpoint
from tts_frontend.server.refusal import Refusal, check_limit
from tts_frontend.wire import limits

_BODY_SECONDS = 30
_ITEMS_AT_ONCE = 100
# No reply has a long list any deeper.
_DEEPEST_LIST = 4


async def receive_json(request: web.Request) -> dict[str, Any]:
    """The body's object, whatever its `Content-Type`, since curl calls every body a form."""
    try:
        async with asyncio.timeout(_BODY_SECONDS):
            body = await request.read()
    except TimeoutError:
        message = f"the body did not arrive within {_BODY_SECONDS} seconds"
        raise Refusal(StatusCode.DEADLINE_EXCEEDED, message) from None
    except web.HTTPRequestEntityTooLarge:
        message = f"the body is over {limits.MESSAGE_BYTES:,} bytes"
        raise Refusal(StatusCode.RESOURCE_EXHAUSTED, message) from None
    except (web.RequestPayloadError, ConnectionError):
        raise FrontendError("the body was cut short or badly framed") from None
    return _parsed(body)


def _parsed(body: bytes) -> dict[str, Any]:
    # The parser cannot be interrupted, and millions of values would take it seconds.
    check_limit("commas and brackets in a body", sum(map(body.count, b",[{")), limits.JSON_MARKS)
    example = 'such as {"text": "雨"}'
    try:
        document = json.loads(body.decode("utf-8-sig"))
    except UnicodeDecodeError as error:
        raise FrontendError(f"the body is not UTF-8, at byte {error.start}") from None
    except ValueError as error:
        raise FrontendError(f"the body must be JSON, {example}: {error}") from None
    except RecursionError:
        raise FrontendError("the body's JSON is nested too deeply") from None
    if not isinstance(document, dict):
        raise FrontendError(f"the body must be a JSON object, {example}")
    return document


def dumped(value: Any, separators: tuple[str, str] = (",", ":"), depth: int = _DEEPEST_LIST) -> str:
    """`json.dumps` a slice at a time, since it stops every other thread while it runs."""
    comma, colon = separators
    checkpoint()
    if depth and isinstance(value, dict):
        fields = (dumped(k) + colon + dumped(v, separators, depth - 1) for k, v in value.items())
        return f"{{{comma.join(fields)}}}"
    if depth and isinstance(value, list) and len(value) > _ITEMS_AT_ONCE:
        slices = (value[at : at + _ITEMS_AT_ONCE] for at in range(0, len(value), _ITEMS_AT_ONCE))
        return f"[{comma.join(dumped(one, separators, 0)[1:-1] for one in slices)}]"
    if depth > 2 and isinstance(value, list):
        return f"[{comma.join(dumped(item, separators, depth - 1) for item in value)}]"
    return json.dumps(value, ensure_ascii=False, separators=separators)


def json_response(document: Any, status: HTTPStatus = HTTPStatus.OK) -> web.Response:
    text = dumped(document) + "\n"
    # An error may quote half of a surrogate pair.
    body = text.encode(errors="replace")
    return web.Response(body=body, status=status, content_type="application/json", charset="utf-8")
