"""A two-state CRF: at each unit, a phrase has either not fallen yet or fallen.

So the best path has at most one fall a phrase, and a sum over paths gives how sure that fall is.
"""

from typing import Final, NamedTuple

from mypy_extensions import mypyc_attr

from tts_frontend.accent.combination import Duty
from tts_frontend.accent.unit import Boundary


class Move(NamedTuple):
    was_fallen: bool
    begins: bool
    falls: bool

    @property
    def is_fallen(self) -> bool:
        return self.falls or (self.was_fallen and not self.begins)

    def breaks(self, boundary: Boundary, duty: Duty) -> bool:
        if boundary is (Boundary.CONTINUES if self.begins else Boundary.BEGINS):
            return True
        broken = {
            Duty.NEVER: self.falls,
            Duty.IF_HIGH: not self.is_fallen,
            Duty.ALWAYS: not self.falls,
            Duty.STAYS_HIGH: self.is_fallen,
        }
        return broken.get(duty, False)


#: In the order of the fields of `Step`.
MOVES: Final = (
    Move(False, True, False),
    Move(True, True, False),
    Move(False, False, False),
    Move(False, True, True),
    Move(True, True, True),
    Move(False, False, True),
    Move(True, False, False),
)
#: The score of a move that breaks a limit. It is finite, so that a path always exists.
FORBIDDEN: Final = -60.0

#: An amount for the high state, and one for the fallen.
Pair = tuple[float, float]


@mypyc_attr(acyclic=True)
class Step:
    """The odds of each move at one unit, and what `decide` makes of them."""

    def __init__(self, odds: tuple[float, float, float, float, float, float, float, float]) -> None:
        self.begin_from_high: Final = odds[0]
        self.begin_from_fallen: Final = odds[1]
        self.stay_high: Final = odds[2]
        self.begin_and_fall_from_high: Final = odds[3]
        self.begin_and_fall_from_fallen: Final = odds[4]
        self.fall: Final = odds[5]
        self.stay_fallen: Final = odds[6]
        #: That a speaker who needs a breath takes it just before the unit.
        self.breath: Final = odds[7]
        self.begins = self.falls = False
        #: The chance of what `chance_of_falls` is asked about, if it falls here and if not.
        self.if_falling = 0.0
        self.if_level = 1.0
        #: The summed odds of the paths up to it, and on from it, by state and up to a factor.
        self.before: Pair = (0.0, 0.0)
        self.after: Pair = (0.0, 0.0)
        self._best_before: Pair = (0.0, 0.0)

    def onward(self, state: Pair, falling: float = 1.0, level: float = 1.0) -> Pair:
        """The summed odds after it, with the moves that fall and those that do not so weighted."""
        high, fallen = state
        dropped = high * (self.begin_and_fall_from_high + self.fall)
        dropped += fallen * self.begin_and_fall_from_fallen
        stayed = high * (self.begin_from_high + self.stay_high) + fallen * self.begin_from_fallen
        return level * stayed, falling * dropped + level * fallen * self.stay_fallen

    def best_onward(self, state: Pair) -> Pair:
        high, fallen = self._best_before = state
        stayed = max(
            high * max(self.begin_from_high, self.stay_high), fallen * self.begin_from_fallen
        )
        dropped = high * max(self.begin_and_fall_from_high, self.fall)
        return stayed, max(dropped, fallen * max(self.begin_and_fall_from_fallen, self.stay_fallen))

    def backward(self, state: Pair) -> Pair:
        high, fallen = state
        return (
            high * (self.begin_from_high + self.stay_high)
            + fallen * (self.begin_and_fall_from_high + self.fall),
            high * self.begin_from_fallen
            + fallen * (self.begin_and_fall_from_fallen + self.stay_fallen),
        )

    def take_best_move(self, is_fallen: bool) -> bool:
        """Into that state. Gives whether it came from the fallen one."""
        high, fallen = self._best_before
        if is_fallen:
            from_high = high * max(self.begin_and_fall_from_high, self.fall)
            from_fallen = fallen * max(self.begin_and_fall_from_fallen, self.stay_fallen)
            if from_fallen > from_high:
                self.begins = self.falls = self.begin_and_fall_from_fallen > self.stay_fallen
                return True
            self.begins, self.falls = self.begin_and_fall_from_high > self.fall, True
            return False
        from_fallen = fallen * self.begin_from_fallen
        was_fallen = from_fallen > high * max(self.begin_from_high, self.stay_high)
        self.begins = was_fallen or self.begin_from_high > self.stay_high
        return was_fallen


def decide(steps: list[Step]) -> None:
    """Fills in the best path, and the sums on both sides of each step."""
    summed: Pair = (1.0, 0.0)
    best: Pair = (1.0, 0.0)
    for step in steps:
        step.before = summed
        summed, best = _scaled(step.onward(summed)), _scaled(step.best_onward(best))
    is_fallen = best[1] > best[0]
    summed = (1.0, 1.0)
    for step in reversed(steps):
        step.after = summed
        summed = _scaled(step.backward(summed))
        is_fallen = step.take_best_move(is_fallen)


def chance_of_falls(steps: list[Step], start: int, end: int) -> float:
    """The probability of an event over some steps, each of which holds its own share of it."""
    wanted = anything = steps[start].before
    for at in range(start, end):
        step = steps[at]
        wanted, anything = (
            step.onward(wanted, step.if_falling, step.if_level),
            step.onward(anything),
        )
        total = anything[0] + anything[1]
        wanted, anything = (wanted[0] / total, wanted[1] / total), _scaled(anything)
    high, fallen = steps[end - 1].after
    return (wanted[0] * high + wanted[1] * fallen) / (anything[0] * high + anything[1] * fallen)


def _scaled(state: Pair) -> Pair:
    total = state[0] + state[1]
    return state[0] / total, state[1] / total
