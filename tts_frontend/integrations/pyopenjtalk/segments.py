"""Our pieces, cut into words of Open JTalk's size, each with its grammar."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from tts_frontend.accent.lookup import find_words
from tts_frontend.integrations.pyopenjtalk import grammar
from tts_frontend.integrations.pyopenjtalk.grammar import Grammar
from tts_frontend.kana import PAUSES, is_katakana
from tts_frontend.pieces import Part, Piece, Role, Source
from tts_frontend.userdict.typed_readings import fold_width

_ROLES = {Role.NUMERAL: grammar.NUMERAL, Role.DIGIT: grammar.NUMERAL, Role.COUNTER: grammar.COUNTER}
_SOURCES = {Source.ROMAJI: grammar.NAME, Source.USER: grammar.NAME}
_AFTER_NUMERAL = ("", "名詞,数詞")
_DECIMAL_POINT = "点(小数)"
# The number reader tells some counters apart by a note, as in the decimal point above.
_NOTE = re.compile(r"(?<=.)\(.+\)$")
_JAPANESE = re.compile("[ぁ-ヶー一-鿿]+")


class Segment(NamedTuple):
    """`kana` is as in a reading: sounds, pauses or nothing. `base` and `spelled` may be empty."""

    text: str
    kana: str
    grammar: Grammar = grammar.NOUN
    base: str = ""
    spelled: str = ""

    @property
    def is_said(self) -> bool:
        return bool(self.kana.strip(PAUSES))


def spelling_key(spelling: str) -> str:
    return fold_width(spelling).casefold()


def segments_of(
    text: str, pieces: Sequence[Piece], user_grammar: Mapping[str, Grammar]
) -> Iterator[Segment]:
    before: tuple[str, ...] = ()
    for piece in pieces:
        written = text[piece.start : piece.end]
        unlisted = _SOURCES.get(piece.source, grammar.NOUN)
        if piece.source == Source.USER:
            unlisted = user_grammar.get(spelling_key(written), unlisted)
        for part in _parts(written, piece):
            segment = _segment(part, unlisted, before)
            yield segment
            if segment.grammar == grammar.NUMERAL:
                before = _AFTER_NUMERAL
            elif part.kana:
                before = grammar.names_of(part.word.features) if part.word else ()


def _parts(written: str, piece: Piece) -> Sequence[Part]:
    parts, kana = piece.parts, piece.kana
    if parts and "".join([part.kana for part in parts]) == kana:
        if len(parts) == 1 and not written.isdigit():
            return [parts[0]._replace(text=written)]
        if piece.source == Source.NUMBER and not _JAPANESE.fullmatch(written):
            return [_number_part(part, written) for part in parts]
        if "".join([part.text for part in parts]) == fold_width(written):
            return parts
    if piece.word is None and piece.source == Source.JAPANESE and is_katakana(kana):
        found = find_words(written, kana)
        if "".join([word.surface for word, _ in found]) == written:
            return [Part(word.surface, said, Role.WORD, word) for word, said in found]
    return [Part(written, kana, Role.WORD, piece.word)]


def _number_part(part: Part, written: str) -> Part:
    """As in Open JTalk, a number comes back in kanji. No sign is added: callers delete those."""
    if part.text == _DECIMAL_POINT:
        return Part("点", part.kana, Role.NUMERAL)
    text = _NOTE.sub("", part.text)
    is_plain = _JAPANESE.fullmatch(text) or (text and text in fold_width(written))
    return part._replace(text=text if is_plain else part.kana)


def _segment(part: Part, unlisted: Grammar, before: tuple[str, ...]) -> Segment:
    if part.role in _ROLES:
        return Segment(part.text, part.kana, _ROLES[part.role])
    if part.word is None or not part.word.pron:
        return Segment(part.text, part.kana, grammar.PERSON if part.role == Role.NAME else unlisted)
    features = part.word.features
    spelled = features.kana if part.word.pron == part.kana else ""
    found = grammar.grammar_of(features, before)
    return Segment(part.text, part.kana, found, features.orth_base, spelled)
