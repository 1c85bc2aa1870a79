"""The style of the text around a word. 明日 is アシタ in a chat, and often アス in a novel."""

from enum import StrEnum
from typing import Final

from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of

#: Each word's log odds for literature against modern text, and for chat against written prose.
LITERARY: Final = hash_of("literary")
CASUAL: Final = hash_of("casual")
#: The owner of the two log odds before any word is seen.
NO_WORD: Final = "no word"
REACH: Final = 16

# In log odds. Most text is modern, so it takes more than even odds to be literature.
_LITERATURE: Final = 1.5
_CLEARLY: Final = 3.0
_NO_WORD: Final = hash_of(NO_WORD)


class Register(StrEnum):
    LITERATURE = "literature"
    FORMAL = "formal"
    PLAIN = "plain"
    CHAT = "chat"


def register_at(plans: list[Plan], index: int) -> Register:
    literary, casual = WEIGHTS.get(_NO_WORD + LITERARY), WEIGHTS.get(_NO_WORD + CASUAL)
    for at in range(max(index - REACH, 0), min(index + REACH + 1, len(plans))):
        plan = plans[at]
        if not plan.weighed:
            plan.literary = WEIGHTS.get(plan.hash + LITERARY)
            plan.casual = WEIGHTS.get(plan.hash + CASUAL)
            plan.weighed = True
        literary += plan.literary
        casual += plan.casual
    if literary > _LITERATURE:
        return Register.LITERATURE
    if abs(casual) < _CLEARLY:
        return Register.PLAIN
    return Register.CHAT if casual > 0.0 else Register.FORMAL
