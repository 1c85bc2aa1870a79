"""A script that has been read: its words without their markup, and where spellings occur."""

import html
import re
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from ahocorasick_rs import AhoCorasick

from tts_frontend.kana import PAUSES
from tts_frontend.normalize import normalize
from tts_frontend.pieces import Source
from tts_frontend.reading import Reading, Token
from tts_frontend.review.tagged import Tagged
from tts_frontend.review.words import WholeWord, whole_words

_TAGGED_MARKUP = ("ssml", "html", "subtitles")
_TAG = re.compile(r"<[^<>]*>|\n")
_SURROGATE = re.compile("[\ud800-\udfff]")


class Text:
    """One text of a script, which starts on `line` of its file."""

    def __init__(self, reading: Reading, markup: str = "plain", line: int = 1) -> None:
        self._tokens: list[Token] = []
        self._lines: list[int] = []
        position = 0
        for token in reading.tokens:
            if shown := _without_markup(token, markup):
                end = position + len(shown)
                self._tokens.append(replace(token, text=shown, start=position, end=end))
                self._lines.append(line)
                position = end
            line += token.text.count("\n")
        self._starts = [token.start for token in self._tokens]
        self.plain = "".join([token.text for token in self._tokens])
        self.tagged = Tagged(self.plain)
        self.words = whole_words(self._tokens, self.tagged)

    def line_at(self, offset: int) -> int:
        return self._lines[bisect_right(self._starts, offset) - 1]

    def covering(self, start: int, end: int) -> WholeWord:
        """The tokens that a stretch of `plain` lies in."""
        first = bisect_right(self._starts, start) - 1
        return WholeWord(self._tokens[first : bisect_left(self._starts, end, first + 1)])


class Place(NamedTuple):
    text: Text
    start: int
    end: int

    @property
    def spelling(self) -> str:
        return self.text.plain[self.start : self.end]

    @property
    def word(self) -> WholeWord:
        return self.text.covering(self.start, self.end)


def key_of(spelling: str) -> str:
    """The same for spellings that one user word would match."""
    return _folded(normalize(spelling).text)


def find_places(texts: list[Text], keys: Collection[str]) -> dict[str, list[Place]]:
    """Everywhere that each key is written, inside other words too."""
    places: dict[str, list[Place]] = {key: [] for key in keys}
    searched = [key for key in places if key]
    if searched:
        automaton = AhoCorasick(searched)
        for text in texts:
            for number, place in _matches(automaton, text):
                places[searched[number]].append(place)
    return places


def _matches(automaton: AhoCorasick, text: Text) -> Iterator[tuple[int, Place]]:
    for passage, origins in text.tagged.normalized():
        found = automaton.find_matches_as_indexes(_folded(passage), overlapping=True)
        for number, start, end in found:
            yield number, Place(text, origins[start], origins[end])


def _folded(text: str) -> str:
    """Lower case of the same length, with nothing that the automaton refuses."""
    return _SURROGATE.sub("\0", text.replace("İ", "I").lower())


def _without_markup(token: Token, markup: str) -> str:
    if token.source == Source.MARKUP and not token.kana:
        return ""
    if markup not in _TAGGED_MARKUP:
        return token.text
    # A tag or a wrapped line may lie inside a word, and a tag may stand for a pause.
    shown = html.unescape(_TAG.sub("", token.text))
    if shown or not token.kana:
        return shown
    return token.kana if token.kana in PAUSES else " "
