"""Joins tokens into what a person would call a word, and would want to correct as one."""

import re
from collections.abc import Sequence
from functools import cached_property, lru_cache
from math import prod

from tts_frontend.kana import PAUSES, fold
from tts_frontend.pieces import Source, concatenate, is_given
from tts_frontend.reading import Candidate, Token
from tts_frontend.review.tagged import Tagged
from tts_frontend.script import has_kanji

#: A word is doubtful when it is more likely than this to be misread.
DOUBTFUL_ABOVE = 0.1

_LEAST_SCORE = 0.005
_LONGEST_COMPOUND = 6
# Either is right wherever the other is, so neither is worth a proofreader's time.
_FREE_VARIANTS = {"イウ": "ユー", "ジッ": "ジュッ"}
# Likewise in a number: シチ or ナナ, ク or キュー, ハチテン or ハッテン, ニ or ニー.
_NUMERAL_VARIANTS = {"シチ": "ナナ", "キュー": "ク", "ジッ": "ジュッ", "ジハン": "ジサンジュップン"}
_CLIPPED_OR_HELD = re.compile("[チクッー]")
_HYPHEN = "ノ"
_JAPANESE = (Source.JAPANESE, Source.KANJI)
_INFLECTED = ("動詞", "形容詞", "助動詞")
_LINKING_PARTICLES = ("て", "で", "ば", "たり", "だり")
_COPULAS = ("だ", "です", "らしい")
_NOUN_LIKE = ("名詞", "接頭辞", "接尾辞", "記号")


class WholeWord:
    """Tokens in a row: 行っ and た, or 小鳥 and 遊."""

    def __init__(self, tokens: Sequence[Token]) -> None:
        self.tokens = tokens
        self.start, self.end = tokens[0].start, tokens[-1].end
        self.text = "".join([token.text for token in tokens])
        self.kana = "".join([token.kana for token in tokens])

    @cached_property
    def is_unreadable(self) -> bool:
        return any(token.source == Source.UNKNOWN for token in self.tokens)

    @cached_property
    def is_said(self) -> bool:
        """False for a pause, and for what is silent on purpose."""
        return bool(self.kana.strip(PAUSES)) or self.is_unreadable

    @cached_property
    def is_given(self) -> bool:
        """Whether a user word or markup gave its reading."""
        return any(is_given(Source(token.source)) for token in self.tokens)

    @cached_property
    def doubt(self) -> float:
        """The probability that it is misread."""
        if self.is_unreadable:
            return 1.0
        if self.is_given or not self.is_said:
            return 0.0
        return 1 - prod(map(_confidence, self.tokens))

    def candidates(self) -> list[Candidate]:
        """The reading, then its rivals. Those with one `gist` count as one."""
        spellings, scores = {gist(self.kana): self.kana}, {gist(self.kana): 0.0}
        for kana, score in concatenate([token.candidates for token in self.tokens]):
            spellings.setdefault(gist(kana), kana)
            scores[gist(kana)] = scores.get(gist(kana), 0.0) + score
        said, *rivals = [Candidate(spellings[key], score) for key, score in scores.items()]
        rivals = [rival for rival in rivals if rival.score >= _LEAST_SCORE]
        ranked = [said, *sorted(rivals, key=lambda rival: -rival.score)]
        return [candidate for candidate in ranked if candidate.kana.strip(PAUSES)]


@lru_cache(maxsize=4096)
def gist(kana: str) -> str:
    """The same for readings that differ only in a long vowel's spelling, or as イウ and ユー do."""
    for variant, usual in _FREE_VARIANTS.items():
        kana = kana.replace(variant, usual)
    return fold(kana)


def _numeral_gist(kana: str) -> str:
    for variant, usual in _NUMERAL_VARIANTS.items():
        kana = kana.replace(variant, usual)
    return _CLIPPED_OR_HELD.sub("", kana)


def _confidence(token: Token) -> float:
    key = _numeral_gist if token.source == Source.NUMBER else gist
    alike = sum(score for kana, score in token.candidates if key(kana) == key(token.kana))
    return min(max(alike, token.confidence), 1.0)


def whole_words(tokens: Sequence[Token], tagged: Tagged) -> list[WholeWord]:
    """They tile the text as the tokens do."""
    runs: list[list[Token]] = []
    for token in tokens:
        if runs and _continues(runs[-1], token, tagged):
            runs[-1].append(token)
        else:
            runs.append([token])
    return list(map(WholeWord, runs))


def _continues(run: list[Token], token: Token, tagged: Tagged) -> bool:
    last = run[-1]
    if last.source == token.source == Source.UNKNOWN:
        return True
    if last.source == token.source == Source.NUMBER:
        # To correct one part of 486-2435 would change how the rest is read.
        return _HYPHEN in (last.kana, token.kana)
    if not all(one.source in _JAPANESE and one.kana.strip(PAUSES) for one in (last, token)):
        return False
    left, right = tagged.word_at(last.end - 1), tagged.word_at(token.start)
    if left is None or right is None:
        return False
    if left.pos1 in _INFLECTED:
        if right.pos1 == "助動詞":
            return right.features.lemma not in _COPULAS
        return right.pos2 in ("接続助詞", "副助詞") and right.surface in _LINKING_PARTICLES
    if not (has_kanji(last.text[-1:]) and has_kanji(token.text[:1])):
        return False
    if left.pos1 not in _NOUN_LIKE or right.pos1 not in _NOUN_LIKE:
        return False
    if token.end - run[0].start > _LONGEST_COMPOUND:
        return False
    # Two doubts in a row are mostly one name that the dictionary lacks.
    if 1 - max(last.confidence, token.confidence) > DOUBTFUL_ABOVE:
        return True
    # A lone kanji belongs to its neighbour, unless that one stands by itself as 今日 does.
    if left.pos3 == "副詞可能" and right.pos1 != "接尾辞":
        return False
    is_lone = last.end - run[0].start == 1 or len(token.text) == 1
    return is_lone and right.pos1 != "接頭辞"
