"""Decides which long call runs now.

Each has a thread, but one runs at a time: more would add no throughput, and each would compete
with the event loop for the interpreter. New calls take turns with all others. Once a call has
proved long, it waits for the older ones of its lane, so few hold much memory at once.
"""

import threading
from collections.abc import Callable
from enum import Enum, auto
from time import monotonic, thread_time

TURN_SECONDS = 0.01
#: A call is new until it has used this much processor time.
NEW_SECONDS = 0.1
#: A call that has not given up its turn by then waits for a disk or a lock, and is passed over.
OVERDUE_SECONDS = 0.25


class Lane(Enum):
    READING = auto()
    SEARCH = auto()


# The second place lets other reading pass one slow batch.
_LONG_AT_ONCE = {Lane.READING: 2, Lane.SEARCH: 1}


class Seat:
    """One call's place."""

    def __init__(self, lane: Lane) -> None:
        self.lane = lane
        self.is_new = True
        self.new_until = 0.0
        self.waiting_since = 0.0
        self.called = threading.Event()


class Turns:
    """Each seat is handled from its own call's thread."""

    def __init__(
        self,
        clock: Callable[[], float] = monotonic,
        thread_clock: Callable[[], float] = thread_time,
    ) -> None:
        self._clock = clock
        self._thread_clock = thread_clock
        self._lock = threading.Lock()
        self._seats: list[Seat] = []
        self._passed_over: set[Seat] = set()
        self._began = 0.0
        self.holder: Seat | None = None

    def join(self, seat: Seat) -> None:
        with self._lock:
            seat.waiting_since = self._clock()
            seat.new_until = self._thread_clock() + NEW_SECONDS
            self._seats.append(seat)
            if self.holder is None:
                self._pass_on()

    def leave(self, seat: Seat) -> None:
        with self._lock:
            self._seats.remove(seat)
            self._passed_over.discard(seat)
            if self.holder is seat:
                self._pass_on()

    def may_go_on(self, seat: Seat) -> bool:
        """Whether it is this call's turn. If that has run out, the next call gets one."""
        if self.holder is seat and self._clock() - self._began < TURN_SECONDS:
            return True
        with self._lock:
            seat.called.clear()
            seat.is_new = self._thread_clock() < seat.new_until
            self._passed_over.discard(seat)
            holder = self.holder
            is_its_own = holder is None or holder is seat
            held = self._clock() - self._began
            if holder is None or held >= (TURN_SECONDS if is_its_own else OVERDUE_SECONDS):
                if holder and not is_its_own:
                    self._passed_over.add(holder)
                self._pass_on()
            return self.holder is seat

    def _pass_on(self) -> None:
        now = self._clock()
        if self.holder:
            self.holder.waiting_since = now
        ready = [seat for seat in self._seats if seat not in self._passed_over]
        due = [seat for seat in ready if seat.is_new]
        for lane, places in _LONG_AT_ONCE.items():
            due += [seat for seat in ready if seat.lane is lane and not seat.is_new][:places]
        self.holder = min(due, key=lambda seat: seat.waiting_since, default=None)
        self._began = now
        if self.holder:
            self.holder.called.set()
