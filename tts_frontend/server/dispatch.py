"""What every call goes through: decoding, the stream limit, status codes, metrics and the log."""

import asyncio
import logging
import time
import traceback
from collections.abc import AsyncIterator, Awaitable, Callable
from typing import Any, TypeAlias

import grpc
from google.protobuf import text_format
from google.protobuf.message import DecodeError, Message

from tts_frontend.errors import FrontendError
from tts_frontend.server.metrics import Metrics
from tts_frontend.server.refusal import Refusal, status_of
from tts_frontend.server.settings import Settings
from tts_frontend.v1 import frontend_pb2 as pb

SERVICE = pb.DESCRIPTOR.services_by_name["Frontend"]

Context: TypeAlias = grpc.aio.ServicerContext
Guard = Callable[[Context], None]

_log = logging.getLogger(__name__)


class Dispatcher:
    """Turns functions from requests to encoded replies into gRPC handlers."""

    def __init__(self, settings: Settings, metrics: Metrics | None) -> None:
        self.handlers: dict[str, grpc.RpcMethodHandler] = {}
        self.calls_begun = 0
        self._settings = settings
        self._metrics = metrics
        self._streams = 0

    def add_unary(
        self, method: str, answer: Callable[[Any], Awaitable[bytes]], guard: Guard | None = None
    ) -> None:
        decode = self._decoder(method)

        async def serve(data: bytes, context: Context) -> bytes:
            if guard:
                guard(context)
            return await answer(decode(data))

        self.handlers[method] = grpc.unary_unary_rpc_method_handler(self._watched(method, serve))

    def add_stream(
        self, method: str, answer: Callable[[AsyncIterator[Any]], AsyncIterator[bytes]]
    ) -> None:
        decode = self._decoder(method)

        async def serve(messages: AsyncIterator[bytes], context: Context) -> None:
            self._count_stream(+1)
            try:
                # A write waits for a client that does not read, and so the input waits too.
                async for reply in answer(decode(data) async for data in messages):
                    await context.write(reply)
            finally:
                self._count_stream(-1)

        self.handlers[method] = grpc.stream_stream_rpc_method_handler(self._watched(method, serve))

    def _count_stream(self, change: int) -> None:
        if self._streams + change > self._settings.max_streams:
            raise Refusal(
                grpc.StatusCode.RESOURCE_EXHAUSTED,
                f"the daemon has {self._streams} streams open; try again later",
            )
        self._streams += change
        if self._metrics:
            self._metrics.set_open_streams(self._streams)

    def _decoder(self, method: str) -> Callable[[bytes], Message]:
        request_type = getattr(pb, SERVICE.methods_by_name[method].input_type.name)

        def decode(data: bytes) -> Message:
            try:
                request = request_type.FromString(data)
            except DecodeError:
                raise FrontendError(f"not a {request_type.__name__} with UTF-8 strings") from None
            if self._settings.log_text:
                shown = text_format.MessageToString(request, as_utf8=True, as_one_line=True)
                _log.info("%s request: %s", method, shown)
            return request

        return decode

    def _watched(
        self, method: str, serve: Callable[[Any, Context], Awaitable[Any]]
    ) -> Callable[[Any, Context], Awaitable[Any]]:
        async def handle(request: Any, context: Context) -> Any:
            self.calls_begun += 1
            started = time.perf_counter()
            code, details = grpc.StatusCode.OK, ""
            try:
                return await serve(request, context)
            except asyncio.CancelledError:
                code = _why_cancelled(context)
                raise
            except FrontendError as error:
                code, details = status_of(error)
            except grpc.aio.BaseError:
                # A write to a client that has gone.
                code = _why_cancelled(context)
            except Exception as error:
                code, details = grpc.StatusCode.INTERNAL, "internal error; see the daemon's log"
                self._log_fault(method, error)
            finally:
                self._record(method, code, time.perf_counter() - started)
            return None if context.done() else await context.abort(code, details)

        return handle

    def _record(self, method: str, code: grpc.StatusCode, seconds: float) -> None:
        if self._metrics:
            self._metrics.count_call(method, code.name, seconds)
        _log.debug("%s %s %.1f ms", method, code.name, seconds * 1000)

    def _log_fault(self, method: str, error: Exception) -> None:
        # An exception's message may quote the user's text. Its type and its frames cannot.
        what = repr(error) if self._settings.log_text else type(error).__name__
        frames = "".join(traceback.format_tb(error.__traceback__)).rstrip()
        _log.error("%s failed with %s\n%s", method, what, frames)


def _why_cancelled(context: Context) -> grpc.StatusCode:
    # A client cancels at its own deadline, which comes a moment before the server's copy of it.
    remaining = context.time_remaining()
    if remaining is not None and remaining < 0.05:
        return grpc.StatusCode.DEADLINE_EXCEEDED
    return grpc.StatusCode.CANCELLED
