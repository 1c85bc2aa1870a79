"""The real daemon with HTTP on a free loopback port, and a plain client of it."""

import http.client
import json
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from tests.daemon import PATIENCE, Daemon


class Reply(NamedTuple):
    status: int
    headers: Any
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def refusal(self):
        return self.status, self.json["error"]["message"]


class Site(Daemon):
    def __init__(self, *flags, http="127.0.0.1:0", **options):
        super().__init__("--http", http, *flags, **options)

    @property
    def url(self):
        return self.wait_for_log(r"the page is at (\S+)")[1]

    def connect(self, tls=None):
        address = urlsplit(self.url).netloc
        if tls:
            return http.client.HTTPSConnection(address, timeout=PATIENCE, context=tls)
        return http.client.HTTPConnection(address, timeout=PATIENCE)

    def ask(self, method, path, body=None, headers=None, tls=None):
        if isinstance(body, dict | list):
            body = json.dumps(body).encode()
        connection = self.connect(tls)
        try:
            connection.request(method, path, body, headers or {})
            reply = connection.getresponse()
            return Reply(reply.status, reply.headers, reply.read())
        finally:
            connection.close()

    def post(self, path, body, **options):
        return self.ask("POST", path, body, **options)

    def read(self, text, **options):
        reply = self.post("/v1/read", {"text": text, "options": options})
        assert reply.status == 200, reply.body
        return reply.json["reading"]
