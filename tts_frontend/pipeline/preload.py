"""Does at start what would otherwise slow the first few thousand sentences."""

import gc
from functools import cache
from typing import Final

from tts_frontend.pipeline.walk import read_pieces
from tts_frontend.readers.japanese.choice import choose
from tts_frontend.readers.japanese.meanings import meaning_of
from tts_frontend.readers.japanese.plan import plans_of
from tts_frontend.resources import MODELS_DIR

#: The language's commonest words, each with an ending that makes MeCab tag it as in a sentence.
COMMON_WORDS_PATH: Final = MODELS_DIR / "japanese" / "common.txt"

_ONE_OF_EACH: Final = (
    "Satoさんは5月3日(金)の9:30にZorblatのmeetingで、二人にNHKの記事を3冊、¥300で送った!"
    "No.5は03-1234-5678から3km先の約1/4、8.5%の薔薇(ばら)です。"
)
_COMMON_NUMBERS: Final = "".join([
    f"{number}{counter}と"
    for counter, first, last in (("年", 1900, 2030), ("月", 1, 12), ("日", 1, 31), ("", 0, 100))
    for number in range(first, last + 1)
])  # fmt: skip


def load_tables() -> None:
    read_pieces(_ONE_OF_EACH)


@cache
def preload_readers() -> None:
    """Load every reader's tables, and work out the commonest words."""
    load_tables()
    common = COMMON_WORDS_PATH.read_text(encoding="utf-8").replace("\n", "") + _COMMON_NUMBERS
    pieces = read_pieces(common)
    for plan in plans_of([piece.word for piece in pieces if piece.word]):
        meaning_of(plan)
        if not plan.contenders:
            choose([plan], 0, scored=False)
    from tts_frontend.accent import preload_accent

    preload_accent(common, pieces)
    # So much loading has made a full collection due, which is better spent now than in a call.
    gc.collect()
