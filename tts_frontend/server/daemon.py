"""Starts the daemon: takes its ports, loads what the workers share, and supervises them."""

import gc
import logging
import shutil
import socket
from collections.abc import Awaitable, Callable
from contextlib import ExitStack
from functools import partial

from tts_frontend.server.address import Address, address_of, bind, reserve
from tts_frontend.server.metrics import Metrics
from tts_frontend.server.metrics_folder import metrics_folder
from tts_frontend.server.services import Resources, Services
from tts_frontend.server.settings import Settings
from tts_frontend.server.supervisor import Supervisor, Task
from tts_frontend.server.worker import Stop, run_worker

#: Serves HTTP on an address that the workers share. It comes from the layer above.
ServeHttp = Callable[[Address, Services], Awaitable[Stop]]

_log = logging.getLogger(__name__)


def run_daemon(settings: Settings, serve_http: ServeHttp | None = None) -> None:
    """Serve until SIGTERM or SIGINT."""
    _set_up_log(settings.log_level)
    with ExitStack() as stack:
        address = address_of(stack.enter_context(reserve(settings.listen)))
        http = page = None
        if settings.http and serve_http:
            page = address_of(stack.enter_context(reserve(settings.http)))
            http = partial(serve_http, page)
        tasks: list[Task] = []
        metrics = None
        if settings.metrics:
            folder = stack.enter_context(metrics_folder())
            metrics = Metrics(folder)
            listener = stack.enter_context(bind(settings.metrics))
            listener.listen()
            _log.info("metrics on http://%s/metrics", address_of(listener))
            tasks.append(partial(_run_metrics, metrics, listener))
        resources = Resources.load(settings, metrics)
        tasks += [partial(run_worker, resources, address, http)] * settings.workers
        # The collector would otherwise write to, and so copy, the pages that workers share.
        gc.freeze()
        supervisor = Supervisor(tasks)
        if metrics:
            supervisor.on_death = metrics.process_died
            supervisor.on_orphaned = partial(shutil.rmtree, folder, ignore_errors=True)
        supervisor.run(partial(_announce, address, page, settings), settings.grace)


def _run_metrics(metrics: Metrics, listener: socket.socket, on_ready: Callable[[], None]) -> None:
    on_ready()
    metrics.serve(listener)


def _announce(address: Address, page: Address | None, settings: Settings) -> None:
    if page:
        scheme = "https" if settings.tls_cert else "http"
        _log.info("the page is at %s://%s/", scheme, page.reachable())
    _log.info("listening on %s; workers: %d", address, settings.workers)
    is_local = all(door.is_loopback() for door in (settings.listen, settings.http) if door)
    if not is_local and settings.write_token and not settings.tls_cert:
        _log.warning("without TLS, the write token crosses the network in the clear")


def _set_up_log(level: str) -> None:
    logging.basicConfig(format="%(asctime)s %(levelname)s [%(process)d] %(message)s")
    logging.getLogger("tts_frontend").setLevel(level.upper())
