"""What is counted and logged of each call, whichever protocol brought it."""

import logging
import time
import traceback

import grpc

from tts_frontend.server.metrics import Metrics
from tts_frontend.server.refusal import Refusal

_log = logging.getLogger(__name__)


class CallLog:
    def __init__(self, metrics: Metrics | None, logs_text: bool) -> None:
        self.calls_begun = 0
        self.logs_text = logs_text
        self._metrics = metrics

    def begin(self) -> float:
        """The time to give to `end`."""
        self.calls_begun += 1
        return time.perf_counter()

    def end(self, method: str, code: grpc.StatusCode, began: float) -> None:
        seconds = time.perf_counter() - began
        if self._metrics:
            self._metrics.count_call(method, code.name, seconds)
        _log.debug("%s %s %.1f ms", method, code.name, seconds * 1000)

    def request(self, method: str, shown: str) -> None:
        if self.logs_text:
            _log.info("%s request: %s", method, shown)

    def fault(self, method: str, error: Exception) -> Refusal:
        """Logs a fault of ours, and gives what the caller is told of it."""
        # An exception's message may quote the user's text. Its type and its frames cannot.
        what = repr(error) if self.logs_text else type(error).__name__
        frames = "".join(traceback.format_tb(error.__traceback__)).rstrip()
        _log.error("%s failed with %s\n%s", method, what, frames)
        return Refusal(grpc.StatusCode.INTERNAL, "internal error; see the daemon's log")
