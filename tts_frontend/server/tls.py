"""TLS and mutual TLS."""

import ssl
from pathlib import Path

import grpc

from tts_frontend.errors import FrontendError
from tts_frontend.server.settings import Settings


class ServerTls:
    """The PEM files, read and checked once, so that a mistake stops the daemon with its cause."""

    def __init__(self, settings: Settings) -> None:
        cert, key, client_ca = settings.tls_cert, settings.tls_key, settings.tls_client_ca
        if cert is None or key is None:
            raise FrontendError("TLS needs both tls-cert and tls-key")
        self._pair = (key.read_bytes(), cert.read_bytes())
        self._client_ca = client_ca.read_bytes() if client_ca else None
        #: For HTTPS.
        self.context = _context(cert, key, client_ca)

    def credentials(self) -> grpc.ServerCredentials:
        return grpc.ssl_server_credentials(
            [self._pair], self._client_ca, require_client_auth=self._client_ca is not None
        )


def load_tls(settings: Settings) -> ServerTls | None:
    wanted = settings.tls_cert or settings.tls_key or settings.tls_client_ca
    return ServerTls(settings) if wanted else None


def _context(cert: Path, key: Path, client_ca: Path | None) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        context.load_cert_chain(cert, key, password="")
    except ssl.SSLError:
        raise FrontendError(
            f"{cert} and {key} are not a PEM certificate and its unencrypted key"
        ) from None
    if client_ca:
        try:
            context.load_verify_locations(client_ca)
        except ssl.SSLError:
            raise FrontendError(f"{client_ca} holds no PEM certificate") from None
        context.verify_mode = ssl.CERT_REQUIRED
    return context
