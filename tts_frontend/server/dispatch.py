"""What every gRPC call goes through: decoding, the stream limit, status codes and the log."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from typing import Any, TypeAlias

import grpc
from google.protobuf import text_format
from google.protobuf.message import DecodeError, Message

from tts_frontend.errors import FrontendError
from tts_frontend.server.refusal import Refusal, status_of
from tts_frontend.server.services import Services
from tts_frontend.server.write_access import WriteAccess
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits
from tts_frontend.wire.counting import count_fields

SERVICE = pb.DESCRIPTOR.services_by_name["Frontend"]

Context: TypeAlias = grpc.aio.ServicerContext

# It is parsed in a few milliseconds, whatever it holds.
_SMALL_MESSAGE_BYTES = 1 << 18


class Dispatcher:
    """Turns functions from requests to encoded replies into gRPC handlers."""

    def __init__(self, services: Services) -> None:
        self.handlers: dict[str, grpc.RpcMethodHandler] = {}
        self._calls = services.calls
        self._scheduler = services.scheduler
        self._settings = services.resources.settings
        self._metrics = services.resources.metrics
        self._access = WriteAccess(self._settings.write_token, self._settings.listen)
        self._streams = 0

    def add_unary(
        self, method: str, answer: Callable[[Any], Awaitable[bytes]], writes: bool = False
    ) -> None:
        decode = self._decoder(method)

        async def serve(data: bytes, context: Context) -> bytes:
            if writes:
                metadata = dict(context.invocation_metadata() or ())
                self._access.check(str(metadata.get("authorization", "")))
            return await answer(await decode(data))

        self.handlers[method] = grpc.unary_unary_rpc_method_handler(self._watched(method, serve))

    def add_stream(
        self, method: str, answer: Callable[[AsyncIterator[Any]], AsyncIterator[bytes]]
    ) -> None:
        decode = self._decoder(method)

        async def serve(messages: AsyncIterator[bytes], context: Context) -> None:
            self._count_stream(+1)
            try:
                # A write waits for a client that does not read, and so the input waits too.
                async for reply in answer(await decode(data) async for data in messages):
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

    def _decoder(self, method: str) -> Callable[[bytes], Awaitable[Message]]:
        request_type = getattr(pb, SERVICE.methods_by_name[method].input_type.name)

        async def decode(data: bytes) -> Message:
            if len(data) > _SMALL_MESSAGE_BYTES:
                await self._scheduler.run_aside(lambda _: _check_fields(data, request_type))
            try:
                request = request_type.FromString(data)
            except DecodeError:
                raise FrontendError(f"not a {request_type.__name__} with UTF-8 strings") from None
            if self._calls.logs_text:
                shown = text_format.MessageToString(request, as_utf8=True, as_one_line=True)
                self._calls.request(method, shown)
            return request

        return decode

    def _watched(
        self, method: str, serve: Callable[[Any, Context], Awaitable[Any]]
    ) -> Callable[[Any, Context], Awaitable[Any]]:
        async def handle(request: Any, context: Context) -> Any:
            began = self._calls.begin()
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
                code, details = status_of(self._calls.fault(method, error))
            finally:
                self._calls.end(method, code, began)
            return None if context.done() else await context.abort(code, details)

        return handle


def _check_fields(data: bytes, request_type: type[Message]) -> None:
    if count_fields(data, request_type.DESCRIPTOR, limits.MESSAGE_FIELDS) > limits.MESSAGE_FIELDS:
        raise FrontendError(f"too many items in a message: the limit is {limits.MESSAGE_FIELDS:,}")


def _why_cancelled(context: Context) -> grpc.StatusCode:
    # A client cancels at its own deadline, which comes a moment before the server's copy of it.
    remaining = context.time_remaining()
    if remaining is not None and remaining < 0.05:
        return grpc.StatusCode.DEADLINE_EXCEEDED
    return grpc.StatusCode.CANCELLED
