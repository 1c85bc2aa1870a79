"""Limits on the work that a call causes, checked as that work grows."""

from typing import Final

from tts_frontend.errors import FrontendError
from tts_frontend.progress import Work
from tts_frontend.wire import limits

_NAMES: Final[dict[Work, str]] = {
    Work.KANA: "kana in the reading",
    Work.CHOICES: "choices among readings",
    Work.UNKNOWN_LETTERS: "letters in unknown Latin words",
    Work.WORD_MATCHES: "places where a user word is tried",
    Work.WORD_CHARACTERS: "characters in a request's words",
    Work.READ_AGAIN: "characters read again for markup, ligatures, hinted or ssml",
}
_ONE_TEXT: Final[dict[Work, int]] = {
    Work.KANA: limits.READING_KANA,
    Work.CHOICES: limits.CHOICES,
    Work.UNKNOWN_LETTERS: limits.UNKNOWN_LETTERS,
    Work.WORD_MATCHES: limits.WORD_MATCHES,
    Work.READ_AGAIN: limits.READ_AGAIN_CHARACTERS,
}
#: What one of each kind costs, fitted to the processor time of the texts in `benchmarks/costly`.
#: 10,000 characters of prose are about 73,000 steps.
STEPS: Final[dict[Work, int]] = {
    Work.READ_AGAIN: 3,
    Work.KANA: 4,
    Work.WORD_MATCHES: 6,
    Work.RULE_TRIES: 11,
    Work.RECUTS: 16,
    Work.MARKED_READINGS: 20,
    Work.KANJI_NUMERALS: 25,
    Work.CHOICES: 26,
    Work.LATIN_PIECES: 28,
    Work.RUBY_TRIES: 40,
    Work.UNKNOWN_LETTERS: 120,
}


class Budget:
    """How much of each kind of work may be done for `of`, and how many `steps` in all.

    It is spent from `whole` too.
    """

    def __init__(
        self,
        most: dict[Work, int],
        of: str,
        whole: "Budget | None" = None,
        steps: int | None = None,
    ) -> None:
        self._most: Final = most
        self._of: Final = of
        self._whole: Final = whole
        self._most_steps: Final = steps
        self._spent: Final[dict[Work, int]] = {}
        self._steps = 0

    def spend(self, work: Work, amount: int) -> None:
        spent = self._spent.get(work, 0) + amount
        if spent > (limit := self._most.get(work, spent)):
            raise FrontendError(f"too many {_NAMES[work]}: the limit is {limit:,} for {self._of}")
        self._steps += amount * STEPS.get(work, 0)
        if self._most_steps is not None and self._steps > self._most_steps:
            raise FrontendError(
                f"too many steps of work in all: the limit is {self._most_steps:,} for {self._of}; "
                "send it in parts, or ask for fewer formats or rule sets"
            )
        if self._whole is not None:
            self._whole.spend(work, amount)
        self._spent[work] = spent


def text_budget(length: int, steps: int, whole: Budget | None = None) -> Budget:
    most = _most_for(length) if length > limits.WORK_CHARACTERS else _SHORT_TEXT
    return Budget(most, "this text", whole, _in_proportion(steps, length))


def call_budget() -> Budget:
    """For a call that is not the reading of one text. It has no limit on the sum of its work."""
    return Budget(_most_for(limits.TEXT_CHARACTERS), "this text")


def _most_for(length: int) -> dict[Work, int]:
    most = {work: _in_proportion(limit, length) for work, limit in _ONE_TEXT.items()}
    most[Work.WORD_CHARACTERS] = limits.REQUEST_WORD_CHARACTERS
    return most


def _in_proportion(limit: int, length: int) -> int:
    usual: int = limits.WORK_CHARACTERS
    return limit * max(length, usual) // usual


_SHORT_TEXT: Final = _most_for(limits.WORK_CHARACTERS)
