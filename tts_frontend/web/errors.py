"""A refusal as an HTTP status and JSON."""

from http import HTTPStatus

from aiohttp import web
from grpc import StatusCode

from tts_frontend.errors import FrontendError
from tts_frontend.server.refusal import Refusal, status_of
from tts_frontend.server.scheduler import Busy
from tts_frontend.web.bodies import json_response

_STATUSES = {
    StatusCode.INVALID_ARGUMENT: HTTPStatus.BAD_REQUEST,
    StatusCode.UNAUTHENTICATED: HTTPStatus.UNAUTHORIZED,
    StatusCode.PERMISSION_DENIED: HTTPStatus.FORBIDDEN,
    StatusCode.NOT_FOUND: HTTPStatus.NOT_FOUND,
    StatusCode.DEADLINE_EXCEEDED: HTTPStatus.REQUEST_TIMEOUT,
    StatusCode.FAILED_PRECONDITION: HTTPStatus.CONFLICT,
    StatusCode.RESOURCE_EXHAUSTED: HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
    StatusCode.UNIMPLEMENTED: HTTPStatus.NOT_IMPLEMENTED,
}


class WrongMethod(Refusal):
    def __init__(self, path: str, allowed: str) -> None:
        super().__init__(StatusCode.UNIMPLEMENTED, f"{path} takes {allowed}")
        self.allowed = allowed


def error_response(error: FrontendError) -> web.Response:
    code, message = status_of(error)
    status = _STATUSES.get(code, HTTPStatus.INTERNAL_SERVER_ERROR)
    headers = {}
    if isinstance(error, Busy):
        status, headers = HTTPStatus.TOO_MANY_REQUESTS, {"Retry-After": "1"}
    elif isinstance(error, WrongMethod):
        status, headers = HTTPStatus.METHOD_NOT_ALLOWED, {"Allow": error.allowed}
    elif code is StatusCode.UNAUTHENTICATED:
        headers = {"WWW-Authenticate": "Bearer"}
    body = {"error": {"code": code.value[0], "status": code.name, "message": message}}
    response = json_response(body, status)
    response.headers.update(headers)
    return response
