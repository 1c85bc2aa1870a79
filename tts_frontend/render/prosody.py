"""Prosody marks: `^` start, `$` end, `?` question, `_` pause, `#` phrase, `[` rise, `]` fall."""

from tts_frontend.progress import checkpoint
from tts_frontend.reading import AccentPhrase


def render_prosody(phrases: list[AccentPhrase]) -> str:
    """Marks on katakana, as jsut-label writes them: `^キョ]ーワ_ハ[レ]デスカ?$`."""
    marked = []
    for phrase in phrases:
        checkpoint()
        marks = _pitch_marks(phrase) or {1: "["}
        moras = (mora.kana + marks.get(place, "") for place, mora in enumerate(phrase.moras, 1))
        marked += ["".join(moras) + "?" * phrase.question, _separator(phrase)]
    return f"^{''.join(marked[:-1])}$" if phrases else ""


def render_prosody_phonemes(phrases: list[AccentPhrase]) -> str:
    """The tokens of ESPnet's `pyopenjtalk_prosody`, where `?` stands only in place of `$`."""
    if not phrases:
        return ""
    tokens = ["^"]
    for phrase in phrases:
        checkpoint()
        marks = _pitch_marks(phrase)
        for place, mora in enumerate(phrase.moras, 1):
            tokens += filter(None, (mora.consonant, mora.vowel, marks.get(place)))
        tokens.append(_separator(phrase))
    tokens[-1] = "?" if phrases[-1].question else "$"
    return " ".join(tokens)


def _pitch_marks(phrase: AccentPhrase) -> dict[int, str]:
    """The mark after each mora that has one. The last mora has none."""
    length = len(phrase.moras)
    marks = {1: "["} if length > 1 else {}
    if 0 < phrase.nucleus < length:
        marks[phrase.nucleus] = "]"
    return marks


def _separator(phrase: AccentPhrase) -> str:
    return "_" if phrase.pause else "#"
