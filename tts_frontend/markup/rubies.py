"""From a ruby or a gloss, however it was written, to a piece with that reading."""

import re
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from tts_frontend.kana import fold, is_katakana, plain_spelling, to_katakana
from tts_frontend.markup.marked import Edit, ReadText
from tts_frontend.markup.old_kana import modern_spellings
from tts_frontend.pieces import Piece, Source, certain
from tts_frontend.progress import checkpoint
from tts_frontend.readers.japanese.readable import can_read, listed_readings
from tts_frontend.script import has_kanji
from tts_frontend.tagging.tagger import listed_words, tag
from tts_frontend.tagging.word import Word
from tts_frontend.userdict.typed_readings import typed_reading

STRESS_DOTS = "・･﹅﹆●○◦•、 \u3000"

_CONTEXT = 6
_LONGEST_WORD = 12
_HIRAGANA = re.compile("[ぁ-ゖ]+")


class Ruby(NamedTuple):
    """A base in the plain text, and its reading as it was written."""

    start: int
    end: int
    written: str


class Annotations(NamedTuple):
    """What a pass takes out of a text, and the rubies that it found, placed before those edits."""

    edits: list[Edit]
    rubies: list[Ruby]


def settle(text: str, rubies: list[Ruby], read: ReadText) -> list[Piece]:
    """A ruby on part of a word, as in 破綻《たん》 or 辛《から》い, gives a piece for all of it."""
    joined = list(_joined(text, rubies))
    pieces: list[Piece] = []
    for index, (start, end, written) in enumerate(joined):
        checkpoint()
        kana = _kana(text[start:end], written)
        if kana is None:
            pieces.append(read(written).placed(start, end, Source.MARKUP))
            continue
        whole = whole_word(text, start, end, kana)
        floor = pieces[-1].end if pieces else 0
        ceiling = joined[index + 1].start if index + 1 < len(joined) else len(text)
        is_free = whole is not None and floor <= whole.start and whole.end <= ceiling
        pieces.append(
            whole if whole and is_free else Piece(start, end, certain(kana), Source.MARKUP)
        )
    return pieces


def words_around(text: str, start: int, end: int) -> tuple[int, int, list[Word]]:
    """The span of the words that a stretch touches, and those words."""
    first = max(start - _CONTEXT, 0)
    words = tag(text[first : end + _CONTEXT])
    edges = list(accumulate((len(word.surface) for word in words), initial=first))
    touched = [at for at in range(len(words)) if edges[at] < end and edges[at + 1] > start]
    return edges[touched[0]], edges[touched[-1] + 1], words[touched[0] : touched[-1] + 1]


def whole_word(text: str, start: int, end: int, kana: str) -> Piece | None:
    """The dictionary's word around a stretch, if it has a reading in which that is the kana."""
    if end - start > _LONGEST_WORD:
        return None
    first, last, _ = words_around(text, start, end)
    spelling, head, tail = text[first:last], text[first:start], text[end:last]
    for reading in listed_readings(spelling) if has_kanji(spelling) else ():
        for at in range(len(reading) - len(kana) + 1):
            before, after = reading[:at], reading[at + len(kana) :]
            fits = _may_be(head, before) and _may_be(tail, after)
            if fits and fold(before + kana + after) == fold(reading):
                word = next((one for one in listed_words(spelling) if one.pron == reading), None)
                said = plain_spelling(reading) if head or tail else kana
                return Piece(first, last, certain(said), Source.MARKUP, word)
    return None


def _may_be(spelling: str, kana: str) -> bool:
    if not spelling or not kana:
        return spelling == kana
    return has_kanji(spelling) or can_read(spelling, kana)


def _kana(base: str, written: str) -> str | None:
    """Old spelling, as in 蝶《てふ》, is believed only if the base cannot be read as written."""
    kana = typed_reading(written, base)
    if kana and _HIRAGANA.fullmatch(written) and len(base) <= _LONGEST_WORD:
        others = modern_spellings(written)
        if others and not _is_reading_of(base, written):
            listed = set(map(fold, listed_readings(base)))
            others.sort(key=lambda one: fold(to_katakana(one)) not in listed)
            written = next((one for one in others if _is_reading_of(base, one)), written)
            kana = typed_reading(written, base)
    return plain_spelling(kana) if kana else None


def _is_reading_of(base: str, hiragana: str) -> bool:
    kana = to_katakana(hiragana)
    return is_katakana(kana) and can_read(base, kana)


def _joined(text: str, rubies: list[Ruby]) -> Iterator[Ruby]:
    """Leaves out emphasis, and makes one ruby of those on each character of a word."""
    last: Ruby | None = None
    for start, end, written in rubies:
        checkpoint()
        base = text[start:end]
        start, end = end - len(base.lstrip()), start + len(base.rstrip())
        if start >= end or not written.strip(STRESS_DOTS):
            continue
        is_next = last and last.end == start and end - last.start <= _LONGEST_WORD
        if last and is_next and words_around(text, start, end)[0] < start:
            last = Ruby(last.start, end, last.written + written)
            continue
        if last:
            yield last
        last = Ruby(start, end, written)
    if last:
        yield last
