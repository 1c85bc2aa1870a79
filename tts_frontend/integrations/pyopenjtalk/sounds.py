"""Keeps a pronunciation to the moras that all of pyopenjtalk's callers know."""

from collections.abc import Callable, Sequence

from tts_frontend.kana import MORA_PHONEMES, PHONEMES_MORA, split_moras

DEVOICED = "’"
Respell = Callable[[str], list[str]]

# Labels count no further, and VOICEVOX drops the moras beyond.
_LONGEST_PHRASE = 48

# Style-Bert-VITS2 raises on these, but for ty, which GPT-SoVITS has no symbol for.
_STAND_INS = {
    "フャ": "ヒャ", "フュ": "ヒュ", "フョ": "ヒョ", "テャ": "チャ", "テュ": "チュ", "テョ": "チョ",
    "クァ": "クア", "クィ": "クイ", "クゥ": "ク", "クェ": "クエ", "クォ": "クオ",
    "グァ": "グア", "グィ": "グイ", "グゥ": "グ", "グェ": "グエ", "グォ": "グオ", "デェ": "デ",
}  # fmt: skip
# The usual spelling has no lone small kana, which a caller might join to the mora before.
_KNOWN = {
    mora: split_moras(_STAND_INS.get(usual := PHONEMES_MORA[phonemes], usual))
    for mora, phonemes in MORA_PHONEMES.items()
}


def known_moras(mora: str) -> list[str]:
    """One mora, or two for the likes of クァ."""
    return _KNOWN.get(mora) or [mora]


def respeller(moras: Sequence[str]) -> Respell:
    """`known_moras`, unless that would make the phrase too long."""
    is_short = sum(len(known_moras(mora)) for mora in moras) <= _LONGEST_PHRASE
    return known_moras if is_short else _single_mora


def _single_mora(mora: str) -> list[str]:
    """クァ gives カ."""
    known = known_moras(mora)
    if len(known) == 1:
        return known
    return [PHONEMES_MORA[MORA_PHONEMES[known[0]][0], *MORA_PHONEMES[known[1]]]]


def known_spelling(kana: str) -> str:
    return "".join([known for mora in split_moras(kana) for known in known_moras(mora)])
