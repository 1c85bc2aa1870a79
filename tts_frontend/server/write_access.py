"""Who may change the user dictionary."""

import hmac

import grpc

from tts_frontend.server.address import Address
from tts_frontend.server.refusal import Refusal


class WriteAccess:
    """The rule for the callers who come in at one address."""

    def __init__(self, token: str | None, address: Address) -> None:
        self._token = token
        self._local = address.is_loopback()

    def check(self, authorization: str) -> None:
        """A token that is set is needed on loopback too, since a proxy may stand in front."""
        if self._token is None:
            if self._local:
                return
            raise Refusal(
                grpc.StatusCode.PERMISSION_DENIED,
                "this daemon listens beyond loopback and has no write token, so writes are off",
            )
        scheme, _, token = authorization.partition(" ")
        matches = hmac.compare_digest(token.encode(errors="replace"), self._token.encode())
        if scheme.lower() != "bearer" or not matches:
            raise Refusal(
                grpc.StatusCode.UNAUTHENTICATED,
                "dictionary writes need the daemon's token, as 'authorization: Bearer TOKEN'",
            )
