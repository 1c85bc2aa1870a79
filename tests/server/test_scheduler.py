import asyncio
import gc
import threading

import pytest

from tests.daemon import PATIENCE
from tts_frontend.progress import checkpoint
from tts_frontend.server.housekeeping import Collector
from tts_frontend.server.scheduler import Busy, Scheduler
from tts_frontend.server.turns import Lane


def is_on_the_loop(_=None):
    return threading.current_thread() is threading.main_thread()


def endless(begun, ended):
    def work(_):
        begun.release()
        try:
            while True:
                checkpoint()
        finally:
            ended.release()

    return work


def test_short_work_that_proves_long_leaves_the_event_loop():
    def work(_):
        while is_on_the_loop():
            checkpoint()
        return "done"

    assert asyncio.run(Scheduler(1).run(work, short=True)) == "done"


def test_short_work_waits_for_loading_elsewhere():
    assert not asyncio.run(Scheduler(1, is_loading=lambda: True).run(is_on_the_loop, short=True))
    assert asyncio.run(Scheduler(1).run(is_on_the_loop, short=True))


def test_endless_searches_let_reading_pass_and_end_when_cancelled():
    begun, ended = threading.Semaphore(0), threading.Semaphore(0)

    async def scenario():
        scheduler = Scheduler(5)

        async def start():
            call = asyncio.create_task(scheduler.run(endless(begun, ended), lane=Lane.SEARCH))
            assert await asyncio.to_thread(begun.acquire, timeout=PATIENCE)
            return call

        calls = [await start() for _ in range(4)]
        try:
            assert await scheduler.run(lambda _: "read") == "read"
            calls.append(await start())
            with pytest.raises(Busy):
                await scheduler.run(lambda _: "read")
            assert await scheduler.run_aside(lambda _: "a step") == "a step"
        finally:
            for call in calls:
                call.cancel()
            await asyncio.wait(calls)

    asyncio.run(scenario())
    assert all(ended.acquire(timeout=PATIENCE) for _ in range(5))


@pytest.mark.parametrize(
    ("grown", "is_idle", "quiet_seconds", "collects"),
    [
        (1_000, True, 60, False),
        (500_000, True, 60, True),
        (500_000, True, 1, False),
        (5_000_000, True, 0, True),
        (5_000_000, False, 0, False),
        (9_000_000, False, 0, True),
    ],
)
def test_garbage_waits_for_a_quiet_time(monkeypatch, grown, is_idle, quiet_seconds, collects):
    done = []
    monkeypatch.setattr(gc, "collect", lambda: done.append(True))
    Collector(iter([0, grown, grown]).__next__).collect_if_due(is_idle, quiet_seconds)
    assert bool(done) == collects
