"""The proxy on a free loopback port, and a plain client of it."""

import asyncio
import json
import threading
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from typing import NamedTuple
from urllib.parse import urlencode

from yarl import URL

from tests.daemon import PATIENCE
from tts_frontend.integrations.proxy.server import Proxy, serving
from tts_frontend.server.address import Address, bind


class Reply(NamedTuple):
    status: int
    headers: object
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)


class Caller:
    """Follows no redirect, and sends each target as it is given."""

    def __init__(self, port):
        self.port, self.url = port, f"http://127.0.0.1:{port}"

    def connect(self):
        return closing(HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE))

    def send(self, method, target, body=None, headers=None, **query):
        with self.connect() as connection:
            target += f"?{urlencode(query)}" if query else ""
            connection.request(method, target, body, headers or {})
            response = connection.getresponse()
            return Reply(response.status, response.headers, response.read())

    def post(self, target, body=None, headers=None, **query):
        return self.send("POST", target, body, headers, **query)

    def query(self, text):
        reply = self.post("/audio_query", text=text, speaker=1)
        assert reply.status == 200, reply.body
        return reply.json

    def kana(self, text):
        return self.query(text)["kana"]


def free_socket():
    """It holds its port but does not listen, so a connection to it is refused."""
    return bind(Address("127.0.0.1", 0))


@contextmanager
def running(engine_url, read, timeout=PATIENCE, listener=None):
    listener = listener or free_socket()
    listener.listen()
    caller, stop = Caller(listener.getsockname()[1]), threading.Event()
    started = threading.Event()

    async def serve():
        async with serving(listener, Proxy(URL(engine_url), timeout, read)):
            started.set()
            await asyncio.to_thread(stop.wait)

    thread = threading.Thread(target=asyncio.run, args=(serve(),), daemon=True)
    thread.start()
    try:
        assert started.wait(PATIENCE)
        yield caller
    finally:
        stop.set()
        thread.join(PATIENCE)
