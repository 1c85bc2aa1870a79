"""What is worked out once about each word, so that little is left to do in each sentence."""

import re
from typing import NamedTuple

from tts_frontend.japanese.model import look_up, row_at, weights_of
from tts_frontend.japanese.word import Word
from tts_frontend.kana import fold, is_katakana, plain_spelling, to_katakana
from tts_frontend.numbers import may_start_number

_JAPANESE = re.compile("[ぁ-ゖァ-ヶー々〆、。㐀-鿿\U00020000-\U0003ffff]+")
_KANJI = re.compile("[々〆㐀-鿿\U00020000-\U0003ffff]")
_FUNCTION_WORDS = frozenset(("助詞", "助動詞", "補助記号", "空白"))
_SMALL_KE = str.maketrans("ヵヶ", "カケ")


class Choice(NamedTuple):
    """One reading of a word. `own` weighs its context, and `shared` the kinds of its neighbours."""

    kana: str
    bias: float
    own: dict[str, float]
    shared: dict[str, float]
    word: Word


class Plan:
    """A word as the Japanese reader sees it.

    Its record in the model has five fields: the usual reading where that is not UniDic's; "!" if
    context may change it; the characters that may follow it in a compound; its own share of
    doubt; and its choices as `kana,bias,own weights,shared weights,UniDic row`, joined by ";".
    """

    __slots__ = (
        "_choices", "_record", "continues", "decides", "doubt", "foreign", "has_kanji", "kana",
        "kind", "said", "settled", "surface", "topic", "word",
    )  # fmt: skip

    def __init__(self, word: Word) -> None:
        surface = word.surface
        self.word = word
        self.surface = surface
        japanese = _JAPANESE.fullmatch(surface) is not None
        #: Whether the other readers get to see it first.
        self.foreign = not japanese or may_start_number(word)
        self.has_kanji = _KANJI.search(surface) is not None
        self.kind = kind_of(word, self.has_kanji)
        #: What it tells of the sentence's subject: its base form, if it is a content word.
        self.topic = "" if word.pos1 in _FUNCTION_WORDS or not japanese else f"~{word.base}"
        self.kana = word.pron if self.has_kanji else unidic_reading(word)
        self.decides = self.has_kanji and not word.pron
        self.continues = self._record = ""
        self.doubt = 0.0
        if japanese and (record := look_up("words", word_key(word))):
            usual, decides, self.continues, doubt, self._record = record.split("\t")
            self.kana = usual or self.kana
            self.decides = self.decides or decides == "!"
            self.doubt = float(doubt or 0)
        self._choices: tuple[Choice, ...] | None = None
        #: The reading after the default rewrite rules, once known, unless context decides it.
        self.said: str | None = None
        #: The scored readings, once known, if context changes nothing about them.
        self.settled: tuple | None = None
        word.plan = self

    @property
    def readable(self) -> int:
        """How many of its first characters are the Japanese reader's to read."""
        start = None if self.word.pron else _JAPANESE.match(self.surface)
        return start.end() if start else len(self.surface)

    @property
    def choices(self) -> tuple[Choice, ...]:
        """The usual reading first. Empty when there is only one."""
        if self._choices is None:
            self._choices = tuple(map(self._parse, filter(None, self._record.split(";"))))
        return self._choices

    def _parse(self, cell: str) -> Choice:
        kana, bias, own, shared, row = cell.split(",")
        word = Word(self.surface, row_at(int(row))) if row else self.word
        return Choice(kana, float(bias), weights_of(own), weights_of(shared), word)


def word_key(word: Word) -> str:
    return f"{word.surface} {word.pron} {word.pos1[0]}{word.pos2[0]}"


def kind_of(word: Word, has_kanji: bool) -> str:
    """A coarse class: part of speech, origin (Chinese, native, foreign, name) and script."""
    script = ("字" if len(word.surface) == 1 else "語") if has_kanji else ""
    detail = word.pos3[0] if word.pos2 == "固有名詞" else word.pos2[0]
    return f"{word.pos1[:2]}{detail}{word.origin[:1]}{script}"


def unidic_reading(word: Word) -> str:
    """The dictionary's reading, or the word's own kana. "" if it has neither."""
    surface, pron = word.surface, word.pron
    if surface == pron or surface in "、。":
        return surface
    spelled = plain_spelling(to_katakana(surface).translate(_SMALL_KE))
    if pron == spelled or not is_katakana(spelled):
        return pron
    # UniDic respells katakana (ヴァ as バ) and small kana; the writer meant them as written.
    as_written = is_katakana(surface) or any(char in spelled for char in "ァィゥェォヴ")
    return spelled if not pron or (as_written and fold(spelled) != fold(pron)) else pron


def plans_of(words: list[Word]) -> list[Plan]:
    return [word.plan or Plan(word) for word in words]
