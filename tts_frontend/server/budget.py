"""Limits on the work that a call causes, checked as that work grows."""

from tts_frontend.errors import FrontendError
from tts_frontend.progress import Work
from tts_frontend.wire import limits

_NAMES = {
    Work.KANA: "kana in the reading",
    Work.CHOICES: "choices among readings",
    Work.UNKNOWN_LETTERS: "letters in unknown Latin words",
    Work.WORD_MATCHES: "places where a user word is tried",
    Work.WORD_CHARACTERS: "characters in a request's words",
    Work.READ_AGAIN: "characters read again for markup, ligatures, hinted or ssml",
}
_ONE_TEXT = {
    Work.KANA: limits.READING_KANA,
    Work.CHOICES: limits.CHOICES,
    Work.UNKNOWN_LETTERS: limits.UNKNOWN_LETTERS,
    Work.WORD_MATCHES: limits.WORD_MATCHES,
    Work.READ_AGAIN: limits.READ_AGAIN_CHARACTERS,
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
    length = max(length, limits.WORK_CHARACTERS)
    most = {work: limit * length // limits.WORK_CHARACTERS for work, limit in _ONE_TEXT.items()}
    most[Work.WORD_CHARACTERS] = limits.REQUEST_WORD_CHARACTERS
    return Budget(most, "this text", whole)
