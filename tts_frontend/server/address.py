"""Addresses to listen on, and holding a port for the workers."""

import errno
import ipaddress
import re
import socket
from typing import Any, NamedTuple

from tts_frontend.errors import FrontendError

_HOST_AND_PORT = re.compile(r"(?:\[([0-9A-Fa-f:.]+)\]|([A-Za-z0-9._-]+)):([0-9]{1,5})")


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    def is_loopback(self) -> bool:
        """False for any name but localhost, since what a name means can change."""
        try:
            return ipaddress.ip_address(self.host).is_loopback
        except ValueError:
            return self.host.lower() == "localhost"

    def reachable(self) -> "Address":
        """Where a client on this machine finds it. Browsers will not open 0.0.0.0."""
        return self._replace(host={"0.0.0.0": "127.0.0.1", "::": "::1"}.get(self.host, self.host))


def parse_address(value: Any) -> Address:
    found = _HOST_AND_PORT.fullmatch(str(value))
    if not found or int(found[3]) > 65535:
        raise FrontendError(f"expected HOST:PORT, such as 127.0.0.1:50051, not {value!r}")
    return Address(found[1] or found[2], int(found[3]))


def bind(address: Address) -> socket.socket:
    """A socket on `address`, or an error if anything else has the port. It does not listen."""
    try:
        family, _, _, _, target = min(
            socket.getaddrinfo(address.host, address.port, type=socket.SOCK_STREAM),
            key=lambda found: found[0] != socket.AF_INET,
        )
        return _bound(family, target)
    except (OSError, UnicodeError) as error:
        taken = getattr(error, "errno", None) == errno.EADDRINUSE
        cause = "the port is already in use" if taken else getattr(error, "strerror", error)
        raise FrontendError(f"cannot listen on {address}: {cause}") from None


def reserve(address: Address) -> socket.socket:
    """Hold a port for workers that share it.

    gRPC binds with SO_REUSEPORT, so it would quietly share the port with another daemon. This
    socket binds without that option, to fail instead, and only then lets the workers in.
    """
    holder = bind(address)
    holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 0)
    holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
    return holder


def address_of(bound: socket.socket) -> Address:
    return Address(*bound.getsockname()[:2])


def _bound(family: int, target: Any) -> socket.socket:
    holder = socket.socket(family, socket.SOCK_STREAM)
    try:
        # Connections left over from the last run must not block a restart.
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind(target)
    except OSError:
        holder.close()
        raise
    return holder
