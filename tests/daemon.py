"""Starts the real daemon on a free loopback port.

with Daemon("--workers", 2) as daemon:
    daemon.client.read("...")   # or daemon.address, daemon.stub
"""

import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from functools import cached_property
from pathlib import Path

import grpc
import psutil
from grpc_health.v1 import health_pb2, health_pb2_grpc

from tts_frontend.client import Client
from tts_frontend.v1.frontend_pb2_grpc import FrontendStub

#: Long enough for a machine that is busy with other work. No test should come near it.
PATIENCE = 120


def wait_until(condition, what):
    """The first true value of `condition()`."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.02)
    return value


def own_channel(address):
    """A channel with a connection of its own, which may reach another worker than the last."""
    return grpc.insecure_channel(address, [("grpc.use_local_subchannel_pool", 1)])


def is_running(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def refusal(call, *args, **options):
    """The status code and message of a stub's call that must fail."""
    try:
        reply = call(*args, timeout=PATIENCE, **options)
        if isinstance(reply, grpc.Call):
            list(reply)
    except grpc.RpcError as error:
        return error.code(), error.details()
    raise AssertionError("the call was answered")


class Daemon:
    """`flags` go to `serve`. `prelude` is Python that the daemon's process runs first."""

    def __init__(self, *flags, listen="127.0.0.1:0", env=None, prelude=""):
        program = f"{prelude}\nfrom tts_frontend.cli.main import main\nmain()"
        listening = ["--listen", listen] if listen else []
        self._command = [sys.executable, "-P", "-c", program, "serve", *listening, *map(str, flags)]
        ours = ("TTS_FRONTEND_", "GRPC_ENABLE_FORK_SUPPORT")
        inherited = {k: v for k, v in os.environ.items() if not k.startswith(ours)}
        self._env = inherited | (env or {})

    def __enter__(self):
        self._folder = tempfile.TemporaryDirectory()
        self._log = Path(self._folder.name, "log")
        with self._log.open("wb") as log:
            self.process = subprocess.Popen(
                self._command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                env={"TMPDIR": self._folder.name} | self._env,
                start_new_session=True,
            )
        try:
            self.address = self.wait_for_log(r"listening on (\S+);")[1]
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        for name in ("client", "channel"):
            if name in vars(self):
                getattr(self, name).close()
        self.kill()
        self._folder.cleanup()

    @cached_property
    def client(self):
        return Client(self.address, timeout=PATIENCE)

    @cached_property
    def channel(self):
        return own_channel(self.address)

    @cached_property
    def stub(self):
        return FrontendStub(self.channel)

    @property
    def log(self):
        return self._log.read_text(encoding="utf-8", errors="replace")

    def wait_for_log(self, pattern):
        def found():
            running = self.process.poll() is None
            match = re.search(pattern, self.log)
            assert match or running, f"the daemon ended:\n{self.log}"
            return match

        return wait_until(found, pattern)

    def children(self):
        return list(filter(is_running, psutil.Process(self.process.pid).children()))

    def is_healthy(self, service=""):
        request = health_pb2.HealthCheckRequest(service=service)
        reply = health_pb2_grpc.HealthStub(self.channel).Check(request, timeout=PATIENCE)
        return reply.status == health_pb2.HealthCheckResponse.SERVING

    def kill(self):
        """kill -9 for the supervisor and its workers, which are one process group."""
        if self.process.poll() is None:
            children = self.children()
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait(PATIENCE)
            wait_until(lambda: not any(map(is_running, children)), "the workers to end")
