"""Keeps long work off the event loop, so that short calls and health checks get through."""

import asyncio
from collections.abc import Callable
from concurrent.futures import CancelledError, ThreadPoolExecutor
from time import monotonic, sleep
from typing import TypeVar

import grpc

from tts_frontend.progress import Work, watched_by
from tts_frontend.server.budget import call_budget
from tts_frontend.server.refusal import Refusal
from tts_frontend.server.turns import OVERDUE_SECONDS, Lane, Seat, Turns

T = TypeVar("T")

#: Text up to this long is tried on the event loop: a thread would cost more than most readings.
SHORT_TEXT = 300

_LOOP_SECONDS = 0.015
# Python takes its lock from a thread only if that has held it unbroken. One that drops it for an
# instant, as numpy and file reads do, gets it back each time, and would starve the event loop.
_BETWEEN_RESTS_SECONDS = 0.002
_REST_SECONDS = 0.00002
# For short work that has to leave the event loop while long calls have all their threads.
_SPARE_THREADS = 8


class Busy(Refusal):
    """Unlike other refusals, this one passes by itself."""

    def __init__(self, jobs: int) -> None:
        message = f"the daemon is busy with {jobs} long calls; try again later"
        super().__init__(grpc.StatusCode.RESOURCE_EXHAUSTED, message)


class Job:
    """Watches one piece of work through the checkpoints of every stage."""

    def __init__(self) -> None:
        self.budget = call_budget()

    def check(self) -> None:
        raise NotImplementedError

    def spend(self, work: Work, amount: int) -> None:
        self.budget.spend(work, amount)
        self.check()


class _Outgrown(Exception):
    pass


class _LoopJob(Job):
    def __init__(self) -> None:
        super().__init__()
        self._until = monotonic() + _LOOP_SECONDS

    def check(self) -> None:
        if monotonic() > self._until:
            raise _Outgrown


class _ThreadJob(Job):
    def __init__(self, turns: Turns, lane: Lane) -> None:
        super().__init__()
        self._turns = turns
        self._seat = Seat(lane)
        self._abandoned = False
        self._rest_at = 0.0

    def do(self, work: Callable[[Job], T]) -> T:
        self._turns.join(self._seat)
        try:
            self.check()
            with watched_by(self):
                return work(self)
        finally:
            self._turns.leave(self._seat)

    def check(self) -> None:
        """Waits for its turn, and ends the work if the call is cancelled or past its deadline."""
        if monotonic() >= self._rest_at:
            sleep(_REST_SECONDS)
            while not self._turns.may_go_on(self._seat) and not self._abandoned:
                self._seat.called.wait(OVERDUE_SECONDS)
            self._rest_at = monotonic() + _BETWEEN_RESTS_SECONDS
        if self._abandoned:
            raise CancelledError

    def abandon(self) -> None:
        self._abandoned = True
        self._seat.called.set()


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
            job = _LoopJob()
            try:
                with watched_by(job):
                    return work(job)
            except _Outgrown:
                pass
        return await self.run_aside(work, lane)

    async def run_aside(self, work: Callable[[Job], T], lane: Lane = Lane.READING) -> T:
        """For a step of a short call or a stream, which a busy daemon does not refuse."""
        job = _ThreadJob(self._turns, lane)
        self._jobs += 1
        try:
            # Cancelling this await also drops the job if it has not started.
            return await asyncio.wrap_future(self._threads.submit(job.do, work))
        finally:
            job.abandon()
            self._jobs -= 1
