"""What both clients share: their settings, their connections and the policy for retries."""

import os
import random
import threading
import time
from pathlib import Path
from typing import Any

import grpc

from tts_frontend.client.errors import call_error
from tts_frontend.errors import FrontendError
from tts_frontend.v1.frontend_pb2_grpc import FrontendStub

FilePath = str | os.PathLike[str]

_CHANNEL_OPTIONS = (
    # Or gRPC would fold our channels into one connection, and so onto one worker.
    ("grpc.use_local_subchannel_pool", 1),
    # A name with several addresses means several replicas.
    ("grpc.lb_policy_name", "round_robin"),
    ("grpc.initial_reconnect_backoff_ms", 100),
    ("grpc.max_reconnect_backoff_ms", 1000),
)
# A stopping server cancels the calls that it had not begun.
_PASSING_FAULTS = (grpc.StatusCode.UNAVAILABLE, grpc.StatusCode.CANCELLED)
_FIRST_PAUSE_SECONDS = 0.05
_LONGEST_PAUSE_SECONDS = 1.0


class Connection:
    def __init__(self, channel: Any) -> None:
        self.channel = channel
        self.stub = FrontendStub(channel)


class BaseClient:
    #: grpc or grpc.aio, which open channels alike.
    _grpc: Any

    def __init__(
        self,
        address: str = "127.0.0.1:50051",
        *,
        timeout: float | None = 30.0,
        retries: int = 5,
        connections: int = 16,
        token: str | None = None,
        tls: bool = False,
        ca: FilePath | None = None,
        cert: FilePath | None = None,
        key: FilePath | None = None,
    ) -> None:
        """Nothing is connected until the first call.

        `timeout` is the deadline of each call in seconds, its retries included; streams have
        none. A call is tried `retries` more times while the daemon is unreachable. Calls are
        spread over `connections`, which the system deals out among the workers. `token` allows
        dictionary writes. `tls` trusts the public authorities and `ca` a PEM file instead;
        `cert` and `key` are for mutual TLS.
        """
        if connections < 1 or retries < 0:
            raise FrontendError("connections must be at least 1, and retries at least 0")
        if token is not None and not (token.isascii() and token.isprintable()):
            raise FrontendError("the token must be printable ASCII")
        self.address = address
        self._timeout = timeout
        self._retries = retries
        self._write_metadata = (("authorization", f"Bearer {token}"),) if token else None
        self._credentials = _credentials(ca, cert, key) if tls or ca or cert or key else None
        self._connections: dict[int, Connection] = {}
        self._running = dict.fromkeys(range(connections), 0)
        self._closed = False
        # Re-entrant, since the collector may end an abandoned stream while it is held.
        self._lock = threading.RLock()

    def _acquire(self) -> tuple[int, FrontendStub]:
        """The connection with the fewest calls running, and of those the one longest unused."""
        with self._lock:
            if self._closed:
                raise FrontendError("the client is closed")
            slot = min(self._running, key=self._running.__getitem__)
            self._running[slot] = self._running.pop(slot) + 1
            if slot not in self._connections:
                self._connections[slot] = Connection(self._open_channel())
            return slot, self._connections[slot].stub

    def _release(self, slot: int) -> None:
        with self._lock:
            self._running[slot] -= 1

    def _take_channels(self) -> list[Any]:
        with self._lock:
            self._closed = True
            return [connection.channel for connection in self._connections.values()]

    def _open_channel(self) -> Any:
        if self._credentials:
            return self._grpc.secure_channel(self.address, self._credentials, _CHANNEL_OPTIONS)
        return self._grpc.insecure_channel(self.address, _CHANNEL_OPTIONS)

    def _attempts(self) -> "Attempts":
        return Attempts(self.address, self._timeout, self._retries)


class Attempts:
    """One call's deadline and retries. Every RPC of the daemon is safe to send twice."""

    def __init__(self, address: str, timeout: float | None, retries: int) -> None:
        self._address = address
        self._deadline = None if timeout is None else time.monotonic() + timeout
        self._retries = retries
        self._pause = _FIRST_PAUSE_SECONDS

    def time_left(self) -> float | None:
        return None if self._deadline is None else self._deadline - time.monotonic()

    def pause_after(self, error: grpc.RpcError) -> float:
        """Seconds to wait before the next try. Raises if there is to be none."""
        pause = self._pause * random.uniform(0.75, 1.25)
        left = self.time_left()
        out_of_time = left is not None and left <= pause
        if error.code() not in _PASSING_FAULTS or not self._retries or out_of_time:
            raise call_error(error, self._address) from None
        self._retries -= 1
        self._pause = min(self._pause * 2, _LONGEST_PAUSE_SECONDS)
        return pause


def _credentials(
    ca: FilePath | None, cert: FilePath | None, key: FilePath | None
) -> grpc.ChannelCredentials:
    if (cert is None) != (key is None):
        raise FrontendError("mutual TLS needs both cert and key")
    return grpc.ssl_channel_credentials(
        *(None if path is None else Path(path).read_bytes() for path in (ca, key, cert))
    )
