"""Lays accent phrases over segments, and writes each word as Open JTalk's dict.

Every 記号 word makes a pause in the labels, so signs get words of their own only where we pause.
Elsewhere, as with the 」 of 「東京」へ, they stay in the `string` of the word beside them.
"""

import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from tts_frontend.integrations.pyopenjtalk.grammar import NONE, SIGN, Grammar
from tts_frontend.integrations.pyopenjtalk.segments import Segment
from tts_frontend.integrations.pyopenjtalk.sounds import DEVOICED, Respell, respeller
from tts_frontend.integrations.pyopenjtalk.types import NJDFeature
from tts_frontend.kana import LONG, PAUSES, PHONEMES_MORA
from tts_frontend.reading import AccentPhrase, Mora

PAUSE, QUESTION = "、", "？"
FIRST, OPENS, JOINS = -1, 0, 1

# Open JTalk widens ASCII, and callers count on it: Kokoro does not read a narrow word.
_WIDE = {code: code + ord("！") - ord("!") for code in range(ord("!"), ord("~") + 1)}
_WIDE |= {ord(narrow): ord(wide) for narrow, wide in zip("'\"-~`", "’”−〜‘", strict=True)}
_OPENING, _CLOSING = ("Ps", "Pi"), ("Pe", "Pf")
_UNSEEN = ("Cc", "Cf", "Cs", "Zs", "Zl", "Zp")
_FULL_STOPS = "。．"


@dataclass
class _Word:
    """A segment, or as much of one as lies in one phrase."""

    segment: Segment
    phrase: int
    text: str = ""
    #: The unspoken text between the word before and this one.
    signs: str = ""
    moras: list[Mora] = field(default_factory=list)


def words_of(segments: Iterable[Segment], phrases: Sequence[AccentPhrase]) -> list[NJDFeature]:
    words, last_signs = _placed(segments, phrases)
    for previous, word in pairwise(words):
        if previous.phrase == word.phrase or not phrases[previous.phrase].pause:
            _share_signs(previous, word)
    written: list[NJDFeature] = []
    before: AccentPhrase | None = None
    for number, group in groupby(words, key=lambda word: word.phrase):
        inside = list(group)
        written += _marks(inside[0].signs, before, needs_pause=bool(before and before.pause))
        before = phrases[number]
        written += _phrase_words(inside, before)
    written += _marks(last_signs, before, needs_pause=False)
    if written:
        written[0]["chain_flag"] = FIRST
    return written


def _placed(
    segments: Iterable[Segment], phrases: Sequence[AccentPhrase]
) -> tuple[list[_Word], str]:
    """The words with their moras, and the signs after the last. Both spell the same kana."""
    moras = ((number, mora) for number, phrase in enumerate(phrases) for mora in phrase.moras)
    words: list[_Word] = []
    signs = ""
    # The kana that has no mora yet. It is negative when a mora ran on into the next segment.
    owed = 0
    for segment in segments:
        text = _visible(segment.text)
        owed += sum(kana not in PAUSES for kana in segment.kana)
        cut: list[_Word] = []
        while owed > 0:
            number, mora = next(moras)
            if not cut or cut[-1].phrase != number:
                cut.append(_Word(segment, number))
            cut[-1].moras.append(mora)
            owed -= len(mora.kana)
        if cut:
            _share_text(text, cut)
            cut[0].signs, signs = signs, ""
            words += cut
        elif segment.is_said:
            words[-1].text += signs + text
            signs = ""
        else:
            signs += text
    return words, signs


def _visible(text: str) -> str:
    if not text.isalnum():
        text = "".join([char for char in text if unicodedata.category(char) not in _UNSEEN])
    return text.translate(_WIDE)


def _share_text(text: str, words: list[_Word]) -> None:
    """By the length of their kana. Where characters are too few, the kana stands in."""
    sounds = ["".join([mora.kana for mora in word.moras]) for word in words]
    total, said, start = sum(map(len, sounds)), 0, 0
    for word, kana in zip(words, sounds, strict=True):
        said += len(kana)
        end = max(round(len(text) * said / total), start + 1)
        word.text, start = text[start:end] or kana, end


def _share_signs(previous: _Word, word: _Word) -> None:
    opening = (at for at, sign in enumerate(word.signs) if unicodedata.category(sign) in _OPENING)
    cut = next(opening, len(word.signs))
    previous.text += word.signs[:cut]
    word.text, word.signs = word.signs[cut:] + word.text, ""


def _phrase_words(words: list[_Word], phrase: AccentPhrase) -> Iterator[NJDFeature]:
    respell = respeller([mora.kana for mora in phrase.moras])
    nucleus = sum(len(respell(mora.kana)) for mora in phrase.moras[: phrase.nucleus])
    for word in words:
        moras = _pronounced(word.moras, respell)
        pron = "".join(moras)
        segment = word.segment
        is_whole = "".join([mora.kana for mora in word.moras]) == segment.kana
        base = (segment.base or _visible(segment.text)) if is_whole else ""
        read = (segment.spelled if is_whole else "") or pron.replace(DEVOICED, "")
        # Open JTalk leaves no word in digits, and Kokoro asserts that.
        string = read if word.text.isdigit() else word.text
        written = _written(string, segment.grammar, base or string, read, pron)
        written["mora_size"] = len(moras)
        if word is words[0]:
            written["acc"] = nucleus
        else:
            written["chain_flag"] = JOINS
        yield written


def _pronounced(moras: list[Mora], respell: Respell) -> list[str]:
    said: list[str] = []
    for mora in moras:
        if mora.kana == LONG and not said:
            # Callers disagree on what a word's opening ー holds, or drop it.
            said.append(PHONEMES_MORA[(mora.vowel,)])
            continue
        known = respell(mora.kana)
        said += [known[0] + DEVOICED] if mora.devoiced and len(known) == 1 else known
    return said


def _marks(signs: str, before: AccentPhrase | None, needs_pause: bool) -> list[NJDFeature]:
    """A word for each sign, since callers look them up one by one."""
    marks = [_mark(sign) for sign in signs]
    if before and before.question and QUESTION not in signs:
        # Style-Bert-VITS2 accepts a rise only on a word that is written ？.
        stop = next((at for at, sign in enumerate(signs) if sign in _FULL_STOPS), len(signs))
        marks[stop : stop + 1] = [_mark(QUESTION)]
    return [_mark(PAUSE)] if needs_pause and not marks else marks


def _mark(sign: str) -> NJDFeature:
    category = unicodedata.category(sign)
    if category in _OPENING or category in _CLOSING:
        kind = "括弧開" if category in _OPENING else "括弧閉"
    else:
        kind = "句点" if sign in _FULL_STOPS else "読点" if sign in "、，" else SIGN.pos_group1
    pron = QUESTION if sign == QUESTION else PAUSE
    return _written(sign, SIGN._replace(pos_group1=kind), sign, pron, pron)


def _written(string: str, grammar: Grammar, base: str, read: str, pron: str) -> NJDFeature:
    pos, group1, group2, group3, ctype, cform = grammar
    return NJDFeature(
        string=string, pos=pos, pos_group1=group1, pos_group2=group2, pos_group3=group3,
        ctype=ctype, cform=cform, orig=base, read=read, pron=pron, acc=0, mora_size=0,
        chain_rule=NONE, chain_flag=OPENS,
    )  # fmt: skip
