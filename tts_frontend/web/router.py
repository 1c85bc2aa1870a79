"""What every HTTP request goes through: the guard, the write token, metrics and the log."""

import asyncio
import json
from collections.abc import Awaitable, Callable
from typing import Any, NamedTuple

from aiohttp import web
from grpc import StatusCode

from tts_frontend.errors import FrontendError
from tts_frontend.server.address import Address
from tts_frontend.server.refusal import Refusal, status_of
from tts_frontend.server.services import Services
from tts_frontend.server.write_access import WriteAccess
from tts_frontend.web.bodies import receive_json
from tts_frontend.web.errors import WrongMethod, error_response
from tts_frontend.web.guard import is_expected_host, is_same_origin
from tts_frontend.web.static_files import StaticFile

Answer = Callable[[dict[str, Any]], Awaitable[web.Response]]

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; media-src blob:; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
    "Server": "tts-frontend",
}


class Route(NamedTuple):
    """Takes a POST of JSON. A browser always names the origin of a POST."""

    answer: Answer
    writes: bool = False


class Router:
    def __init__(
        self, services: Services, routes: dict[str, Route], files: dict[str, StaticFile]
    ) -> None:
        settings = services.resources.settings
        assert settings.http is not None
        self._address: Address = settings.http
        self._names = settings.http_hosts
        self._access = WriteAccess(settings.write_token, self._address)
        self._calls = services.calls
        self._routes = routes
        self._files = files

    async def handle(self, request: web.Request) -> web.Response:
        # Only our own paths become labels of metrics, or a caller could make any number of them.
        method = request.path if request.path in self._routes else "/"
        began, code = self._calls.begin(), StatusCode.OK
        try:
            response = await self._answer(request)
        except asyncio.CancelledError:
            code = StatusCode.CANCELLED
            raise
        except Exception as error:
            known = error if isinstance(error, FrontendError) else self._calls.fault(method, error)
            code, response = status_of(known)[0], error_response(known)
            del known  # or it and this frame would keep each other, and the work, alive
        finally:
            self._calls.end(method, code, began)
        response.headers.update(_HEADERS)
        return response

    async def _answer(self, request: web.Request) -> web.Response:
        self._check_site(request)
        path = request.path
        if file := self._files.get(path):
            if request.method not in ("GET", "HEAD"):
                raise WrongMethod(path, "GET")
            return web.Response(body=file.body, content_type=file.content_type, charset="utf-8")
        route = self._routes.get(path)
        if route is None:
            raise Refusal(StatusCode.NOT_FOUND, "no such path; there are GET / and POST /v1/read")
        if request.method != "POST":
            raise WrongMethod(path, "POST")
        if route.writes:
            self._access.check(request.headers.get("Authorization", ""))
        document = await receive_json(request)
        if self._calls.logs_text:
            self._calls.request(path, json.dumps(document, ensure_ascii=False))
        return await route.answer(document)

    def _check_site(self, request: web.Request) -> None:
        host = request.headers.get("Host", "")
        if not is_expected_host(host, self._address, self._names):
            raise Refusal(
                StatusCode.PERMISSION_DENIED,
                f"this daemon does not go by the name {host[:100]!r}; --http-hosts adds names",
            )
        for origin in request.headers.getall("Origin", ()):
            if not is_same_origin(origin, host):
                raise Refusal(StatusCode.PERMISSION_DENIED, "other sites may not use this daemon")
