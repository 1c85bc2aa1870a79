"""Runs HTTP in a worker, beside gRPC."""

import logging
from functools import partial

from aiohttp import web

from tts_frontend.server.address import Address
from tts_frontend.server.services import Services
from tts_frontend.server.worker import Stop
from tts_frontend.web import read_route
from tts_frontend.web.page_routes import PageRoutes
from tts_frontend.web.router import Route, Router
from tts_frontend.web.static_files import load_files
from tts_frontend.web.word_routes import WordRoutes
from tts_frontend.wire import limits

_IDLE_SECONDS = 75
# aiohttp takes no time at all for no limit.
_SHORTEST_GRACE = 0.01

# aiohttp's own log quotes malformed requests, and so users' text. The router logs our faults.
_protocol_log = logging.getLogger(f"{__name__}.protocol")


async def serve_http(address: Address, services: Services) -> Stop:
    settings, tls = services.resources.settings, services.resources.tls
    _protocol_log.disabled = not settings.log_text
    app = web.Application(client_max_size=limits.MESSAGE_BYTES)
    router = Router(services, _routes(services), load_files())
    app.router.add_route("*", "/{path:(?s:.*)}", router.handle)
    runner = web.AppRunner(
        app,
        access_log=None,
        logger=_protocol_log,
        auto_decompress=False,
        handler_cancellation=True,
        keepalive_timeout=_IDLE_SECONDS,
        # It waits this long twice before it cancels a handler.
        shutdown_timeout=max(settings.grace / 2, _SHORTEST_GRACE),
    )
    await runner.setup()
    context = tls.context if tls else None
    await web.TCPSite(runner, *address, ssl_context=context, reuse_port=True).start()
    return runner.cleanup


def _routes(services: Services) -> dict[str, Route]:
    page, words = PageRoutes(services), WordRoutes(services)
    return {
        "/v1/read": Route(partial(read_route.read, services)),
        "/page/features": Route(page.features),
        "/page/carry": Route(page.carry),
        "/page/read": Route(page.read),
        "/page/render": Route(page.render),
        "/page/speak": Route(page.speak),
        "/page/words/search": Route(words.search),
        "/page/words/put": Route(words.put, writes=True),
        "/page/words/delete": Route(words.delete, writes=True),
    }
