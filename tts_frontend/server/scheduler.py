"""Keeps long work off the event loop, so that short calls and health checks get through."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

import grpc

from tts_frontend.progress import watched_by
from tts_frontend.server.jobs import Job, LoopJob, Outgrown, ThreadJob
from tts_frontend.server.refusal import Refusal
from tts_frontend.server.turns import Lane, Turns

T = TypeVar("T")

#: Text up to this long is tried on the event loop: a thread would cost more than most readings.
SHORT_TEXT = 300

# For short work that has to leave the event loop while long calls have all their threads.
_SPARE_THREADS = 8


class Busy(Refusal):
    """Unlike other refusals, this one passes by itself."""

    def __init__(self, jobs: int) -> None:
        message = f"the daemon is busy with {jobs} long calls; try again later"
        super().__init__(grpc.StatusCode.RESOURCE_EXHAUSTED, message)


class Scheduler:
    """Runs up to `most_jobs` long jobs in turns, and refuses any more.

    With `threads`, only so many are begun at once. While `is_loading` says so, even short work
    would have to wait, and leaves the event loop.
    """

    def __init__(
        self, most_jobs: int, threads: int = 0, is_loading: Callable[[], bool] = lambda: False
    ) -> None:
        self._threads = ThreadPoolExecutor(threads or most_jobs + _SPARE_THREADS)
        self._turns = Turns()
        self._is_loading = is_loading
        self._most_jobs = most_jobs
        self._jobs = 0
        self.jobs_begun = 0

    def is_idle(self) -> bool:
        return not self._jobs

    async def run(
        self, work: Callable[[Job], T], short: bool = False, lane: Lane = Lane.READING
    ) -> T:
        """`short` work is tried on the event loop. If it proves long, it starts again elsewhere."""
        self.jobs_begun += 1
        if not short and self._jobs >= self._most_jobs:
            raise Busy(self._most_jobs)
        if short and not self._is_loading():
            job = LoopJob()
            try:
                with watched_by(job):
                    return work(job)
            except Outgrown:
                pass
        return await self.run_aside(work, lane)

    async def run_aside(self, work: Callable[[Job], T], lane: Lane = Lane.READING) -> T:
        """For a step of a short call or a stream, which a busy daemon does not refuse."""
        job = ThreadJob(self._turns, lane)
        self._jobs += 1
        try:
            # Cancelling this await also drops the job if it has not started.
            return await asyncio.wrap_future(self._threads.submit(job.do, work))
        finally:
            job.abandon()
            self._jobs -= 1
