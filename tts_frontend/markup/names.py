"""A name is given its ruby once, and keeps that reading through the document."""

import re
from bisect import bisect_right
from enum import IntEnum
from typing import NamedTuple

from tts_frontend.kana import fold, is_katakana
from tts_frontend.markup.marked import Marked
from tts_frontend.markup.rubies import words_around
from tts_frontend.pieces import Piece, Source, rank
from tts_frontend.progress import checkpoint
from tts_frontend.readers.japanese.readable import can_read
from tts_frontend.script import KANJI, has_kanji
from tts_frontend.tagging.tagger import listed_words, tag

_SPELLING = re.compile(f"[{KANJI}ヶケノのぁ-ゖ]{{0,3}}[{KANJI}][{KANJI}ヶケノの]{{0,6}}[ぁ-ゖ]?")
_TITLE = re.compile("さん|くん|君|ちゃん|様|さま|氏|先生|殿|夫人|博士|嬢|先輩")
_PARTICLE = re.compile("[はがをにのともや、。」]|です|だ")
_POINTING = ("この", "その", "あの", "どの")
_SPACE = re.compile("[ \u3000]")
# A place takes these and a person seldom does: 東へ, 東の空.
_AS_A_WORD = re.compile("へ|の(?:方|空|果|風|国|海|山)|向き|寄り")
_SURE, _LIKELY = 0.98, 0.85
_MOST_NAMES = 10_000


class _Use(IntEnum):
    """How far the words around a word show it to be a person."""

    OTHER = 0
    NOUN = 1
    SUBJECT = 2
    TITLED = 3


class _Name(NamedTuple):
    #: The offset of its ruby in the source, or -1 if that was in an earlier text.
    since: int
    kana: str
    #: The reading of the ordinary word that is spelled the same, or "".
    rival: str
    #: 母《かあ》さん says nothing of 母 alone.
    needs_title: bool


class Names:
    """The names of one document, which may come as several texts."""

    def __init__(self) -> None:
        #: The spellings and readings that the last text took from earlier ones.
        self.carried: dict[str, str] = {}
        self._names: dict[str, list[_Name]] = {}
        self._lengths: dict[str, set[int]] = {}
        self._fresh: set[str] = set()

    def has_any(self) -> bool:
        return bool(self._names)

    def learn(self, marked: Marked, rubies: list[Piece]) -> None:
        text = marked.text
        for piece in rubies:
            checkpoint()
            spelling, since = text[piece.start : piece.end], marked.source_offset(piece.start)
            use = _use_of(text, piece.start, piece.end)
            for part, kana in _parts(spelling, piece.kana):
                rival = _rival(part, kana, use if part == spelling else _Use.TITLED)
                if rival is not None and (part in self._names or len(self._names) < _MOST_NAMES):
                    name = _Name(since, kana, rival, bool(rival) and not _is_listed(part, kana))
                    self._names.setdefault(part, []).append(name)
                    self._lengths.setdefault(part[0], set()).add(len(part))
                    self._fresh.add(part)

    def recall(self, marked: Marked) -> None:
        """Fix the later uses of each name. This ends the text."""
        self.carried = {}
        for spelling in self._fresh:
            self._names[spelling].sort()
        if self._names:
            starts = (at for at, char in enumerate(marked.text) if char in self._lengths)
            marked.add_fixed([use for at in starts if (use := self._use_at(marked, at))])
        for spelling in self._fresh:
            self._names[spelling] = [self._names[spelling][-1]._replace(since=-1)]
        self._fresh.clear()

    def _use_at(self, marked: Marked, start: int) -> Piece | None:
        text = marked.text
        for length in sorted(self._lengths[text[start]], reverse=True):
            checkpoint()
            spelling, end = text[start : start + length], start + length
            history = self._names.get(spelling, []) if end <= len(text) else []
            given = bisect_right(history, marked.source_offset(start), key=lambda name: name.since)
            if not given or not marked.is_free(start, end):
                continue
            since, kana, rival, needs_title = history[given - 1]
            if needs_title and not _TITLE.match(text, end):
                continue
            if self._stands_alone(text, start, end, is_also_a_word=bool(rival)):
                if since < 0:
                    self.carried[spelling] = kana
                scores = [(kana, _LIKELY), (rival, 1 - _LIKELY)] if rival else [(kana, _SURE)]
                return Piece(start, end, rank(scores), Source.MARKUP)
        return None

    def _stands_alone(self, text: str, start: int, end: int, is_also_a_word: bool) -> bool:
        is_pointed_at = text[max(start - 2, 0) : start] in _POINTING
        if is_also_a_word and (is_pointed_at or _AS_A_WORD.match(text, end)):
            return False
        first, last, words = words_around(text, start, end)
        if first < start and words[0].known and end - start < 3:
            return False
        if _TITLE.match(text, end) and (last == end or not has_kanji(text[end])):
            return True
        if last > end and words[-1].known and end - start < 3:
            return False
        if end - start > 1:
            return True
        # One kanji beside another is part of a compound, unless that one is a name too.
        is_in_full_name = any(text[end : end + length] in self._names for length in (1, 2, 3))
        return not has_kanji(text[start - 1 : start]) and (
            is_in_full_name or not has_kanji(text[end : end + 1])
        )


def _parts(spelling: str, kana: str) -> list[tuple[str, str]]:
    """A full name gives its surname and its given name too."""
    if not is_katakana(kana):
        return []
    halves = _SPACE.split(spelling)
    whole = "".join(halves)
    if not _SPELLING.fullmatch(whole):
        return []
    cuts = (
        [len(halves[0])] if len(halves) == 2 else range(len(whole) - 1, 0, -1) if whole[2:] else ()
    )
    for cut in cuts:
        for word in listed_words(whole[:cut]):
            surname, rest = kana[: len(word.pron)], kana[len(word.pron) :]
            is_surname = word.features.pos4 == "姓" and fold(word.pron) == fold(surname)
            if is_surname and rest and _is_given_name(whole[cut:], rest, len(halves) == 2):
                return [(whole, kana), (whole[:cut], surname), (whole[cut:], rest)]
    return [(whole, kana)]


def _is_given_name(spelling: str, kana: str, is_parted: bool) -> bool:
    listed = [word.pron for word in listed_words(spelling) if word.features.pos4 == "名"]
    is_unlisted = is_parted or (len(spelling) > 1 and not listed_words(spelling))
    return fold(kana) in map(fold, listed) or (is_unlisted and can_read(spelling, kana, True))


def _rival(spelling: str, kana: str, use: _Use) -> str | None:
    """The reading of the spelling as an ordinary word, or "". None if the ruby is no name's."""
    words = [word for word in listed_words(spelling) if word.pron]
    same = [word for word in words if fold(word.pron) == fold(kana)]
    ordinary = [word for word in words if word.pos2 != "固有名詞"]
    if not ordinary:
        # What no dictionary has is a name or the author's own word, unless it is a phrase.
        is_word = same or (len(spelling) > 1 and all(has_kanji(w.surface) for w in tag(spelling)))
        return "" if is_word or use is _Use.TITLED else None
    is_ordinary = any(word.pos2 != "固有名詞" for word in same)
    if _is_listed(spelling, kana):
        is_name = use >= (_Use.SUBJECT if is_ordinary else _Use.NOUN)
    else:
        is_name = use is _Use.TITLED and not is_ordinary
    usual = ordinary[0].pron
    return None if not is_name else usual if fold(usual) != fold(kana) else ""


def _is_listed(spelling: str, kana: str) -> bool:
    return any(w.pos3 == "人名" and fold(w.pron) == fold(kana) for w in listed_words(spelling))


def _use_of(text: str, start: int, end: int) -> _Use:
    before = text[max(start - 2, 0) : start]
    if _TITLE.match(text, end):
        return _Use.TITLED
    if has_kanji(before[-1:]) or before in _POINTING or not _PARTICLE.match(text, end):
        return _Use.OTHER
    return _Use.SUBJECT if text[end] in "はが" else _Use.NOUN
