"""Python clients for the daemon."""

from tts_frontend.client.asynchronous import AsyncClient
from tts_frontend.client.blocking import Client
from tts_frontend.client.errors import DaemonError

__all__ = ["AsyncClient", "Client", "DaemonError"]
