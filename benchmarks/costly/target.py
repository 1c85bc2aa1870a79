"""A daemon of our own on loopback, and what one request does to its worker."""

import http.client
import json
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import grpc
import psutil

from costly.routes import Request
from tests.daemon import PATIENCE, Daemon, own_channel
from tts_frontend.v1 import frontend_pb2 as pb

SERVICE = pb.DESCRIPTOR.services_by_name["Frontend"]
#: A worker that passes this is killed, which spares the machine.
MEMORY_CAP = 1500 * 10**6
TIMED_OUT = "DEADLINE_EXCEEDED"
_POLL_SECONDS = 0.02


class Cost(NamedTuple):
    outcome: str
    cpu: float
    #: The worker's resident memory at its highest, mapped dictionaries included.
    memory: int
    #: The same without mapped files, which all workers share and the system can take back.
    private: int
    #: Processor time that the worker spent after the caller had its answer or had given up.
    overrun: float


class Waits(NamedTuple):
    """The longest that other calls took."""

    health: float
    short_read: float
    longer_read: float


class Target:
    def __init__(self, daemon: Daemon, prose: list[str]) -> None:
        self._daemon, self._prose = daemon, prose
        self._port = int(daemon.wait_for_log(r"the page is at http://127.0.0.1:(\d+)/")[1])
        (self._worker,) = daemon.children()

    def cost(self, route: str, request: Request, seconds: float) -> Cost:
        with self._with_words(request), self._watching_memory() as sizes:
            began = self._cpu()
            outcome = self._send(route, request, seconds)
            answered = self._cpu()
            ended = self.wait_until_idle() if outcome == TIMED_OUT else answered
        return Cost(
            outcome,
            ended - began,
            max(size.rss for size in sizes),
            max(size.rss - size.shared for size in sizes),
            ended - answered,
        )

    def waits(self, route: str, request: Request, seconds: float, copies: int = 1) -> Waits:
        rng, done = Random(0), threading.Event()

        def read(length: int) -> None:
            text = "".join(rng.choices(self._prose, k=length // 5))[:length]
            self._daemon.stub.Read(pb.ReadRequest(text=text), timeout=PATIENCE)

        def longest(call: Callable[[], object]) -> float:
            most = 0.0
            while not most or not done.wait(_POLL_SECONDS):
                began = time.perf_counter()
                call()
                most = max(most, time.perf_counter() - began)
            return most

        calls = (self._daemon.is_healthy, lambda: read(20), lambda: read(350))
        with self._with_words(request), self._watching_memory(), ThreadPoolExecutor(8) as pool:
            waits = [pool.submit(longest, call) for call in calls]
            try:
                list(pool.map(lambda _: self._send(route, request, seconds), range(copies)))
                self._daemon.stub.Read(pb.ReadRequest(text="雨"), timeout=PATIENCE)
            finally:
                done.set()
        self.wait_until_idle()
        return Waits(*(wait.result() for wait in waits))

    def wait_until_idle(self) -> float:
        before, now = -1.0, self._cpu()
        while now - before > _POLL_SECONDS / 10:
            time.sleep(2 * _POLL_SECONDS)
            before, now = now, self._cpu()
        return now

    def _cpu(self) -> float:
        # Linux's clock for another process. psutil counts only in hundredths of a second.
        return time.clock_gettime(~self._worker.pid << 3 | 2)

    def _send(self, route: str, request: Request, seconds: float) -> str:
        if route.startswith("/"):
            return self._send_http(route, request, seconds)
        name = f"/{SERVICE.full_name}/{route}"
        try:
            with own_channel(self._daemon.address) as channel:
                if SERVICE.methods_by_name[route].client_streaming:
                    list(channel.stream_stream(name)(iter(request.data), timeout=seconds))
                else:
                    channel.unary_unary(name)(request.data[0], timeout=seconds)
        except grpc.RpcError as error:
            code = error.code().name
            return code if code == TIMED_OUT else f"{code}: {error.details()}"
        return "OK"

    def _send_http(self, path: str, request: Request, seconds: float) -> str:
        """HTTP has no deadline, so a caller gives up by closing its connection."""
        with closing(http.client.HTTPConnection("127.0.0.1", self._port, seconds)) as connection:
            try:
                connection.request("POST" if request.data else "GET", path, *request.data)
                reply = connection.getresponse()
                body = reply.read()
            except TimeoutError:
                return TIMED_OUT
        if reply.status == http.HTTPStatus.OK:
            return "OK"
        return "{status}: {message}".format_map(json.loads(body)["error"])

    @contextmanager
    def _with_words(self, request: Request) -> Iterator[None]:
        stub = self._daemon.stub
        if request.stored:
            stub.PutWords(pb.PutWordsRequest(words=request.stored), timeout=PATIENCE)
            self._daemon.client.kana("雨")
        yield
        if spellings := [word["spelling"] for word in request.stored + request.written]:
            stub.DeleteWords(pb.DeleteWordsRequest(spellings=spellings), timeout=PATIENCE)
            self._daemon.client.kana("雨")

    @contextmanager
    def _watching_memory(self) -> Iterator[list[Any]]:
        done, sizes = threading.Event(), [self._worker.memory_info()]

        def watch() -> None:
            with suppress(psutil.NoSuchProcess):
                while not done.wait(_POLL_SECONDS):
                    sizes.append(self._worker.memory_info())
                    if sizes[-1].rss > MEMORY_CAP:
                        self._worker.kill()

        watcher = threading.Thread(target=watch)
        watcher.start()
        try:
            yield sizes
        finally:
            done.set()
            watcher.join()
            if not self._worker.is_running() or sizes[-1].rss > MEMORY_CAP:
                raise SystemExit(f"the worker died or was killed, at {sizes[-1].rss / 1e6:.0f} MB")


@contextmanager
def start_target(prose: list[str]) -> Iterator[Target]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory()))
        (folder / "list").write_text("\n".join(one[:8] for one in prose), encoding="utf-8")
        (folder / "corpus").write_text("\n".join(prose), encoding="utf-8")
        flags = ["--http", "127.0.0.1:0", "--user-dict", folder / "words.db"]
        flags += ["--list", f"list={folder / 'list'}", "--corpus", f"corpus={folder / 'corpus'}"]
        target = Target(stack.enter_context(Daemon(*flags)), prose)
        target.wait_until_idle()
        yield target
