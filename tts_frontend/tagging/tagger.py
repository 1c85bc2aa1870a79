"""The one guarded way into MeCab.

MeCab loses text after a NUL or a long run of spaces, crashes on very long input, is quadratic
in runs of one character class, and reuses the memory behind its nodes. So it only ever sees
short, clean chunks here, and we take its output as one string, which is also safe between threads.
"""

import re
import shlex
from collections.abc import Iterator
from functools import cache
from typing import Final

import fugashi

from tts_frontend.tagging.dictionary import DICTIONARY_DIR, dictionary
from tts_frontend.tagging.word import Word

_MOST_CACHED_WORDS: Final = 35_000
_LONGEST_CHUNK: Final = 512
_GAP_ROW: Final = "空白,*,*,*,*,*"
_GAP: Final = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_GAP_RUN: Final = re.compile(r"\s+|(.)\1*")
_LINE_BREAK: Final = re.compile(r"[\t\n\r]+")
_LAST_BREAK: Final = [re.compile(f".*[{marks}]", re.S) for marks in ("。！？!?\n", r"、，\sをは")]
# Printing and decoding whole rows would take a third of the time, so a known word is named by
# its context id and cost, and its row is fetched once.
_KNOWN_LINE: Final = r"%m\t%phl\t%c\n"
_UNKNOWN_LINE: Final = r"%m\t%phl\t%c\t%H\n"

_WORDS: Final[dict[str, Word]] = {}
_SPACE: Final = Word(" ", _GAP_ROW, kept=True)


def tag(text: str) -> list[Word]:
    """UniDic's best path. The surfaces join to the text, whatever it holds.

    Each run of white space, or of one control character, is a word whose `pos1` is 空白.
    """
    if len(text) > _LONGEST_CHUNK:
        return [word for chunk in _chunks(text) for word in tag(chunk)]
    if text.isprintable() and " " not in text:
        return _parse(text)
    # MeCab skips white space, and would take a line's first word for a suffix of the line before.
    lines = _LINE_BREAK.split(text)
    return _with_gaps(text, [word for line in lines for word in _parse(_GAP.sub(" ", line))])


def tag_after(lead: str, text: str) -> list[Word]:
    """The words of a short text, tagged as they would be if they followed `lead`."""
    words = tag(f"{lead} {text}")
    start = length = 0
    while length <= len(lead):
        length += len(words[start].surface)
        start += 1
    # The space may have joined a run of white space that the text begins with.
    return words[start:] if length == len(lead) + 1 else tag(text)


def listed_words(surface: str) -> list[Word]:
    """Every word that the dictionary spells so, the likeliest first."""
    entries = sorted(dictionary().entries_of(surface), key=lambda entry: entry[1])
    return [Word(surface, row, context, cost) for context, cost, row in entries]


def path_cost(text: str) -> int:
    """What the best path through a short text costs. Lower is likelier."""
    return int(_mecab("", "", "%pc").parse(_GAP.sub(" ", text[:_LONGEST_CHUNK])))


def forget_words() -> None:
    for line in list(_WORDS):
        if word := _WORDS.pop(line, None):
            word.release()


@cache
def _mecab(known: str, unknown: str, end: str) -> fugashi.GenericTagger:
    # Kept for the life of the process: a Tagger's 250 MB of address space is never freed.
    files = ["-r", f"{DICTIONARY_DIR}/mecabrc", "-d", str(DICTIONARY_DIR)]
    return fugashi.GenericTagger(
        shlex.join([*files, "-O", "", "-F", known, "-U", unknown, "-E", end])
    )


def _parse(text: str) -> list[Word]:
    output: str = _mecab(_KNOWN_LINE, _UNKNOWN_LINE, "").parse(text)
    return [_WORDS.get(line) or _new_word(line) for line in output.split("\n")] if output else []


def _new_word(line: str) -> Word:
    if len(_WORDS) >= _MOST_CACHED_WORDS:
        forget_words()
    cells = line.split("\t")
    surface, context, cost = cells[0], int(cells[1]), int(cells[2])
    row = cells[3] if len(cells) > 3 else dictionary().row_of(surface, context, cost)
    return _WORDS.setdefault(line, Word(surface, row, context, cost, kept=True))


def _with_gaps(text: str, words: list[Word]) -> list[Word]:
    tiled: list[Word] = []
    position = 0
    for word in words:
        start = text.index(word.surface, position)
        if start > position:
            tiled += _gaps(text[position:start])
        tiled.append(word)
        position = start + len(word.surface)
    if position < len(text):
        tiled += _gaps(text[position:])
    return tiled


def _gaps(text: str) -> list[Word]:
    return [_SPACE] if text == " " else [Word(run[0], _GAP_ROW) for run in _GAP_RUN.finditer(text)]


def _chunks(text: str) -> Iterator[str]:
    start = 0
    while len(text) - start > _LONGEST_CHUNK:
        limit = start + _LONGEST_CHUNK
        breaks = [pattern.match(text, start, limit) for pattern in _LAST_BREAK]
        end = next((found.end() for found in breaks if found), limit)
        yield text[start:end]
        start = end
    yield text[start:]
