"""Passes a request to the engine and its answer back, both as streams."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import AsyncExitStack, suppress

from aiohttp import ClientResponse, web

from tts_frontend.integrations.proxy.engine import Engine, EngineError

_log = logging.getLogger(__name__)


async def relay(
    request: web.BaseRequest, engine: Engine, headers: Mapping[str, str]
) -> web.StreamResponse:
    async with AsyncExitStack() as stack:
        with engine.failures():
            async with asyncio.timeout(engine.timeout) as patience:
                body = _upload(request, _timer(patience, engine)) if request.body_exists else None
                opening = engine.open(request.method, request.rel_url, headers, body)
                answer = await stack.enter_async_context(opening)
        return await _download(request, engine, answer)


def _timer(patience: asyncio.Timeout, engine: Engine) -> Callable[[bool], None]:
    def set_running(running: bool) -> None:
        deadline = asyncio.get_running_loop().time() + engine.timeout
        # The engine may answer before the upload ends, and the timer is then gone.
        with suppress(RuntimeError):
            patience.reschedule(deadline if running else None)

    return set_running


async def _upload(
    request: web.BaseRequest, set_timer: Callable[[bool], None]
) -> AsyncIterator[bytes]:
    """The request's body. Time spent waiting for the client does not count against the engine."""
    set_timer(False)
    async for chunk in request.content.iter_any():
        set_timer(True)
        yield chunk
        set_timer(False)
    set_timer(True)


async def _download(
    request: web.BaseRequest, engine: Engine, answer: ClientResponse
) -> web.StreamResponse:
    response = web.StreamResponse(status=answer.status, headers=engine.headers_of(answer))
    try:
        await response.prepare(request)
        while True:
            with engine.failures():
                chunk = await answer.content.readany()
            if not chunk:
                break
            await response.write(chunk)
    except EngineError as error:
        _log.warning("%s", error)
        # The status is already sent. Only a broken connection says that the audio is not whole.
        if request.transport:
            request.transport.abort()
    except ConnectionError:
        _log.debug("a client left before its answer ended")
    return response
