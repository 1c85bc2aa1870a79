"""Which words a voice that reads ordinary Japanese well is likely to get wrong."""

from tts_frontend.kana import PAUSES, devoiced, fold
from tts_frontend.pieces import Piece, Role, Source
from tts_frontend.readers.japanese.commonness import commonness_of
from tts_frontend.readers.japanese.weights import hash_of
from tts_frontend.script import has_kanji, is_japanese
from tts_frontend.tagging.tagger import tag

#: A rival this likely is real.
_LEAST_RIVAL = 0.1
#: Or this likely, when the word is not read as it is alone: 方 as カタ.
_LEAST_USUAL_RIVAL = 0.002
#: The decimal logarithm of a word's share of all words. 横浜 is above it and 枚方 below.
_RAREST_KNOWN_NAME = -5.3
#: 一人 and 二度 are words like any other.
_LONGEST_PLAIN_NUMBER = 2
_PROPER = (Role.NAME, Role.PLACE)


def is_hard(text: str, piece: Piece) -> bool:
    if piece.source in (Source.USER, Source.MARKUP):
        return text != piece.kana
    if not piece.kana.strip(PAUSES):
        return False
    if not all(map(is_japanese, text)):
        return piece.source != Source.JAPANESE or _has_rival(text, piece)
    if not has_kanji(text):
        return False
    if piece.source == Source.NUMBER and len(text) > _LONGEST_PLAIN_NUMBER:
        return True
    return piece.source == Source.KANJI or _is_rare_name(text, piece) or _has_rival(text, piece)


def _is_rare_name(text: str, piece: Piece) -> bool:
    words = [piece.word, *(part.word for part in piece.parts)]
    is_name = any(word and word.pos2 == "固有名詞" for word in words)
    if not is_name and not any(part.role in _PROPER for part in piece.parts):
        return False
    names = [part.text for part in piece.parts] or [text]
    return any(commonness_of(hash_of(name)) < _RAREST_KNOWN_NAME for name in names)


def _has_rival(text: str, piece: Piece) -> bool:
    if not has_kanji(text):
        return False
    best = fold(piece.kana)
    rivals = {fold(kana): score for kana, score in piece.candidates if fold(kana) != best}
    if sum(rivals.values()) >= _LEAST_RIVAL:
        return True
    if piece.word is None or piece.word.pos1 in ("接尾辞", "接頭辞") or not rivals:
        return False
    alone = fold("".join(word.pron for word in tag(text)))
    return devoiced(alone) != devoiced(best) and rivals.get(alone, 0.0) >= _LEAST_USUAL_RIVAL
