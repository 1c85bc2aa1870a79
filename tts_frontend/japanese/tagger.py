"""The one guarded way into MeCab.

MeCab loses text after a NUL or a long run of spaces, crashes on very long input, is quadratic
in runs of one character class, and reuses the memory behind its nodes. So it only ever sees
short, clean chunks here, and we take its output as one string, which is also safe between threads.
"""

import re
import shlex
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import fugashi
import unidic_lite

from tts_frontend.japanese.word import Word

DICTIONARY_DIR = Path(unidic_lite.DICDIR)

_LONGEST_CHUNK = 512
_MOST_CACHED_WORDS = 60_000
_GAP_ROW = "空白,*,*,*,*,*"
_GAP = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_LAST_BREAK = (re.compile(r".*[。！？!?\n]", re.DOTALL), re.compile(r".*[、，\sをは]", re.DOTALL))


class _WordCache(dict[str, Word]):
    def __missing__(self, line: str) -> Word:
        if len(self) >= _MOST_CACHED_WORDS:
            self.clear()
        surface, _, row = line.partition("\t")
        word = self[line] = Word(surface, row)
        return word


_WORDS = _WordCache()
_word_of_line = _WORDS.__getitem__


def forget_words() -> None:
    """Drop what is worked out about each word, after the model has changed."""
    _WORDS.clear()


@cache
def _tagger() -> fugashi.GenericTagger:
    # One for the process: a Tagger's 250 MB of address space is never freed.
    line = r"%m\t%H\n"
    arguments = ["-r", f"{DICTIONARY_DIR}/mecabrc", "-d", str(DICTIONARY_DIR)]
    return fugashi.GenericTagger(
        shlex.join([*arguments, "-O", "", "-F", line, "-U", line, "-E", ""])
    )


def tag(text: str) -> list[Word]:
    """UniDic's best path. The surfaces join to the text, whatever it holds.

    Each run of white space and control characters is one word whose `pos1` is 空白.
    """
    if len(text) > _LONGEST_CHUNK:
        return [word for chunk in _chunks(text) for word in tag(chunk)]
    if text.isprintable() and " " not in text:
        return _parse(text)
    return _with_gaps(text, _parse(_GAP.sub(" ", text)))


def _parse(text: str) -> list[Word]:
    output = _tagger().parse(text)
    return list(map(_word_of_line, output.split("\n"))) if output else []


def _with_gaps(text: str, words: list[Word]) -> list[Word]:
    tiled: list[Word] = []
    position = 0
    for word in words:
        start = text.index(word.surface, position)
        if start > position:
            tiled.append(_gap(text[position:start]))
        tiled.append(word)
        position = start + len(word.surface)
    if position < len(text):
        tiled.append(_gap(text[position:]))
    return tiled


def _gap(surface: str) -> Word:
    return _word_of_line(f" \t{_GAP_ROW}") if surface == " " else Word(surface, _GAP_ROW)


def _chunks(text: str) -> Iterator[str]:
    start = 0
    while len(text) - start > _LONGEST_CHUNK:
        limit = start + _LONGEST_CHUNK
        breaks = (pattern.match(text, start, limit) for pattern in _LAST_BREAK)
        end = next((found.end() for found in breaks if found), limit)
        yield text[start:end]
        start = end
    yield text[start:]
