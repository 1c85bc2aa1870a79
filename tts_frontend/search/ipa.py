"""Katakana in the International Phonetic Alphabet."""

from functools import cache

from tts_frontend.kana import MORA_PHONEMES, split_moras, to_katakana
from tts_frontend.search.tables import Respelling, open_table


@cache
def _japanese() -> tuple[dict[str, str], Respelling]:
    with open_table("japanese") as table:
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
