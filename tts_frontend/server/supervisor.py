"""Forks the daemon's processes, replaces those that die, and stops them on a signal.

The supervisor itself has no threads and no gRPC state, which is what makes forking it safe.
"""

import logging
import multiprocessing
import os
import signal
import socket
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess

from tts_frontend.errors import FrontendError

#: What a process runs. It calls its argument once it takes calls.
Task = Callable[[Callable[[], None]], None]

_STOP_SIGNALS = {signal.SIGTERM, signal.SIGINT}
# A process that dies at once is not replaced faster than this.
_RESTART_SECONDS = 1.0
_EXIT_SECONDS = 3.0

_log = logging.getLogger(__name__)


@dataclass
class _Slot:
    task: Task
    process: BaseProcess | None = None
    started: float = -_RESTART_SECONDS


class Supervisor:
    def __init__(self, tasks: Sequence[Task]) -> None:
        #: Called here with the id of a process that has died.
        self.on_death: Callable[[int], None] = lambda pid: None
        #: Called in each process as it ends because the supervisor was killed.
        self.on_orphaned: Callable[[], None] = lambda: None
        self._slots = [_Slot(task) for task in tasks]
        self._stop_requests = 0
        self._signals, self._signal_writer = socket.socketpair()
        self._readiness, self._ready_writer = socket.socketpair()
        self._starting = len(tasks)

    def run(self, on_ready: Callable[[], None], grace: float) -> None:
        """Until SIGTERM or SIGINT. Then each process has `grace` seconds to finish its calls."""
        self._signal_writer.setblocking(False)
        signal.set_wakeup_fd(self._signal_writer.fileno())
        for number in _STOP_SIGNALS:
            signal.signal(number, self._request_stop)
        try:
            while not self._stop_requests:
                self._fill_slots()
                self._wait(_RESTART_SECONDS, on_ready)
                self._replace_dead()
        finally:
            self._stop(grace)

    def _request_stop(self, *_: object) -> None:
        self._stop_requests += 1

    def _processes(self) -> list[BaseProcess]:
        return [slot.process for slot in self._slots if slot.process]

    def _fill_slots(self) -> None:
        for slot in self._slots:
            if slot.process is None and time.monotonic() >= slot.started + _RESTART_SECONDS:
                slot.started = time.monotonic()
                slot.process = self._fork(slot.task)

    def _fork(self, task: Task) -> BaseProcess:
        process = multiprocessing.get_context("fork").Process(target=self._child, args=[task])
        # Held back until the child has dropped our handlers, or it would miss a signal.
        signal.pthread_sigmask(signal.SIG_BLOCK, _STOP_SIGNALS)
        try:
            process.start()
        finally:
            signal.pthread_sigmask(signal.SIG_UNBLOCK, _STOP_SIGNALS)
        return process

    def _child(self, task: Task) -> None:
        signal.set_wakeup_fd(-1)
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        # Ctrl-C reaches the whole process group; the supervisor passes it on as SIGTERM.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _STOP_SIGNALS)
        threading.Thread(target=_die_with_parent, args=[self.on_orphaned], daemon=True).start()
        task(lambda: self._ready_writer.sendall(b"."))
        # Without waiting for threads that are busy with abandoned calls.
        os._exit(0)

    def _wait(self, seconds: float, on_ready: Callable[[], None]) -> None:
        sentinels = [process.sentinel for process in self._processes()]
        woken = wait([self._signals, self._readiness, *sentinels], seconds)
        if self._signals in woken:
            self._signals.recv(64)
        if self._readiness in woken:
            for _ in self._readiness.recv(64):
                self._starting -= 1
                if self._starting == 0:
                    on_ready()

    def _replace_dead(self) -> None:
        for slot in self._slots:
            process = slot.process
            if process is None or process.is_alive() or self._stop_requests:
                continue
            if self._starting > 0 and process.exitcode == 1:
                raise FrontendError("a worker failed as it started; the log above has the cause")
            _log.warning(
                "process %s ended with status %s; replacing it", process.pid, process.exitcode
            )
            self.on_death(process.pid or 0)
            process.close()
            slot.process = None

    def _stop(self, grace: float) -> None:
        _log.info("stopping")
        for process in self._processes():
            process.terminate()
        deadline = time.monotonic() + grace + _EXIT_SECONDS
        # A second signal means now.
        while self._stop_requests < 2 and (left := deadline - time.monotonic()) > 0:
            for slot in self._slots:
                if slot.process and not slot.process.is_alive():
                    slot.process = None
            if not self._processes():
                break
            self._wait(left, on_ready=lambda: None)
        for process in self._processes():
            process.kill()
            process.join()


def _die_with_parent(clean_up: Callable[[], None]) -> None:
    """A supervisor that was killed outright must not leave workers on its port."""
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    clean_up()
    os._exit(1)
