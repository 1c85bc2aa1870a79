"""Keeps other sites from using a server through a visitor's browser.

A page elsewhere may post to us, and the browser then names it in `Origin`. Or it may point a name
of its own at our address, and the browser then sends that name as `Host`.
"""

import ipaddress
import re
from collections.abc import Collection

from tts_frontend.server.address import Address

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+?)\.?)(?::[0-9]{1,5})?")
_DEFAULT_PORTS = {"http": ":80", "https": ":443"}


def is_expected_host(header: str, listen: Address, names: Collection[str] = ()) -> bool:
    """Whether a `Host` header means the server on `listen`, which also goes by `names`.

    Any port will do, since a tunnel or a container may map it.
    """
    found = _HOST.fullmatch(header.lower())
    if not found:
        return False
    host = found[1] or found[2]
    if host in ("localhost", listen.host.lower(), *names):
        return True
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return False
    # Unlike a name, an address cannot be made to mean another machine.
    return address.is_loopback or not listen.is_loopback()


def is_same_origin(origin: str, host: str) -> bool:
    """Whether an `Origin` header names the `Host` that was asked. A proxy may have added TLS."""
    scheme, _, authority = origin.lower().partition("://")
    port = _DEFAULT_PORTS.get(scheme)
    return port is not None and authority.removesuffix(port) == host.lower().removesuffix(port)
