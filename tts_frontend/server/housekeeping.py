"""Frees a worker's memory at times when that holds up no call.

A full garbage collection walks every cached word, and stops all threads for tenths of a second.
Python starts one whenever a long call has made many objects, though nearly none is garbage.
"""

import asyncio
import ctypes
import gc
import sys
from collections.abc import Callable
from contextlib import suppress
from time import monotonic

from tts_frontend.server.call_log import CallLog
from tts_frontend.server.scheduler import Scheduler

_NEVER = 2**31 - 1
_LOOK_SECONDS = 1.0
_QUIET_SECONDS = 10.0
# Growth since the last collection, in Python's blocks of about 100 bytes.
_WORTH_COLLECTING = 200_000
_MUST_COLLECT = 4_000_000
# glibc's names for mallopt's parameters.
_M_MMAP_THRESHOLD, _M_ARENA_MAX = -3, -8
_OWN_MAPPING_BYTES = 1 << 20


def share_freed_memory() -> None:
    """glibc keeps what each thread frees for that thread, and long calls have a thread each."""
    with suppress(AttributeError, OSError):
        mallopt = ctypes.CDLL(None).mallopt
        mallopt(_M_ARENA_MAX, 1)
        mallopt(_M_MMAP_THRESHOLD, _OWN_MAPPING_BYTES)


def _return_freed_memory() -> None:
    with suppress(AttributeError, OSError):
        ctypes.CDLL(None).malloc_trim(0)


class Collector:
    """Collects when the worker is quiet, or else only when it has grown a great deal."""

    def __init__(self, blocks: Callable[[], int] = sys.getallocatedblocks) -> None:
        self._blocks = blocks
        self._least = blocks()

    def collect_if_due(self, is_idle: bool, quiet_seconds: float) -> bool:
        """While long calls run, their own objects count as growth, so twice as much is allowed."""
        grown = self._blocks() - self._least
        is_quiet = is_idle and quiet_seconds >= _QUIET_SECONDS
        if grown < (_WORTH_COLLECTING if is_quiet else _MUST_COLLECT * (1 if is_idle else 2)):
            self._least += min(grown, 0)
            return False
        gc.collect()
        self._least = self._blocks()
        return True


async def keep_house(calls: CallLog, scheduler: Scheduler) -> None:
    young, older, _ = gc.get_threshold()
    gc.set_threshold(young, older, _NEVER)
    collector, seen, since = Collector(), 0, monotonic()
    while True:
        await asyncio.sleep(_LOOK_SECONDS)
        if seen != calls.calls_begun + scheduler.jobs_begun or not scheduler.is_idle():
            seen, since = calls.calls_begun + scheduler.jobs_begun, monotonic()
            _return_freed_memory()
        # A refusal leaves a young cycle, which may hold a large request.
        gc.collect(1)
        collector.collect_if_due(scheduler.is_idle(), monotonic() - since)
