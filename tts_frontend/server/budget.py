"""Limits on the work that a text causes, checked as that work grows."""

from tts_frontend.errors import FrontendError
from tts_frontend.progress import Work
from tts_frontend.wire import limits

_LIMITS = {
    Work.KANA: ("kana in the reading", limits.READING_KANA),
    Work.CHOICES: ("choices among readings", limits.CHOICES),
}


class Budget:
    """As much as `texts` of the longest texts may use. What is spent counts in `whole` too."""

    def __init__(self, texts: int = 1, of: str = "a text", whole: "Budget | None" = None) -> None:
        self._texts = texts
        self._of = of
        self._whole = whole
        self._spent: dict[Work, int] = {}

    def spend(self, work: Work, amount: int) -> None:
        what, limit = _LIMITS[work]
        limit *= self._texts
        spent = self._spent.get(work, 0) + amount
        if spent > limit:
            raise FrontendError(f"too many {what} of {self._of}: the limit is {limit:,}")
        if self._whole:
            self._whole.spend(work, amount)
        self._spent[work] = spent
