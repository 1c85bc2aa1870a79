"""The proxy's HTTP server: which requests we answer, and how a failure is reported."""

import asyncio
import logging
import re
import secrets
import signal
import socket
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, nullcontext, suppress
from http import HTTPStatus

from aiohttp import web
from yarl import URL

from tts_frontend.errors import FrontendError
from tts_frontend.integrations.proxy.engine import Answer, Engine, EngineError, Refused, end_to_end
from tts_frontend.integrations.proxy.queries import Queries, Read, takes_text
from tts_frontend.integrations.proxy.relay import relay
from tts_frontend.integrations.proxy.words import EngineWords
from tts_frontend.server.address import address_of

#: Text comes in the URL. This is about 29,000 Japanese characters.
LONGEST_REQUEST_LINE = 256 * 1024

_LONGEST_HEADER = 64 * 1024
_GRACE_SECONDS = 5
_WORD_ROUTES = ("/user_dict", "/import_user_dict")
# Those that an engine allows whatever its settings.
_LOCAL_ORIGIN = re.compile(r"app://\.|https?://(?:localhost|127\.0\.0\.1|\[::1\])(?::[0-9]+)?")
# Clients compare this whole, so it takes no charset.
_JSON = "application/json"

_log = logging.getLogger(__name__)


class Proxy:
    def __init__(self, url: URL, timeout: float, read: Read) -> None:
        self._engine = Engine(url, timeout)
        self._words = EngineWords(self._engine)
        self._queries = Queries(self._engine, self._words, read)
        self._via = f"1.1 tts-frontend-{secrets.token_hex(4)}"

    async def close(self) -> None:
        self._queries.close()
        await self._engine.close()

    async def greet_engine(self) -> None:
        """Loads the engine's words ahead of the first text. The engine may well start later."""
        try:
            await self._words.current({"Via": self._via})
        except EngineError as error:
            _log.warning("%s", error)

    async def handle(self, request: web.BaseRequest) -> web.StreamResponse:
        if request.method == "CONNECT" or not request.rel_url.raw_path.startswith("/"):
            return _failure(request, HTTPStatus.BAD_REQUEST, "the request must name a path")
        if any(self._via in via for via in request.headers.getall("Via", ())):
            return _failure(request, HTTPStatus.LOOP_DETECTED, "--engine leads back to the proxy")
        try:
            return await self._answer(request)
        except Refused as refusal:
            return _response(refusal.answer)
        except EngineError as error:
            return _failure(request, error.status, str(error))
        except FrontendError as error:
            return _failure(request, HTTPStatus.UNPROCESSABLE_ENTITY, str(error))

    async def _answer(self, request: web.BaseRequest) -> web.StreamResponse:
        headers = end_to_end(request.headers)
        headers.add("Via", self._via)
        if request.headers.get("Expect", "").lower() == "100-continue":
            await request.writer.write(b"HTTP/1.1 100 Continue\r\n\r\n")
        if takes_text(request.method, request.rel_url):
            return _response(await self._queries.answer(request.rel_url, headers))
        changes_words = request.method != "GET" and request.path.startswith(_WORD_ROUTES)
        with self._words.changing() if changes_words else nullcontext():
            return await relay(request, self._engine, headers)


@asynccontextmanager
async def serving(listener: socket.socket, proxy: Proxy) -> AsyncIterator[None]:
    server = web.Server(
        proxy.handle,
        # When a client hangs up, so do we, which is what stops a cancellable synthesis.
        handler_cancellation=True,
        auto_decompress=False,
        # The URLs hold users' text.
        access_log=None,
        max_line_size=LONGEST_REQUEST_LINE,
        max_field_size=_LONGEST_HEADER,
    )
    runner = web.ServerRunner(server, shutdown_timeout=_GRACE_SECONDS)
    await runner.setup()
    try:
        await web.SockSite(runner, listener).start()
        yield
    finally:
        await runner.cleanup()
        await proxy.close()


async def serve_until_signal(listener: socket.socket, url: URL, timeout: float, read: Read) -> None:
    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        # Windows has no such handlers, and ends us with KeyboardInterrupt.
        with suppress(NotImplementedError):
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    proxy = Proxy(url, timeout, read)
    async with serving(listener, proxy):
        _log.info("listening on http://%s; the engine is %s", address_of(listener), url)
        greeting = asyncio.create_task(proxy.greet_engine())
        await stop.wait()
        greeting.cancel()


def _response(answer: Answer) -> web.Response:
    answer.headers.popall("Content-Length", None)
    return web.Response(status=answer.status, headers=answer.headers, body=answer.body)


def _failure(request: web.BaseRequest, status: HTTPStatus, message: str) -> web.Response:
    """An error of our own, in the shape of the engine's, which a local page may read."""
    _log.warning("%s", message)
    response = web.json_response({"detail": f"tts-frontend proxy: {message}"}, status=status)
    response.headers["Content-Type"] = _JSON
    if _LOCAL_ORIGIN.fullmatch(origin := request.headers.get("Origin", "")):
        response.headers["Access-Control-Allow-Origin"] = origin
        response.headers["Access-Control-Allow-Credentials"] = "true"
        response.headers["Vary"] = "Origin"
    return response
