"""Coarse classes of word: part of speech, origin (Chinese, native, foreign, name) and script."""

from typing import Final

from tts_frontend.readers.japanese.weights import hash_of
from tts_frontend.tagging.word import Word

INFLECTED: Final = ("動詞", "形容詞", "助動詞")


class Kind:
    def __init__(self, name: str) -> None:
        self.name: Final = name
        self.hash: Final = hash_of(name)
        #: The owner of the weights that tell how often such a word is misread.
        self.doubt: Final = hash_of(doubt_owner(name))


_KINDS: Final[dict[str, Kind]] = {}


def doubt_owner(kind: str) -> str:
    """With no kind, the owner of the doubt that all kinds share."""
    return "?" + kind


def kind_of(word: Word, has_kanji: bool) -> Kind:
    script = ("字" if len(word.surface) == 1 else "語") if has_kanji else ""
    detail = word.pos2[0] if word.pos3 == "*" else word.pos3[0]
    if word.pos3 == "人名":
        detail += word.row.split(",", 4)[3][0]  # a surname or a given name
    # 食べ|方 and 食べる|方 differ only in the form of the verb.
    form = word.row.split(",", 6)[5][:2] if word.pos1 in INFLECTED else ""
    name = f"{word.pos1[:2]}{detail}{word.origin[:1]}{'連体' if form == '終止' else form}{script}"
    return _KINDS.get(name) or _KINDS.setdefault(name, Kind(name))
