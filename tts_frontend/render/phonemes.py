"""Open JTalk phonemes: `ky o o w a pau h a r e d e s U`."""

from tts_frontend.progress import checkpoint
from tts_frontend.reading import AccentPhrase, Mora


def mora_phonemes(mora: Mora) -> list[str]:
    """A devoiced vowel is written as a capital."""
    vowel = mora.vowel.upper() if mora.devoiced else mora.vowel
    return [mora.consonant, vowel] if mora.consonant else [vowel]


def render_phonemes(phrases: list[AccentPhrase]) -> str:
    phonemes: list[str] = []
    for phrase in phrases:
        checkpoint()
        for mora in phrase.moras:
            phonemes += mora_phonemes(mora)
        if phrase.pause and phrase is not phrases[-1]:
            phonemes.append("pau")
    return " ".join(phonemes)
