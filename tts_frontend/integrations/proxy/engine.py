"""The connection to the engine. Every request that the proxy makes leaves through here."""

import json
from collections.abc import Iterator, Mapping
from contextlib import AbstractAsyncContextManager, contextmanager
from http import HTTPStatus
from typing import Any, NamedTuple

import aiohttp
from multidict import CIMultiDict
from yarl import URL

from tts_frontend.errors import FrontendError

_CONNECT_SECONDS = 10
_ONE_HOP = {"connection", "expect", "host", "keep-alive", "te", "trailer", "transfer-encoding"}
_ONE_HOP |= {"proxy-authenticate", "proxy-authorization", "proxy-connection", "upgrade"}
_ABOUT_THE_BODY = ("Accept-Encoding", "Content-Encoding", "Content-Length", "Content-Type")


class EngineError(Exception):
    """The engine gave no answer that can be used. The message is for the client and the log."""

    def __init__(self, message: str, status: HTTPStatus = HTTPStatus.BAD_GATEWAY) -> None:
        super().__init__(message)
        self.status = status


class Answer(NamedTuple):
    status: int
    headers: CIMultiDict[str]
    body: bytes


class Refused(Exception):
    """The engine answered with another status than 200, which the client should see as it is."""

    def __init__(self, answer: Answer) -> None:
        super().__init__(f"status {answer.status}")
        self.answer = answer


def parse_engine_url(typed: str) -> URL:
    expected = f"--engine takes a URL such as http://127.0.0.1:50021, not {typed!r}"
    try:
        url = URL(typed if "://" in typed else f"http://{typed}")
        valid = url.scheme in ("http", "https") and url.host and url.port
        # A bare port would pass for a host, as an address written as one number.
        valid = valid and not str(url.host).isdigit()
    except ValueError:
        raise FrontendError(expected) from None
    if url.user or url.password:
        raise FrontendError("--engine takes no user or password; clients' own are passed on")
    if not valid or any(map(str.isspace, typed)):
        raise FrontendError(expected)
    if url.path_qs != "/" or url.fragment:
        raise FrontendError(f"--engine takes no path: give {url.origin()}")
    return url.origin()


def end_to_end(headers: Mapping[str, str]) -> CIMultiDict[str]:
    """The headers that are meant for the far end, and not for this one connection."""
    kept = CIMultiDict(headers)
    named = ",".join(kept.getall("Connection", ())).lower().replace(" ", "").split(",")
    for name in _ONE_HOP.union(named):
        kept.popall(name, None)
    return kept


class Engine:
    """`timeout` is the longest silence, in seconds, that the engine is allowed."""

    def __init__(self, url: URL, timeout: float) -> None:
        self.url, self.timeout = url, timeout
        self._session = aiohttp.ClientSession(
            # A kept connection may be closed just as it is reused, and a POST cannot be sent again.
            connector=aiohttp.TCPConnector(force_close=True, limit=0),
            timeout=aiohttp.ClientTimeout(
                connect=min(timeout, _CONNECT_SECONDS), sock_read=timeout
            ),
            cookie_jar=aiohttp.DummyCookieJar(),
            skip_auto_headers=("Accept", "Accept-Encoding", "Content-Type", "User-Agent"),
            auto_decompress=False,
            trust_env=False,
        )

    async def close(self) -> None:
        await self._session.close()

    def open(
        self, method: str, target: URL, headers: Mapping[str, str], body: Any = None
    ) -> AbstractAsyncContextManager[aiohttp.ClientResponse]:
        """Only the path and query of `target` count, so no request can name another host."""
        url = URL.build(
            scheme=self.url.scheme,
            authority=self.url.raw_authority,
            path=target.raw_path,
            query_string=target.raw_query_string,
            encoded=True,
        )
        return self._session.request(method, url, headers=headers, data=body, allow_redirects=False)

    async def ask(self, method: str, target: URL, headers: Mapping[str, str]) -> Answer:
        """The whole of a successful answer to a request that has no body."""
        sent = CIMultiDict(headers)
        for name in _ABOUT_THE_BODY:
            sent.popall(name, None)
        with self.failures():
            async with self.open(method, target, sent) as response:
                answer = Answer(response.status, self.headers_of(response), await response.read())
        if answer.status != HTTPStatus.OK:
            raise Refused(answer)
        return answer

    def headers_of(self, response: aiohttp.ClientResponse) -> CIMultiDict[str]:
        """An answer's headers for the client, whom a redirect must not lead around the proxy."""
        headers = end_to_end(response.headers)
        own = f"{self.url}/"
        if (location := headers.get("Location", "")).startswith(own):
            headers["Location"] = "/" + location.removeprefix(own).lstrip("/\\")
        return headers

    def parsed(self, answer: Answer, kind: type) -> Any:
        """The answer's JSON, which must be of this kind."""
        try:
            value = json.loads(answer.body)
        except ValueError:
            value = None
        if not isinstance(value, kind):
            raise self.stranger()
        return value

    def stranger(self) -> EngineError:
        return EngineError(f"{self.url} does not answer as a VOICEVOX or AivisSpeech engine does")

    @contextmanager
    def failures(self) -> Iterator[None]:
        """Turns the failures of a connection into an EngineError that names the cause."""
        engine = f"the engine at {self.url}"
        try:
            yield
        except aiohttp.ConnectionTimeoutError:
            message = f"{engine} did not accept a connection in time; is it running?"
            raise EngineError(message, HTTPStatus.GATEWAY_TIMEOUT) from None
        except TimeoutError:
            message = f"{engine} timed out: no answer for {self.timeout:g} s (see --timeout)"
            raise EngineError(message, HTTPStatus.GATEWAY_TIMEOUT) from None
        except aiohttp.ClientSSLError as error:
            raise EngineError(f"TLS with {engine} failed: {error.os_error}") from None
        except aiohttp.ClientConnectorError:
            raise EngineError(f"cannot connect to {engine}; is it running?") from None
        except aiohttp.ClientError as error:
            # The error's own message may quote the URL, and so the user's text.
            raise EngineError(f"{engine} broke off its answer ({type(error).__name__})") from None
