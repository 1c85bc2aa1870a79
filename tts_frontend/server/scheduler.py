"""Keeps long work off the event loop, so that short calls and health checks get through."""

import asyncio
from collections.abc import Callable
from concurrent.futures import CancelledError, ThreadPoolExecutor
from typing import TypeVar

import grpc

from tts_frontend.progress import Work, watched_by
from tts_frontend.server.refusal import Refusal

T = TypeVar("T")

#: Text up to this long is read on the event loop: a thread would cost more than the reading.
SHORT_TEXT = 300

# Threads add no throughput, and each one competes with the event loop for the interpreter.
# The second lets other work pass one slow request.
_THREADS = 2


class Busy(Refusal):
    """Unlike other refusals, this one passes by itself."""

    def __init__(self, jobs: int) -> None:
        message = f"the daemon is busy with {jobs} long calls; try again later"
        super().__init__(grpc.StatusCode.RESOURCE_EXHAUSTED, message)


class Job:
    """Lets work in a thread notice that its caller has gone."""

    def __init__(self) -> None:
        self.abandoned = False

    def check(self) -> None:
        """Ends the work if its call was cancelled or has passed its deadline."""
        if self.abandoned:
            raise CancelledError

    def spend(self, work: Work, amount: int) -> None:
        self.check()

    def do(self, work: Callable[["Job"], T]) -> T:
        with watched_by(self):
            return work(self)


class Scheduler:
    """Runs up to `most_jobs` jobs, in order of arrival, and refuses any more."""

    def __init__(self, most_jobs: int, threads: int = _THREADS) -> None:
        self._threads = ThreadPoolExecutor(threads)
        self._most_jobs = most_jobs
        self._jobs = 0

    async def run(self, work: Callable[[Job], T], short: bool = False) -> T:
        job = Job()
        if short:
            return work(job)
        if self._jobs >= self._most_jobs:
            raise Busy(self._most_jobs)
        self._jobs += 1
        try:
            # Cancelling this await also drops the job if it has not started.
            return await asyncio.wrap_future(self._threads.submit(job.do, work))
        finally:
            job.abandoned = True
            self._jobs -= 1
