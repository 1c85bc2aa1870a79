"""The style of the text around a word. 明日 is アシタ in a chat, and often アス in a novel."""

from enum import StrEnum
from typing import Final

from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of, hash_of_character

#: The log odds that a mark gives for literature against modern text, and for chat against prose.
LITERARY: Final = hash_of("literary")
CASUAL: Final = hash_of("casual")
#: The owner of those weights. With no mark, they are the log odds before any word is seen.
STYLE: Final = "style"
REACH: Final = 16

# In log odds. Most text is modern, so it takes more than even odds to be literature.
_LITERATURE: Final = 2.0
_NO_RUBY: Final = 0.0
_ALL_RUBY: Final = 3.0
_CLEARLY: Final = 3.0
_PUNCTUATION: Final = frozenset("「」『』!?…―")
_LITERARY: Final = hash_of(STYLE) + LITERARY
_CASUAL: Final = hash_of(STYLE) + CASUAL


class Register(StrEnum):
    LITERATURE = "literature"
    FORMAL = "formal"
    PLAIN = "plain"
    CHAT = "chat"


def literary_marks(plan: Plan) -> list[int]:
    """The word, and what speaks for one too rare to have been seen: its kind and its kanji."""
    is_sign = plan.foreign and plan.word.pos1 in ("記号", "補助記号", "空白")
    if is_sign and plan.surface not in _PUNCTUATION:
        return []  # a page of Markdown is no novel
    kanji = [hash_of_character(char) for char in plan.surface if plan.has_kanji and char > "ー"]
    return [plan.hash, plan.kind.hash, *kanji]


def _log_odds(plans: list[Plan], index: int) -> tuple[float, float]:
    literary, casual = WEIGHTS.get(_LITERARY), WEIGHTS.get(_CASUAL)
    for at in range(max(index - REACH, 0), min(index + REACH + 1, len(plans))):
        plan = plans[at]
        if not plan.weighed:
            plan.literary = WEIGHTS.add_up(_LITERARY, literary_marks(plan))
            plan.casual = WEIGHTS.get(_CASUAL + plan.hash)
            plan.weighed = True
        literary += plan.literary
        casual += plan.casual
    return literary, casual


def ruby_share(plans: list[Plan], index: int) -> float:
    """How far the habits of ruby hold here. By degrees, since a chat may look bookish."""
    literary, _ = _log_odds(plans, index)
    return min(max((literary - _NO_RUBY) / (_ALL_RUBY - _NO_RUBY), 0.0), 1.0)


def register_at(plans: list[Plan], index: int) -> Register:
    literary, casual = _log_odds(plans, index)
    if literary > _LITERATURE:
        return Register.LITERATURE
    if abs(casual) < _CLEARLY:
        return Register.PLAIN
    return Register.CHAT if casual > 0.0 else Register.FORMAL
