"""One front end with its own dictionaries, under pyopenjtalk's name for it."""

from collections.abc import Iterable

from tts_frontend.accent import accent_phrases
from tts_frontend.integrations.pyopenjtalk.labels import labels_of, phonemes_of
from tts_frontend.integrations.pyopenjtalk.segments import Segment, segments_of
from tts_frontend.integrations.pyopenjtalk.sounds import known_spelling
from tts_frontend.integrations.pyopenjtalk.types import NJDFeature
from tts_frontend.integrations.pyopenjtalk.user_dictionaries import (
    Paths,
    installed_matchers,
    load_dictionaries,
    mecab_dict_index,
)
from tts_frontend.integrations.pyopenjtalk.words import words_of
from tts_frontend.kana import split_moras
from tts_frontend.pieces import Piece
from tts_frontend.pipeline import Options, read_pieces

__all__ = ["OpenJTalk", "mecab_dict_index"]


class OpenJTalk:
    """Safe to share between threads. `dn_mecab` and unknown keywords are accepted and ignored."""

    def __init__(self, dn_mecab: object = None, userdic: Paths = "", **_: object) -> None:
        self._matchers, self._user_grammar = load_dictionaries(userdic)

    def run_frontend(self, text: str | bytes, **_: object) -> list[NJDFeature]:
        text = _decoded(text)
        pieces = self._pieces(text)
        return words_of(segments_of(text, pieces, self._user_grammar), accent_phrases(text, pieces))

    def make_label(self, features: Iterable[NJDFeature]) -> list[str]:
        return labels_of(features)

    def g2p(self, text: str | bytes, kana: bool = False, join: bool = True) -> str | list[str]:
        if not kana:
            phonemes = phonemes_of(self.run_frontend(text))
            return " ".join(phonemes) if join else phonemes
        text = _decoded(text)
        words = list(map(known_spelling, _whole_moras(segments_of(text, self._pieces(text), {}))))
        return "".join(words) if join else words

    def _pieces(self, text: str) -> list[Piece]:
        return read_pieces(text, Options(matchers=installed_matchers() + self._matchers))


def _decoded(text: str | bytes) -> str:
    if isinstance(text, bytes | bytearray):
        return text.decode()
    if not isinstance(text, str):
        raise TypeError(f"text must be str, not {type(text).__name__}")
    return text


def _whole_moras(segments: Iterable[Segment]) -> list[str]:
    """Each segment's kana, with those joined that share a mora, such as テ and ィー."""
    words: list[str] = []
    for kana in filter(None, (segment.kana for segment in segments)):
        if words and len(split_moras(words[-1][-1] + kana[0])) == 1:
            words[-1] += kana
        else:
            words.append(kana)
    return words
