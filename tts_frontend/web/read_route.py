"""`POST /v1/read`: the Read call as JSON."""

from typing import Any

from aiohttp import web

from tts_frontend.server.services import Services
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.web.bodies import json_response
from tts_frontend.web.proto_json import from_json, to_json

# A longer reply takes some milliseconds to convert, and goes to a thread.
_SHORT_REPLY_BYTES = 8192


async def read(services: Services, document: dict[str, Any]) -> web.Response:
    reply = await services.reading.read(from_json(document, pb.ReadRequest))
    return await services.scheduler.run(
        lambda _: json_response(to_json(pb.ReadResponse.FromString(reply))),
        short=len(reply) <= _SHORT_REPLY_BYTES,
    )
