"""Aozora Bunko's notes, and its ways to write what Shift_JIS lacks."""

import re
import unicodedata
from collections.abc import Iterator

from tts_frontend.kana import devoiced, split_moras, to_katakana, voiced
from tts_frontend.markup.marked import STAND_IN, Edit, Marked
from tts_frontend.pieces import Piece, Source, rank
from tts_frontend.script import has_kanji
from tts_frontend.tagging.tagger import listed_words, tag
from tts_frontend.tagging.word import Word

_INNER = r"[^［］\n]"
_NOTE = re.compile(
    rf"(?P<missing>※)?［＃(?P<body>(?:{_INNER}|［(?:{_INNER}|［{_INNER}*+］)*+］)*+)(?P<end>］)?"
)
_CODE_POINT = re.compile(r"U\+([0-9A-Fa-f]{4,5})\b|UCS-([0-9A-F]{4,5})\b", re.ASCII)
# Plane, row and cell of JIS X 0213. A page and a line, as in 12-3, are two numbers.
_JIS_POSITION = re.compile(r"(?:水準|番号|、)([12])-([0-9]{1,2})-([0-9]{1,2})(?![0-9-])")
_EUC_OFFSET, _EUC_SECOND_PLANE = 0xA0, b"\x8f"
# A file writes these by a note since they are its own marks, so they must not act as marks.
_OWN_MARKS = str.maketrans("《》［］｜＃", "「」「」│♯")
_UNREADABLE = rank([("", 0.0)])

_REPEAT = re.compile("／(″|゛)?＼|〳〵|(〴)〵")
_REPEATED = re.compile(r"[^\W\d_]{1,8}\Z")
_RUBY = re.compile("《[^《》]*》|[｜|]")
_NEVER_FIRST = "ぁぃぅぇぉゃゅょっんァィゥェォャュョッンー"
_LOOK_BACK = 24
_LONGEST_UNIT = 5

_ACCENTED = re.compile("〔[ -~]{1,200}+〕")
_ACCENT = re.compile("(?<=[AEIOUYaeiouy])['`^:_~&](?=[A-Za-z ,.〕])|(?<=[Cc]),(?=[a-z])|(?<=n)~")


def take_notes(marked: Marked) -> None:
    marked.apply(_note_edits(marked))
    marked.apply(_repeat_edits(marked.text))
    marked.apply(_accent_edits(marked.text))


def missing_characters(text: str) -> Iterator[Piece]:
    """Flags each character that no note has restored."""
    for found in re.finditer(STAND_IN, text):
        yield Piece(*found.span(), _UNREADABLE, Source.UNKNOWN)


def _note_edits(marked: Marked) -> Iterator[Edit]:
    for note in _NOTE.finditer(marked.text):
        if not note["end"]:
            raise marked.error("ruby", note.start(), "the note is not closed by ］ on its line")
        yield Edit(*note.span(), _character(note["body"]) if note["missing"] else "")


def _character(note: str) -> str:
    # The kanji's description, in quotes, may hold positions of its parts.
    position = note.rpartition("」")[2]
    char = ""
    if found := _CODE_POINT.search(position):
        char = chr(int(found[1] or found[2], 16))
    elif found := _JIS_POSITION.search(position):
        plane, row, cell = map(int, found.groups())
        code = bytes([min(_EUC_OFFSET + number, 0xFF) for number in (row, cell)])
        char = (_EUC_SECOND_PLANE * (plane - 1) + code).decode("euc_jis_2004", "replace")
    is_character = char and char.isprintable() and "\ufffd" not in char
    return unicodedata.normalize("NFC", char).translate(_OWN_MARKS) if is_character else STAND_IN


def _repeat_edits(text: str) -> Iterator[Edit]:
    for mark in _REPEAT.finditer(text):
        before = text[max(mark.start() - _LOOK_BACK, 0) : mark.start()]
        is_voiced = bool(mark[1] or mark[2])
        if run := _REPEATED.search(_RUBY.sub(_reading_if_last, before)):
            unit = _repeated_unit(run[0], is_voiced)
            yield Edit(*mark.span(), voiced(unit) if is_voiced else unit)


def _reading_if_last(ruby: re.Match[str]) -> str:
    """散《ちり》／″＼ repeats the ruby."""
    return "、" + ruby[0][1:-1] if len(ruby.string) - ruby.end() <= 1 else ""


def _repeated_unit(before: str, is_voiced: bool) -> str:
    """The mark repeats two characters or more, and the dictionary knows most such words."""
    units = [before[-length:] for length in range(2, len(before) + 1)]
    units = [unit for unit in units if unit[0] not in _NEVER_FIRST] or [before]
    if is_voiced:
        units = [
            unit for unit in units if devoiced(unit) != voiced(unit) or has_kanji(unit[0])
        ] or units
    for unit in units:
        if listed_words(unit + (voiced(unit) if is_voiced else unit)):
            return unit
    # Or else it is whole words, as in どうして／＼, or two moras that make a sound.
    words = tag(before)
    while len(words) > 1 and words[-1].pos1 in ("助詞", "助動詞", "接尾辞"):
        words[-2:] = [Word(words[-2].surface + words[-1].surface, words[-2].row)]
    last = words[-1]
    if last.known and last.surface in units and len(last.surface) <= _LONGEST_UNIT:
        return last.surface
    return next((unit for unit in units if len(split_moras(to_katakana(unit))) > 1), units[-1])


def _accent_edits(text: str) -> Iterator[Edit]:
    """〔cafe'〕 is café."""
    for word in _ACCENTED.finditer(text):
        yield from (Edit(*accent.span()) for accent in _ACCENT.finditer(text, *word.span()))
