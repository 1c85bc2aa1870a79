"""From decisions to accent phrases: moras with their pitch, devoicing, pauses and rises."""

from collections.abc import Iterator, Sequence
from typing import Final

from tts_frontend.accent.breaths import breaths
from tts_frontend.accent.decisions import Decision, decide_phrases
from tts_frontend.accent.moras import SOUNDS
from tts_frontend.accent.network import Network
from tts_frontend.accent.sentences import Sentence, sentences
from tts_frontend.accent.unit import Unit
from tts_frontend.kernels import maker
from tts_frontend.pieces import LONGEST_PAUSE_MS, Piece
from tts_frontend.reading import AccentPhrase, Mora

_VOICELESS = frozenset(("k", "ky", "kw", "s", "sh", "t", "ty", "ch", "ts", "h", "hy", "f", "fy"))
_VOICELESS |= {"p", "py"}
_HIGH_VOWELS: Final = ("i", "u")
# Between like fricatives the vowel keeps its voice, or the two would run together: ススム.
_KEEP_VOICE: Final = {("s", "s"), ("s", "sh")} | {
    (first, second) for first in ("f", "h") for second in ("f", "h", "hy")
}
_POLITE: Final = ("です", "ます")
_QUESTION_ENDS: Final = ("ですか", "ますか", "ませんか", "でしたか", "ましたか")
_make_mora: Final = maker(Mora)
_make_phrase: Final = maker(AccentPhrase)


def phrases_of(text: str, pieces: Sequence[Piece], network: Network) -> list[AccentPhrase]:
    phrases: list[AccentPhrase] = []
    for sentence in sentences(text, pieces):
        _add_phrases(phrases, sentence, network)
    _add_asked_pauses(phrases, pieces)
    return phrases


def _add_phrases(phrases: list[AccentPhrase], sentence: Sentence, network: Network) -> None:
    """Append a sentence's phrases to those of the text so far."""
    first, units = len(phrases), sentence.units
    decisions = decide_phrases(units, network)
    tokens = iter(sentence.tokens)
    after_breath = breaths(decisions, network.longest_breath)
    for number, decision in enumerate(decisions):
        if not decision.length or number in after_breath:
            _add_pause(phrases, "、")
        if decision.length:
            # A ー with nothing before it has no sound to hold, so it is a silent beat.
            held = phrases[-1].moras[-1].vowel if phrases else "cl"
            phrases.append(_phrase(units, decision, tokens, held))
    _add_pause(phrases, sentence.ending)
    if sentence.ending == "。" and units and _asks(units):
        phrases[-1].question = True
    _devoice(phrases[first:])
    _devoice_polite_ending(phrases, units)


def _phrase(
    units: list[Unit], decision: Decision, tokens: Iterator[int], held: str
) -> AccentPhrase:
    nucleus, length, last = decision.nucleus, decision.length, units[decision.end - 1]
    if nucleus == length or not nucleus:
        # A fall after the last mora cannot be heard, so the dictionary tells it from flat.
        is_final = last.accent == len(last.moras) and (nucleus > 0 or last.accent == length)
        nucleus = length if is_final else 0
    moras: list[Mora] = []
    for at in range(decision.start, decision.end):
        for beat in units[at].moras:
            kana, consonant, vowel = SOUNDS[beat]
            held = vowel or held
            is_high = (not nucleus or len(moras) < nucleus) if moras else nucleus == 1
            moras.append(_make_mora(kana, consonant, held, is_high, False, next(tokens)))
    return _make_phrase(moras, nucleus, "", False, 0, decision.confidence)


def _add_asked_pauses(phrases: list[AccentPhrase], pieces: Sequence[Piece]) -> None:
    """Each goes to the last phrase that begins before it."""
    before = 0
    for token, piece in enumerate(pieces):
        if piece.pause_ms:
            while before < len(phrases) and phrases[before].moras[0].token <= token:
                before += 1
            if before:
                phrase = phrases[before - 1]
                phrase.pause_ms = min(phrase.pause_ms + piece.pause_ms, LONGEST_PAUSE_MS)
                phrase.pause = phrase.pause or "、"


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
