"""Who runs next, on clocks that the test moves."""

import pytest

from tts_frontend.server.turns import NEW_SECONDS, OVERDUE_SECONDS, TURN_SECONDS, Lane, Seat, Turns


class Room:
    def __init__(self):
        self.now = 0.0
        self.seats, self.used = {}, {}
        self._asking = ""
        self.turns = Turns(lambda: self.now, lambda: self.used[self._asking])

    def join(self, name, lane=Lane.READING, is_long=False):
        self.seats[name], self.used[name], self._asking = Seat(lane), 0.0, name
        self.turns.join(self.seats[name])
        if is_long:
            self.used[name] = NEW_SECONDS
            self.asks(name)

    def asks(self, name):
        self._asking = name
        return self.turns.may_go_on(self.seats[name])

    def run(self, turns):
        """The names of those who get the next turns."""
        names = []
        for _ in range(turns):
            names += [name for name, seat in self.seats.items() if seat is self.turns.holder]
            self.now += 1.5 * TURN_SECONDS
            self.asks(names[-1])
        return names


@pytest.fixture
def room():
    return Room()


def test_one_call_runs_at_a_time(room):
    room.join("first")
    room.join("second")
    assert (room.asks("first"), room.asks("second")) == (True, False)
    assert room.run(4) == ["first", "second"] * 2


def test_reading_is_never_stuck_behind_searches(room):
    for number in range(20):
        room.join(f"search {number}", Lane.SEARCH, is_long=True)
    room.join("reading", is_long=True)
    assert room.run(6) == ["search 0", "reading"] * 3


def test_long_calls_wait_in_line_but_a_new_one_does_not(room):
    for name in "abcd":
        room.join(name, is_long=True)
    assert set(room.run(8)) == {"a", "b"}
    room.join("new")
    assert "new" in room.run(3)
    room.turns.leave(room.seats["a"])
    assert set(room.run(8)) == {"b", "c", "new"}


def test_a_call_that_is_blocked_is_passed_over_until_it_asks_again(room):
    room.join("blocked")
    room.join("other")
    assert not room.asks("other")
    room.now += OVERDUE_SECONDS
    assert room.asks("other")
    assert set(room.run(3)) == {"other"}
    assert not room.asks("blocked")
    assert "blocked" in room.run(2)
