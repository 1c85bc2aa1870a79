"""Prometheus metrics, summed over the workers through files in a temporary folder."""

import os
import socket
from functools import cache
from typing import Any

_SECONDS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60)


class Metrics:
    """Made once, before the workers are forked. Each process then counts in files of its own."""

    def __init__(self, folder: str) -> None:
        # The library looks at this variable as it is imported.
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = folder
        from prometheus_client import Counter, Gauge, Histogram

        calls = Counter("tts_frontend_calls", "Finished calls.", ["method", "code"])
        seconds = Histogram(
            "tts_frontend_call_seconds", "Time from a call's start to its end.", ["method"],
            buckets=_SECONDS,
        )  # fmt: skip
        self._calls = cache(calls.labels)
        self._seconds = cache(seconds.labels)
        self._streams = Gauge(
            "tts_frontend_open_streams", "Streams open now.", multiprocess_mode="livesum"
        )
        self._workers = Gauge(
            "tts_frontend_workers", "Workers that take calls.", multiprocess_mode="livesum"
        )
        self._restarts = Counter("tts_frontend_restarts", "Processes that died and were replaced.")

    def count_call(self, method: str, code: str, seconds: float) -> None:
        self._calls(method, code).inc()
        self._seconds(method).observe(seconds)

    def set_open_streams(self, count: int) -> None:
        self._streams.set(count)

    def worker_started(self) -> None:
        self._workers.set(1)

    def process_died(self, pid: int) -> None:
        from prometheus_client.multiprocess import mark_process_dead

        mark_process_dead(pid)
        self._restarts.inc()

    def serve(self, listener: socket.socket) -> None:
        """Answer scrapes for ever."""
        from http.server import ThreadingHTTPServer

        from prometheus_client import CollectorRegistry, MetricsHandler
        from prometheus_client.multiprocess import MultiProcessCollector

        registry = CollectorRegistry()
        MultiProcessCollector(registry)
        handler: Any = MetricsHandler.factory(registry)
        handler.timeout = 10
        server = ThreadingHTTPServer(listener.getsockname()[:2], handler, bind_and_activate=False)
        server.socket.close()
        server.socket = listener
        server.serve_forever()
