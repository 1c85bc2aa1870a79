"""Saying no, with the status code that tells a client what to do about it."""

import grpc

from tts_frontend.errors import FrontendError
from tts_frontend.v1 import frontend_pb2 as pb

# The message travels percent-encoded in a header, and clients drop headers over 8 KiB.
_LONGEST_MESSAGE = 400


class Refusal(FrontendError):
    def __init__(self, code: grpc.StatusCode, message: str) -> None:
        super().__init__(message)
        self.code = code


def check_limit(what: str, amount: int, limit: int) -> None:
    if amount > limit:
        raise FrontendError(f"too many {what}: {amount:,} where the limit is {limit:,}")


def status_of(error: FrontendError) -> tuple[grpc.StatusCode, str]:
    code = error.code if isinstance(error, Refusal) else grpc.StatusCode.INVALID_ARGUMENT
    message = str(error)
    return code, message if len(message) <= _LONGEST_MESSAGE else f"{message[:_LONGEST_MESSAGE]}…"


def error_message(error: FrontendError) -> pb.Error:
    code, message = status_of(error)
    return pb.Error(code=code.value[0], message=message)
