"""What a piece of work meets at its checkpoints: its limits, its turn and its cancellation."""

from collections.abc import Callable
from concurrent.futures import CancelledError
from time import monotonic, sleep
from typing import Final, TypeVar

from tts_frontend.progress import Work, watched_by
from tts_frontend.server.budget import call_budget
from tts_frontend.server.turns import OVERDUE_SECONDS, TURN_SECONDS, Lane, Seat, Turns

T = TypeVar("T")

_LOOP_SECONDS: Final = 0.015
# Python takes its lock from a thread only if that has held it unbroken. One that drops it for an
# instant, as numpy and file reads do, gets it back each time, and would starve the event loop.
_BETWEEN_RESTS_SECONDS: Final = {Lane.READING: TURN_SECONDS, Lane.SEARCH: 0.002}
_REST_SECONDS: Final = 0.00002

_clock: Final = monotonic


def _now() -> float:
    return _clock()


class Job:
    """Watches one piece of work through the checkpoints of every stage."""

    def __init__(self) -> None:
        self.budget = call_budget()

    def check(self) -> None:
        raise NotImplementedError

    def spend(self, work: Work, amount: int) -> None:
        self.budget.spend(work, amount)
        self.check()


class Outgrown(Exception):
    """Work that was tried on the event loop has proved long."""


class LoopJob(Job):
    def __init__(self) -> None:
        super().__init__()
        self._until = _now() + _LOOP_SECONDS

    def check(self) -> None:
        if _now() > self._until:
            raise Outgrown


class ThreadJob(Job):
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
        if _now() >= self._rest_at:
            sleep(_REST_SECONDS)
            self._rest_at = _now() + _BETWEEN_RESTS_SECONDS[self._seat.lane]
        # Compiled code never hands over the interpreter's lock, so `turns` must stay uncompiled.
        while not self._turns.may_go_on(self._seat) and not self._abandoned:
            self._seat.called.wait(OVERDUE_SECONDS)
        if self._abandoned:
            raise CancelledError

    def abandon(self) -> None:
        self._abandoned = True
        self._seat.called.set()
