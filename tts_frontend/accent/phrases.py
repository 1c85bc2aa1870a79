"""From decisions to accent phrases: moras with their pitch, devoicing, pauses and rises."""

from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.accent.breaths import breaths
from tts_frontend.accent.decisions import Decision, decide_phrases
from tts_frontend.accent.moras import Sound, sound_of
from tts_frontend.accent.network import Network
from tts_frontend.accent.sentences import Sentence, sentences
from tts_frontend.accent.unit import Unit
from tts_frontend.kernels import maker
from tts_frontend.pieces import LONGEST_PAUSE_MS, Piece
from tts_frontend.reading import AccentPhrase, Mora

_POLITE: Final = ("です", "ます")
_QUESTION_ENDS: Final = ("ですか", "ますか", "ませんか", "でしたか", "ましたか")
_make_mora: Final = maker(Mora)
_make_phrase: Final = maker(AccentPhrase)


def phrases_of(text: str, pieces: list[Piece], network: Network) -> list[AccentPhrase]:
    phrases: list[AccentPhrase] = []
    for sentence in sentences(text, pieces):
        _add_phrases(phrases, sentence, network)
    _add_asked_pauses(phrases, pieces)
    return phrases


def _add_phrases(phrases: list[AccentPhrase], sentence: Sentence, network: Network) -> None:
    """Append a sentence's phrases to those of the text so far."""
    units = sentence.units
    decisions = decide_phrases(units, network)
    after_breath = breaths(decisions, network.longest_breath)
    # A ー with nothing before it has no sound to hold, so it is a silent beat.
    voice = _Voice(sentence, phrases[-1].moras[-1].vowel if phrases else "cl")
    for number, decision in enumerate(decisions):
        if not decision.length or (after_breath and number in after_breath):
            _add_pause(phrases, "、")
            voice.pause()
        if decision.length:
            phrases.append(voice.say(decision))
    _add_pause(phrases, sentence.ending)
    if sentence.ending == "。" and units and _asks(units):
        phrases[-1].question = True
    _devoice_polite_ending(phrases, units)


@mypyc_attr(acyclic=True)
class _Voice:
    """Says a sentence's phrases in turn.

    i and u lose their voice between voiceless consonants, but not at a fall or twice running.
    """

    def __init__(self, sentence: Sentence, held: str) -> None:
        self._units: Final = sentence.units
        self._tokens: Final = sentence.tokens
        self._said = 0
        self._held = held
        #: The last mora, if it would lose its voice before a voiceless consonant.
        self._open: Mora | None = None
        self._open_consonant = ""

    def pause(self) -> None:
        self._open = None

    def say(self, decision: Decision) -> AccentPhrase:
        nucleus, length, last = decision.nucleus, decision.length, self._units[decision.end - 1]
        if nucleus == length or not nucleus:
            # A fall after the last mora cannot be heard, so the dictionary tells it from flat.
            is_final = last.accent == len(last.moras) and (nucleus > 0 or last.accent == length)
            nucleus = length if is_final else 0
        moras: list[Mora] = []
        for at in range(decision.start, decision.end):
            for beat in self._units[at].moras:
                place = len(moras) + 1
                is_high = (not nucleus or place <= nucleus) if moras else nucleus == 1
                moras.append(
                    self._mora(sound_of(beat), is_high, place == nucleus and place < length)
                )
        phrase: AccentPhrase = _make_phrase(moras, nucleus, "", False, 0, decision.confidence)
        return phrase

    def _mora(self, sound: Sound, is_high: bool, is_stressed: bool) -> Mora:
        self._held = sound.vowel or self._held
        token = self._tokens[self._said]
        self._said += 1
        mora: Mora = _make_mora(sound.kana, sound.consonant, self._held, is_high, False, token)
        before, self._open = self._open, None
        if sound.is_voiceless:
            if before is not None and not _keeps_voice(self._open_consonant, sound.consonant):
                before.devoiced = True
            elif sound.has_high_vowel and not is_stressed:
                self._open, self._open_consonant = mora, sound.consonant
        return mora


def _keeps_voice(before: str, after: str) -> bool:
    """Between like fricatives, which would else run together: ススム."""
    if before == "s":
        return after in ("s", "sh")
    return before in ("f", "h") and after in ("f", "h", "hy")


def _add_asked_pauses(phrases: list[AccentPhrase], pieces: list[Piece]) -> None:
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
        if mark == "？":
            phrases[-1].question = True


def _asks(units: list[Unit]) -> bool:
    """Formal writing ends a question with 。. そうですか only acknowledges."""
    if units[-1].spelling != "か":
        return False
    end = "".join([unit.spelling for unit in units[-6:]])
    return end.endswith(_QUESTION_ENDS) and not end.endswith(("そうですか", "そうでしたか"))


def _devoice_polite_ending(phrases: list[AccentPhrase], units: list[Unit]) -> None:
    """The ス of です and ます at the end, unless it has to carry a rise."""
    if units and units[-1].spelling in _POLITE and units[-1].kana.endswith("ス"):
        phrases[-1].moras[-1].devoiced = not phrases[-1].question
