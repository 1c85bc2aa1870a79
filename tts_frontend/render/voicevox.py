"""VOICEVOX's kana notation: `キョ'オワ、ハレ'デ_スカ？`."""

from tts_frontend.kana import PHONEMES_MORA
from tts_frontend.progress import checkpoint
from tts_frontend.reading import AccentPhrase, Mora

# Moras are spelled from their phonemes, because the parser rejects ー and would join a small kana
# to the mora before it. It has no フュ either, and would take it for two moras.
_SPELLING = PHONEMES_MORA | {("fy", vowel): PHONEMES_MORA["hy", vowel] for vowel in ("a", "u", "o")}


def render_voicevox(phrases: list[AccentPhrase]) -> str:
    written = []
    for phrase in phrases:
        checkpoint()
        moras = [_spell(mora) for mora in phrase.moras]
        # A flat phrase takes the mark after its last mora.
        moras.insert(phrase.nucleus or len(moras), "'")
        written += ["".join(moras) + "？" * phrase.question, "、" if phrase.pause else "/"]
    return "".join(written[:-1])


def _spell(mora: Mora) -> str:
    kana = _SPELLING[(mora.consonant, mora.vowel) if mora.consonant else (mora.vowel,)]
    return "_" + kana if mora.devoiced else kana
