"""Limits on the work that a call causes, checked as that work grows."""

from tts_frontend.errors import FrontendError
from tts_frontend.progress import Work
from tts_frontend.wire import limits

_NAMES = {
    Work.KANA: "kana in the reading",
    Work.CHOICES: "choices among readings",
    Work.UNKNOWN_WORDS: "unknown Latin words",
    Work.WORD_MATCHES: "places where a user word is tried",
    Work.WORD_CHARACTERS: "characters in a request's words",
    Work.READ_AGAIN: "characters read again for markup, hinted or ssml",
}


class Budget:
    """How much of each kind of work may be done for `of`. It is spent from `whole` too."""

    def __init__(self, most: dict[Work, int], of: str, whole: "Budget | None" = None) -> None:
        self._most = most
        self._of = of
        self._whole = whole
        self._spent: dict[Work, int] = {}

    def spend(self, work: Work, amount: int) -> None:
        spent = self._spent.get(work, 0) + amount
        if spent > (limit := self._most.get(work, spent)):
            raise FrontendError(f"too many {_NAMES[work]}: the limit is {limit:,} for {self._of}")
        if self._whole:
            self._whole.spend(work, amount)
        self._spent[work] = spent


def text_budget(length: int = limits.TEXT_CHARACTERS, whole: Budget | None = None) -> Budget:
    most = {
        Work.KANA: limits.READING_KANA,
        Work.CHOICES: limits.CHOICES,
        Work.UNKNOWN_WORDS: limits.UNKNOWN_WORDS,
        Work.WORD_MATCHES: limits.WORD_MATCHES,
        Work.WORD_CHARACTERS: limits.REQUEST_WORD_CHARACTERS,
        Work.READ_AGAIN: max(limits.READ_AGAIN_TIMES * length, limits.READ_AGAIN_CHARACTERS),
    }
    return Budget(most, "this text", whole)
