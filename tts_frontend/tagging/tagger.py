"""The one guarded way to MeCab's best path, whether MeCab finds it or our own search does.

MeCab loses text after a NUL or a long run of spaces, crashes on very long input, and is quadratic
in runs of one character class. So it only ever sees short, clean chunks here.
"""

import re
from collections.abc import Iterator
from typing import Any, Final

from tts_frontend.kernels import ARE_BUILT
from tts_frontend.tagging.dictionary import dictionary, entry_numbered
from tts_frontend.tagging.word import Word

_MOST_CACHED_WORDS: Final = 45_000
_LONGEST_CHUNK: Final = 512
_FIRST_SURROGATE: Final = 0xD800
_GAP_ROW: Final = "空白,*,*,*,*,*"
_GAP: Final = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_GAP_RUN: Final = re.compile(r"\s+|(.)\1*")
_LINE_BREAK: Final = re.compile(r"[\t\n\r]+")
_LAST_BREAK: Final = [re.compile(f".*[{marks}]", re.S) for marks in ("。！？!?\n", r"、，\sをは")]

#: A listed word by the number of its entry, and an unknown one by its surface too.
_WORDS: Final[dict[int | str, Word]] = {}
#: The listed ones again, since a list finds them with half the waits for memory.
_BY_ENTRY: Final[list[Word | None]] = [None] * len(dictionary())
_USUAL_GAPS: Final = {gap: Word(gap, _GAP_ROW, kept=True) for gap in (" ", "\n", "\n\n", "\r\n")}


def _searcher() -> Any:
    if ARE_BUILT:
        from tts_frontend.tagging.native import open_lattice

        return open_lattice()
    from tts_frontend.tagging.mecab import Mecab

    return Mecab()


_SEARCHER: Final = _searcher()
_best_words: Final = _SEARCHER.words


def tag(text: str) -> list[Word]:
    """UniDic's best path. The surfaces join to the text, whatever it holds.

    Each run of white space, or of one control character, is a word whose `pos1` is 空白.
    """
    if len(text) > _LONGEST_CHUNK:
        return [word for chunk in _chunks(text) for word in tag(chunk)]
    if _is_unbroken(text):
        return _parse(text)
    if text.isprintable():
        return _with_gaps(text, _parse(text))
    # MeCab skips white space, and would take a line's first word for a suffix of the line before.
    lines = _LINE_BREAK.split(text)
    return _with_gaps(text, [word for line in lines for word in _parse(_GAP.sub(" ", line))])


def _is_unbroken(text: str) -> bool:
    """Whether it surely has no `_GAP`."""
    for at in range(len(text)):
        code = ord(text[at])
        if not (ord("、") <= code < _FIRST_SURROGATE or ord("!") <= code <= ord("~")):
            return code != ord(" ") and text.isprintable() and " " not in text
    return True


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
    entries = [entry_numbered(number) for number in dictionary().numbers_of(surface)]
    entries.sort(key=lambda entry: entry[1])
    return [Word(surface, row, context, cost) for context, cost, row in entries]


def path_cost(text: str) -> int:
    """What the best path through a short text costs. Lower is likelier."""
    cost: int = _SEARCHER.cost(_GAP.sub(" ", text[:_LONGEST_CHUNK]))
    return cost


def forget_words(count: int | None = None) -> None:
    """The oldest `count` of them, or all."""
    for key in list(_WORDS)[:count]:
        if word := _WORDS.pop(key, None):
            word.release()
        if isinstance(key, int):
            _BY_ENTRY[key] = None


def _parse(text: str) -> list[Word]:
    words: list[Word] = _best_words(text, _BY_ENTRY, _NEW_WORD)
    return words


def _new_word(surface: str, number: int) -> Word:
    key = number if number >= 0 else f"{number} {surface}"
    if number < 0 and (kept := _WORDS.get(key)) is not None:
        return kept
    if len(_WORDS) >= _MOST_CACHED_WORDS:
        # A part, since releasing them all would hold up every thread for a tenth of a second.
        forget_words(_MOST_CACHED_WORDS // 8 + 1)
    context, cost, row = entry_numbered(number)
    word = _WORDS.setdefault(key, Word(surface, row, context, cost, kept=True))
    if number >= 0:
        _BY_ENTRY[number] = word
    return word


_NEW_WORD: Final = _new_word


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
    if usual := _USUAL_GAPS.get(text):
        return [usual]
    return [Word(run[0], _GAP_ROW) for run in _GAP_RUN.finditer(text)]


def _chunks(text: str) -> Iterator[str]:
    start = 0
    while len(text) - start > _LONGEST_CHUNK:
        limit = start + _LONGEST_CHUNK
        breaks = [pattern.match(text, start, limit) for pattern in _LAST_BREAK]
        end = next((found.end() for found in breaks if found), limit)
        yield text[start:end]
        start = end
    yield text[start:]
