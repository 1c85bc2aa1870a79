"""The synthesizer, in a process of its own: nothing but a signal stops it once it has begun.

That also keeps its memory out of the worker. Run as a program, this file is that process, so it
imports nothing of ours.
"""

import io
import os
import signal
import socket
import subprocess
import sys
import wave
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection

_SAMPLE_BYTES = 2
_LOUDEST = 2**15 - 1
_POLL_SECONDS = 0.02


class Voice:
    """For one thread. The process starts when it is first needed, and ends with its worker."""

    def __init__(self, checkpoint: Callable[[], None]) -> None:
        self._checkpoint = checkpoint
        self._running: tuple[subprocess.Popen[bytes], Connection] | None = None

    def say(self, labels: str) -> bytes:
        """A WAV file."""
        if self._running and self._running[0].poll() is not None:
            self.stop()
        self._running = self._running or _start()
        connection = self._running[1]
        try:
            self._received(connection)
            connection.send_bytes(labels.encode())
            return self._received(connection)
        except BaseException:
            self.stop()
            raise

    def _received(self, connection: Connection) -> bytes:
        while not connection.poll(_POLL_SECONDS):
            self._checkpoint()
        return connection.recv_bytes()

    def stop(self) -> None:
        if self._running:
            (process, connection), self._running = self._running, None
            connection.close()
            process.kill()
            process.wait()


def _start() -> tuple["subprocess.Popen[bytes]", Connection]:
    ours, its = socket.socketpair()
    with its:
        process = subprocess.Popen([sys.executable, "-P", __file__], stdin=its.fileno())
    return process, Connection(ours.detach())


def _serve(connection: Connection) -> None:
    import pyopenjtalk

    while True:
        connection.send_bytes(b"")  # ready
        samples, rate = pyopenjtalk.synthesize(connection.recv_bytes().decode().split("\n"))
        file = io.BytesIO()
        with wave.open(file, "wb") as audio:
            audio.setparams((1, _SAMPLE_BYTES, rate, 0, "NONE", ""))
            audio.writeframes(samples.clip(-_LOUDEST, _LOUDEST).astype("<i2").tobytes())
        connection.send_bytes(file.getvalue())


if __name__ == "__main__":
    # Ctrl-C reaches the whole process group, and running calls have their grace.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(EOFError, ConnectionError):
        _serve(Connection(os.dup(sys.stdin.fileno())))
