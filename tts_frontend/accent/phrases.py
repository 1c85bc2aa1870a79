"""From decisions to accent phrases: moras with their pitch, devoicing, pauses and rises."""

from collections.abc import Callable, Sequence

from tts_frontend.accent.moras import SOUNDS
from tts_frontend.accent.network import Decisions
from tts_frontend.accent.sentences import Sentence, sentences
from tts_frontend.accent.unit import Unit
from tts_frontend.pieces import Piece
from tts_frontend.reading import AccentPhrase, Mora

#: Positions in a full-context label stop at 49.
LONGEST_PHRASE = 48

_VOICELESS = frozenset(("k", "ky", "kw", "s", "sh", "t", "ty", "ch", "ts", "h", "hy", "f", "fy"))
_VOICELESS |= {"p", "py"}
_HIGH_VOWELS = ("i", "u")
# Between like fricatives the vowel keeps its voice, or the two would run together: ススム.
_KEEP_VOICE = {("s", "s"), ("s", "sh")} | {
    (first, second) for first in ("f", "h") for second in ("f", "h", "hy")
}
_POLITE = ("です", "ます")
_QUESTION_ENDS = ("ですか", "ますか", "ませんか", "でしたか", "ましたか")

Decider = Callable[[list[Unit]], Decisions]


def phrases_of(text: str, pieces: Sequence[Piece], decide: Decider) -> list[AccentPhrase]:
    phrases: list[AccentPhrase] = []
    for sentence in sentences(text, pieces):
        _add_phrases(phrases, sentence, decide(sentence.units))
    return phrases


def _add_phrases(phrases: list[AccentPhrase], sentence: Sentence, decisions: Decisions) -> None:
    """Append a sentence's phrases to those of the text so far."""
    first = len(phrases)
    moras: list[Mora] = []
    nucleus = 0
    last: Unit | None = None
    # A ー with nothing before it has no sound to hold, so it is a silent beat.
    held = phrases[-1].moras[-1].vowel if phrases else "cl"
    for unit, token, (begins, fall) in zip(sentence.units, sentence.tokens, decisions, strict=True):
        if last and (begins or len(moras) + len(unit.moras) > LONGEST_PHRASE):
            phrases.append(_close(moras, nucleus, last))
            moras, nucleus, last = [], 0, None
        if not unit.moras:
            _add_pause(phrases, "、")
            continue
        if fall:
            nucleus = len(moras) + fall
        for beat in unit.moras:
            kana, consonant, vowel = SOUNDS[beat]
            held = vowel or held
            moras.append(Mora(kana, consonant, held, True, False, token))
        last = unit
    if last:
        phrases.append(_close(moras, nucleus, last))
    _add_pause(phrases, sentence.ending)
    if sentence.ending == "。" and last and _asks(sentence.units):
        phrases[-1].question = True
    _devoice(phrases[first:])
    _devoice_polite_ending(phrases, sentence.units)


def _close(moras: list[Mora], nucleus: int, last: Unit) -> AccentPhrase:
    length = len(moras)
    if nucleus == length or not nucleus:
        # A fall after the last mora cannot be heard, so the dictionary tells it from flat.
        final = last.accent == len(last.moras) and (nucleus or last.accent == length)
        nucleus = length if final else 0
    else:
        for mora in moras[nucleus:]:
            mora.high = False
    moras[0].high = nucleus == 1
    return AccentPhrase(moras, nucleus, "", False)


def _add_pause(phrases: list[AccentPhrase], mark: str) -> None:
    """Of several marks in a row, a question wins, then the first that ends a sentence."""
    if phrases and mark and (mark == "？" or phrases[-1].pause in ("", "、")):
        phrases[-1].pause = mark
        phrases[-1].question |= mark == "？"


def _asks(units: list[Unit]) -> bool:
    """Formal writing ends a question with 。. そうですか only acknowledges."""
    if units[-1].spelling != "か":
        return False
    end = "".join([unit.spelling for unit in units[-6:]])
    return end.endswith(_QUESTION_ENDS) and not end.endswith(("そうですか", "そうでしたか"))


def _devoice(phrases: list[AccentPhrase]) -> None:
    """i and u lose their voice between voiceless consonants, but not at a fall or twice running."""
    open_mora = None
    for phrase in phrases:
        moras = phrase.moras
        stressed = moras[phrase.nucleus - 1] if 0 < phrase.nucleus < len(moras) else None
        for mora in moras:
            if mora.consonant not in _VOICELESS:
                open_mora = None
            elif open_mora and (open_mora.consonant, mora.consonant) not in _KEEP_VOICE:
                open_mora.devoiced = True
                open_mora = None
            else:
                open_mora = mora if mora.vowel in _HIGH_VOWELS and mora is not stressed else None
        if phrase.pause:
            open_mora = None


def _devoice_polite_ending(phrases: list[AccentPhrase], units: list[Unit]) -> None:
    """The ス of です and ます at the end, unless it has to carry a rise."""
    if units and units[-1].spelling in _POLITE and units[-1].kana.endswith("ス"):
        phrases[-1].moras[-1].devoiced = not phrases[-1].question
