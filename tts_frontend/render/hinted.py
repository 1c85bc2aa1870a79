"""The caller's own text, with the readings of its hard words written in.

Kana in place of a word changes what stands around its neighbours. So the result is read again,
and whatever is then said otherwise is spelled out too.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum
from html import escape
from itertools import accumulate

from mypy_extensions import mypyc_attr

from tts_frontend.kana import PAUSES, fold, split_moras, to_hiragana
from tts_frontend.pieces import Piece
from tts_frontend.progress import checkpoint
from tts_frontend.render.hard_words import is_hard

#: Reads a text with the given markup, and no other option.
Reread = Callable[[str, str], Sequence[Piece]]

_MOST_ROUNDS = 10
_MOST_WHOLE_ROUNDS = 4
_FEW_WORDS = 100
_WORDS_A_CHECKPOINT = 100
_CONTEXT_WORDS = 6
_LONGEST_ALIAS = 500
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_VOWEL = re.compile("[アイウエオ]")
# The gaps that tags and blocks leave.
_GAP = re.compile("[\u2028\u2029]")


class _Spelling(IntEnum):
    TEXT = 0
    KANA = 1
    #: With the vowels that could pass for length in hiragana, since イチイ is read イチー.
    MIXED = 2
    #: With a space on either side, so that no neighbour can join it.
    APART = 3
    MORAS = 4


@mypyc_attr(acyclic=True)
class _Word:
    def __init__(self, text: str, piece: Piece, said_before: str) -> None:
        self.said_before = said_before[-1:]
        self.text, self.kana, self.pause_ms = text, piece.kana, piece.pause_ms
        is_spelled = is_hard(text, piece) or (not text.isprintable() and _GAP.search(text))
        self.spelling = _Spelling.KANA if is_spelled else _Spelling.TEXT


def render_hinted(text: str, pieces: Sequence[Piece], reread: Reread) -> str:
    return _settled(text, pieces, _plain, lambda written: reread(written, "plain"))


def render_ssml(text: str, pieces: Sequence[Piece], reread: Reread) -> str:
    body = _settled(text, pieces, _element, lambda written: reread(written, "ssml"))
    return f"<speak>{body}</speak>" if body.strip() else ""


def _plain(word: _Word) -> str:
    if word.spelling is _Spelling.TEXT:
        return word.text
    if word.spelling is _Spelling.KANA:
        # Without its line end, two lines would be one long one, and the next might seem wrapped.
        return word.kana + "\n" * (bool(word.kana) and word.text.endswith("\n"))
    if word.spelling is _Spelling.MORAS:
        return f" {' '.join(split_moras(word.kana))} "
    mixed = _VOWEL.sub(_apart_if_long, word.said_before + word.kana)[len(word.said_before) :]
    return mixed if word.spelling is _Spelling.MIXED else f" {mixed} "


def _apart_if_long(vowel: re.Match[str]) -> str:
    before = vowel.string[max(vowel.start() - 1, 0) : vowel.start()]
    may_lengthen = before and fold(before + vowel[0]) == fold(before + "ー")
    return to_hiragana(vowel[0]) if may_lengthen else vowel[0]


def _element(word: _Word) -> str:
    pause = f'<break time="{word.pause_ms}ms"/>' if word.pause_ms else ""
    text = word.text if word.text.isprintable() else _NOT_XML.sub("", _GAP.sub(" ", word.text))
    if "&" in text or "<" in text or ">" in text:
        text = escape(text, quote=False)
    is_mark = not word.kana.strip(PAUSES)
    if is_mark and word.spelling <= _Spelling.KANA and word.text.isspace():
        # To SSML a line end is only layout.
        return text + (pause or "<break/>" * bool(word.kana))
    if word.spelling is _Spelling.TEXT:
        return text + pause
    if not word.kana or (is_mark and word.spelling is _Spelling.KANA):
        return word.kana + pause
    starts = range(0, len(word.kana), _LONGEST_ALIAS)
    aliases = [word.kana[start : start + _LONGEST_ALIAS] for start in starts]
    texts = [text.strip(), *aliases[1:]]
    subs = [f'<sub alias="{alias}">{texts[at]}</sub>' for at, alias in enumerate(aliases)]
    return "".join(subs) + pause


def _settled(
    text: str,
    pieces: Sequence[Piece],
    write: Callable[[_Word], str],
    read: Callable[[str], Sequence[Piece]],
) -> str:
    before = ["", *(piece.kana for piece in pieces)]
    words: list[_Word] = []
    for at, piece in enumerate(pieces):
        if not at % _WORDS_A_CHECKPOINT:
            checkpoint()
        words.append(_Word(text[piece.start : piece.end], piece, before[at]))
    is_long = len(words) > _FEW_WORDS
    for _ in range(_MOST_WHOLE_ROUNDS if is_long else _MOST_ROUNDS):
        changed = _mend(words, write, read)
        if not changed:
            break
        # A word may need several steps, and a long text is not read again whole for each.
        for first, end in _surroundings(changed) if is_long else ():
            start = max(first - _CONTEXT_WORDS, 0)
            near, inner = words[start : end + _CONTEXT_WORDS], range(first - start, end - start)
            for _ in range(_MOST_ROUNDS):
                if not _mend(near, write, read, inner):
                    break
    return "".join(map(write, words))


def _mend(
    words: list[_Word],
    write: Callable[[_Word], str],
    read: Callable[[str], Sequence[Piece]],
    within: range | None = None,
) -> list[tuple[int, int]]:
    """Spells misread runs of words one step further, and gives those that it changed."""
    written = list(map(write, words))
    spans = list(_differences(words, written, read("".join(written))))
    if within is not None:
        spans = [(first, end) for first, end in spans if first < within.stop and end > within.start]
    return [span for span in spans if _spell_out(words, *span)]


def _surroundings(spans: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """Each span with a word on either side. Those that are close together become one."""
    merged: list[tuple[int, int]] = []
    for first, end in spans:
        is_close = merged and first - merged[-1][1] < _CONTEXT_WORDS
        merged.append((merged.pop()[0] if is_close else max(first - 1, 0), end + 1))
    return merged


def _differences(
    words: list[_Word], written: list[str], again: Sequence[Piece]
) -> Iterator[tuple[int, int]]:
    """The shortest runs of words whose edges both readings share, where the two differ."""
    if "".join([word.kana for word in words]) == "".join([piece.kana for piece in again]):
        return
    ends: list[int] = list(accumulate(map(len, written)))
    pieces = iter(again)
    first = read_to = 0
    said = meant = ""
    for index, end in enumerate(ends):
        meant += words[index].kana
        while read_to < end:
            piece = next(pieces)
            read_to, said = piece.end, said + piece.kana
        if read_to == end and (index + 1 == len(ends) or ends[index + 1] != end):
            if said != meant:
                yield first, index + 1
            first, said, meant = index + 1, "", ""


def _spell_out(words: list[_Word], first: int, end: int) -> bool:
    """Takes the least spelled of the words one step further."""
    least = min(word.spelling for word in words[first:end])
    if least is _Spelling.MORAS:
        # They are misread for what stands beside them.
        first, end = max(first - 1, 0), end + 1
        least = min(word.spelling for word in words[first:end])
    for word in words[first:end]:
        if word.spelling is least is not _Spelling.MORAS:
            word.spelling = _Spelling(least + 1)
    return least is not _Spelling.MORAS
