"""Katakana in the International Phonetic Alphabet."""

import re
from collections.abc import Iterable
from functools import cache

from tts_frontend.kana import MORA_PHONEMES, split_moras, to_katakana
from tts_frontend.yaml_tables import open_table


class Respelling:
    """Regular expressions, each with its replacement, applied in order."""

    def __init__(self, rules: Iterable[tuple[str, str]]) -> None:
        self._rules = [(re.compile(pattern), replacement) for pattern, replacement in rules]

    def apply(self, text: str) -> str:
        for pattern, replacement in self._rules:
            text = pattern.sub(replacement, text)
        return text


@cache
def _japanese() -> tuple[dict[str, str], Respelling]:
    with open_table("phones/ipa") as table:
        moras = {
            mora: "".join(table["phonemes"][phoneme] for phoneme in phonemes)
            for mora, phonemes in MORA_PHONEMES.items()
        }
        return moras | table["kana"], Respelling(table["respell"])


def kana_to_ipa(kana: str) -> str:
    """Broad IPA: シンブン gives ɕimbɯɴ. 、 becomes | and 。？！ become ‖; other characters stay."""
    moras, respelling = _japanese()
    ipa = "".join([moras.get(mora, mora) for mora in split_moras(to_katakana(kana))])
    return respelling.apply(ipa).strip(" ")
