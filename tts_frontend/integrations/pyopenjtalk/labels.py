"""Labels and phonemes from the dicts alone, since callers edit those in between."""

import logging
from collections.abc import Iterable, Iterator
from dataclasses import replace

from tts_frontend.accent.moras import SOUNDS
from tts_frontend.integrations.pyopenjtalk.label_codes import Codes, codes_of
from tts_frontend.integrations.pyopenjtalk.sounds import DEVOICED
from tts_frontend.integrations.pyopenjtalk.types import NJDFeature
from tts_frontend.integrations.pyopenjtalk.words import JOINS, QUESTION
from tts_frontend.kana import LONG, PAUSES, VOWEL_KANA, split_moras, to_katakana
from tts_frontend.reading import AccentPhrase, Mora
from tts_frontend.render.labels import render_labels
from tts_frontend.render.phonemes import mora_phonemes, render_phonemes

_EXCLAMATION = "！"
_MARKS = frozenset(PAUSES)
# B, C and D, after the phonemes and A.
_WORD_FIELDS = slice(2, 5)

_log = logging.getLogger(__name__)


def labels_of(words: Iterable[NJDFeature]) -> list[str]:
    phrases, said = _phrases(words)
    labels = [label.split("/") for label in render_labels(phrases).splitlines()]
    for label, fields in zip(labels, _word_fields(phrases, said), strict=True):
        label[_WORD_FIELDS] = fields
    return ["/".join(label) for label in labels]


def phonemes_of(words: Iterable[NJDFeature]) -> list[str]:
    return render_phonemes(_phrases(words)[0]).split()


def _phrases(words: Iterable[NJDFeature]) -> tuple[list[AccentPhrase], list[NJDFeature]]:
    """The phrases, and the words that are said, which each mora's `token` indexes."""
    phrases: list[AccentPhrase] = []
    said: list[NJDFeature] = []
    for word in words:
        for kana in split_moras(to_katakana(word["pron"])):
            running = phrases[-1] if phrases and not phrases[-1].pause else None
            if kana in _MARKS:
                if phrases:
                    phrases[-1].question |= kana == QUESTION
                    phrases[-1].pause = _EXCLAMATION if phrases[-1].pause == _EXCLAMATION else kana
            elif kana in (LONG, DEVOICED):
                if running:
                    _alter_last(running.moras, kana)
            elif kana in SOUNDS:
                if not (running and said[-1] is word):
                    said.append(word := word.copy())
                    if not running or word["chain_flag"] != JOINS:
                        phrases.append(AccentPhrase([], word["acc"], "", False))
                sound = SOUNDS[kana]
                mora = Mora(kana, sound.consonant, sound.vowel, False, False, len(said) - 1)
                phrases[-1].moras.append(mora)
            else:
                _log.warning(
                    "%r in the pron of %r is no kana, and is not said", kana, word["string"]
                )
    return phrases, said


def _alter_last(moras: list[Mora], mark: str) -> None:
    if mark == LONG:
        moras.append(replace(moras[-1], kana=LONG, consonant=""))
    else:
        moras[-1].devoiced = moras[-1].vowel in VOWEL_KANA


def _word_fields(phrases: list[AccentPhrase], said: list[NJDFeature]) -> Iterator[list[str]]:
    """The fields of each label in turn."""
    if not phrases:
        return
    none = Codes()
    codes = [none, *map(codes_of, said), none]
    # Open JTalk names no word beside the silences of a one-word utterance.
    beside = codes if len(said) > 1 else [none] * len(codes)
    yield _fields(none, none, beside[1])
    for phrase in phrases:
        for mora in phrase.moras:
            yield from [_fields(*codes[mora.token : mora.token + 3])] * len(mora_phonemes(mora))
        if phrase.pause or phrase is phrases[-1]:
            last = phrase.moras[-1].token
            yield _fields(beside[last + 1], none, beside[last + 2])


def _fields(before: Codes, here: Codes, after: Codes) -> list[str]:
    return ["B:{}-{}_{}".format(*before), "C:{}_{}+{}".format(*here), "D:{}+{}_{}".format(*after)]
