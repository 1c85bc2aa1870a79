"""IPA with the pitch fall marked: `kʲoꜜːwa | haɾeꜜdesɯ`."""

from tts_frontend.ipa import kana_to_ipa
from tts_frontend.progress import checkpoint
from tts_frontend.reading import AccentPhrase


def render_ipa(phrases: list[AccentPhrase]) -> str:
    """Phrases are parted by a space, `|` is a pause and `‖` the end of a sentence."""
    written = []
    for phrase in phrases:
        checkpoint()
        gap = " | " if phrase.pause == "、" else " ‖ " if phrase.pause else " "
        written += [_transcribe(phrase) + "↗" * phrase.question, gap]
    return "".join(written[:-1])


def _transcribe(phrase: AccentPhrase) -> str:
    kana = [mora.kana for mora in phrase.moras]
    sounds = kana_to_ipa("".join(kana))
    if not phrase.nucleus:
        return sounds
    # ン and ッ change with the sound after them, but keep their length in letters.
    fall = len(kana_to_ipa("".join(kana[: phrase.nucleus])))
    return f"{sounds[:fall]}ꜜ{sounds[fall:]}"
