"""Lists the commonest words, by wordfreq, for a new process to work out as it starts."""

from itertools import islice

import wordfreq

from tts_frontend.pipeline.preload import COMMON_WORDS_PATH
from tts_frontend.tagging.word import Features
from tts_frontend.training.japanese.inventory import Inventory

_WORDS = 12_000
_ENDINGS = {"連用形": "て", "未然形": "ない", "仮定形": "ば"}


def write_common_words(inventory: Inventory) -> None:
    known = (word for word in wordfreq.iter_wordlist("ja", "large") if word in inventory.entries)
    lines = [word + _ending(inventory.entries[word][0].features) for word in islice(known, _WORDS)]
    COMMON_WORDS_PATH.write_text("\n".join(lines) + "\n", encoding="utf-8")


def _ending(likeliest: Features) -> str:
    return (
        "を"
        if likeliest.pos1 == "名詞"
        else _ENDINGS.get(likeliest.conjugation_form[:3], "") + "。"
    )
