"""`POST /v1/read`: the Read call as JSON."""

from typing import Any

from aiohttp import web

from tts_frontend.server.services import Services
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.web.bodies import json_response
from tts_frontend.web.proto_json import from_json, to_json

# A longer reply takes some milliseconds to convert, and goes to a thread.
_SHORT_REPLY_BYTES = 8192
_LONG_LISTS: Any = ("tokens", "accent_phrases")


async def read(services: Services, document: dict[str, Any]) -> web.Response:
    scheduler = services.scheduler
    request = await scheduler.run(lambda _: from_json(document, pb.ReadRequest), short=True)
    reply = await services.reading.read(request)
    return await scheduler.run(lambda _: _response(reply), short=len(reply) <= _SHORT_REPLY_BYTES)


def _response(reply: bytes) -> web.Response:
    """The long lists are converted an item at a time, so that the work can stop between two."""
    reading = pb.ReadResponse.FromString(reply).reading
    lists = {name: list(map(to_json, getattr(reading, name))) for name in _LONG_LISTS}
    for name in _LONG_LISTS:
        reading.ClearField(name)
    return json_response({"reading": to_json(reading) | lists})
