"""What is worked out once about each word, so that little is left to do in each sentence."""

import re
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.kana import LONG, fold, is_katakana, plain_spelling, to_katakana
from tts_frontend.pieces import Candidates
from tts_frontend.readers.japanese.commonness import commonness_of
from tts_frontend.readers.japanese.kinds import Kind, kind_of
from tts_frontend.readers.japanese.marks import (
    ANY_FOLLOWER,
    HAS_RECORD,
    IS_SURNAME,
    MARKS,
    split_of,
)
from tts_frontend.readers.japanese.tries import WORDS
from tts_frontend.readers.japanese.weights import STEP, WEIGHTS, hash_of
from tts_frontend.readers.numbers import may_start_number
from tts_frontend.script import KANJI, has_kanji
from tts_frontend.tagging.dictionary import dictionary
from tts_frontend.tagging.word import Word

FUNCTION_WORDS: Final = frozenset(("助詞", "助動詞", "補助記号", "空白"))
#: The value of what a plan works out only when it is asked.
NOT_LOOKED_UP: Final = -1

_JAPANESE: Final = re.compile(f"[ぁ-ゖァ-ヶー、。{KANJI}]+")
_RESPELLED: Final = re.compile("[ァ-ヶぁぃぅぇぉゔ]")
# MeCab takes the start of many a hiragana word for these particles: は|まって.
_PARTICLES_IN_WORDS: Final = ("は", "へ")
_SMALL_KE: Final = str.maketrans("ヵヶ", "カケ")


@mypyc_attr(acyclic=True)
class Choice:
    """One reading of a word.

    `own` owns its weights for the context. `shared` and `family` own those that it shares with
    like readings of other words, narrowly and broadly alike. `sense` is its row of the weights
    for word vectors. In each, 0 is none.
    """

    __slots__ = ("_row", "_word", "bias", "family", "in_ruby", "kana", "own", "sense", "shared")

    def __init__(self, cell: str, word: Word) -> None:
        kana, bias, in_ruby, own, shared, family, sense, row = cell.split(",")
        self.kana: str = kana
        self.bias: float = float(bias)
        #: What literature adds to the bias, by the ruby that is printed on the word.
        self.in_ruby: float = float(in_ruby) if in_ruby else 0.0
        self.own: int = int(own) if own else 0
        self.shared: int = int(shared) if shared else 0
        self.family: int = int(family) if family else 0
        self.sense: int = int(sense) if sense else 0
        self._row: int = int(row) if row else 0
        self._word: Word = word

    @property
    def word(self) -> Word:
        """UniDic's entry for this reading, or else the one that MeCab picked."""
        if row := self._row:
            self._word = Word(self._word.surface, dictionary().row_at(row))
            self._row = 0
        return self._word


@mypyc_attr(acyclic=True)
class Plan:
    """A word as the Japanese reader sees it.

    Its record in the model has four fields: the usual reading where that is not UniDic's; how
    many of its choices context can make the best, if more than one; its own share of doubt; and
    the choices, each `kana,bias,in ruby,own,shared,family,sense,UniDic row`, joined by ";".
    """

    def __init__(self, word: Word) -> None:
        # A gap may hold what the tables cannot encode, such as a lone surrogate.
        surface = " " * len(word.surface) if word.pos1 == "空白" else word.surface
        japanese = _JAPANESE.fullmatch(surface) is not None
        is_content = japanese and word.pos1 not in FUNCTION_WORDS
        self.word: Word = word
        self.surface: str = surface
        self.hash: int = hash_of(surface)
        #: Whether the other readers get to see it first.
        self.foreign: bool = not japanese or may_start_number(word)
        self.has_kanji: bool = has_kanji(surface)
        self.is_lone_kanji: bool = self.has_kanji and len(surface) == 1
        self.kind: Kind = kind_of(word, self.has_kanji)
        #: What it tells of the sentence's subject: its base form, if it is a content word.
        self.topic: int = 0
        if is_content:
            self.topic = self.hash if word.base == surface else hash_of(word.base)
        self.is_space: bool = word.surface == " "
        self.is_case: bool = word.pos2 == "格助詞" and surface != "の"
        self.ends_clause: bool = word.pos1 == "動詞" or word.pos2 == "句点"
        self.kana: str = word.pron if self.has_kanji else unidic_reading(word)
        self.contenders: int = 0
        self.doubt: float = 0.0
        self._record: str = ""
        marks = int(WEIGHTS.get(self.hash + MARKS) / STEP)
        #: The `script_mark`s of the characters that follow it at the start of some entry.
        self.followers: int = ANY_FOLLOWER & (marks if word.pron or not is_content else ~0)
        if not is_content and surface not in _PARTICLES_IN_WORDS:
            self.followers = 0
        #: Where it may really be two words, or 0.
        self.split: int = split_of(marks) if is_content else 0
        self.is_surname: bool = marks & IS_SURNAME != 0
        if marks & HAS_RECORD and (record := WORDS.look_up(word_key(word))):
            usual, contenders, doubt, self._record = record.split("\t")
            self.kana = usual or self.kana
            self.contenders = int(contenders) if contenders else 0
            self.doubt = float(doubt) if doubt else 0.0
        self.is_pause: bool = self.kana in "、。"
        #: `commonness_of` it.
        self.commonness: float = commonness_of(self.hash)
        self._choices: list[Choice] | None = None
        #: The scored readings, once known, if context changes nothing about them.
        self.settled: Candidates | None = None
        #: The best reading alone and its entry, once known, unless context decides them.
        self.unscored: Candidates | None = None
        self.usual_word: Word = word
        #: Kept here by `meanings`: its vector.
        self.meaning: int = NOT_LOOKED_UP
        #: Kept here by `register`, once `weighed`: what it says of the style of its text.
        self.weighed: bool = False
        self.literary: float = 0.0
        self.casual: float = 0.0

    @property
    def readable(self) -> int:
        """How many of its first characters are the Japanese reader's to read."""
        start = None if self.word.pron else _JAPANESE.match(self.surface)
        return start.end() if start else len(self.surface)

    @property
    def choices(self) -> list[Choice]:
        """The usual reading first, then the other contenders. Empty when there is only one."""
        if self._choices is None:
            cells = self._record.split(";") if self._record else []
            self._choices = [Choice(cell, self.word) for cell in cells]
        return self._choices


def word_key(word: Word) -> str:
    return f"{word.surface} {word.pron} {word.pos1[0]}{word.pos2[0]}"


def is_plain_japanese(text: str) -> bool:
    """Whether the text is all kana and kanji."""
    return _JAPANESE.fullmatch(text) is not None


def unidic_reading(word: Word) -> str:
    """The dictionary's reading, or the word's own kana. "" if it has neither."""
    surface, pron = word.surface, word.pron
    if surface == pron or surface in "、。":
        return surface
    if pron and surface[-1] in "ー〜" and not pron.endswith(LONG):
        pron += LONG  # UniDic drops the drawl of やったー.
    # It also respells katakana (ヴァ as バ) and small kana, which the writer meant as written.
    if pron and not _RESPELLED.search(surface):
        return pron
    spelled = plain_spelling(to_katakana(surface).translate(_SMALL_KE))
    return spelled if is_katakana(spelled) and fold(spelled) != fold(pron) else pron


def plan_of(word: Word) -> Plan:
    plan: Plan | None = word.plan
    if plan is None:
        plan = _respelled_plan(word, word.standard) if word.standard else Plan(word)
        if word.kept:
            word.plan = plan
    return plan


def _respelled_plan(word: Word, standard: Word) -> Plan:
    if word.reshape is None and len(word.surface) == len(standard.surface):
        return plan_of(standard)
    plan = Plan(standard)
    plan.surface, plan.followers, plan.split = word.surface, 0, 0
    if reshape := word.reshape:
        plan.kana = reshape(plan.kana)
        for choice in plan.choices:
            choice.kana = reshape(choice.kana)
    return plan


def plans_of(words: list[Word]) -> list[Plan]:
    return [plan_of(word) for word in words]
