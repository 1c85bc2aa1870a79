"""A call that the daemon refused or did not answer."""

from typing import Any

import grpc

from tts_frontend.errors import FrontendError
from tts_frontend.v1 import frontend_pb2 as pb

_CODES = {code.value[0]: code for code in grpc.StatusCode}


class DaemonError(FrontendError):
    """`code` is the gRPC status code."""

    def __init__(self, message: str, code: grpc.StatusCode) -> None:
        super().__init__(message)
        self.code = code

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.code)


def item_error(error: pb.Error) -> DaemonError:
    return DaemonError(error.message, _CODES.get(error.code, grpc.StatusCode.UNKNOWN))


def call_error(error: grpc.RpcError, address: str) -> DaemonError:
    code = error.code()
    details = " ".join((error.details() or code.name).split())
    if code == grpc.StatusCode.UNAVAILABLE:
        cause = details.rpartition("last error: ")[2]
        return DaemonError(f"cannot reach the daemon at {address}: {cause}", code)
    if code == grpc.StatusCode.DEADLINE_EXCEEDED:
        return DaemonError(f"the daemon at {address} did not answer within the deadline", code)
    return DaemonError(details, code)
