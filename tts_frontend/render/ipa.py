"""IPA with the pitch fall marked: `kʲoꜜːwa | haɾeꜜdesɯ`."""

from typing import Final

from tts_frontend.ipa import kana_to_ipa
from tts_frontend.progress import checkpoint
from tts_frontend.reading import AccentPhrase

_PHRASES_AT_ONCE: Final = 200


def render_ipa(phrases: list[AccentPhrase]) -> str:
    """Phrases are parted by a space, `|` is a pause and `‖` the end of a sentence."""
    written: list[str] = []
    for start in range(0, len(phrases), _PHRASES_AT_ONCE):
        block = phrases[start : start + _PHRASES_AT_ONCE]
        for phrase, sounds in zip(block, _transcribe(block), strict=True):
            gap = " | " if phrase.pause == "、" else " ‖ " if phrase.pause else " "
            written += [sounds + "↗" * phrase.question, gap]
    return "".join(written[:-1])


def _transcribe(phrases: list[AccentPhrase]) -> list[str]:
    wholes: list[str] = []
    heads: list[str] = []
    for phrase in phrases:
        checkpoint()
        kana = [mora.kana for mora in phrase.moras]
        wholes.append("".join(kana))
        heads.append("".join(kana[: phrase.nucleus]))
    # ン and ッ change with the sound after them, but keep their length in letters.
    return [
        f"{whole[: len(head)]}ꜜ{whole[len(head) :]}" if head else whole
        for whole, head in zip(_each_in_ipa(wholes), _each_in_ipa(heads), strict=True)
    ]


def _each_in_ipa(readings: list[str]) -> list[str]:
    return kana_to_ipa("\n".join(readings)).split("\n")
