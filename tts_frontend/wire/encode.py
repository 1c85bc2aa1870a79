"""A Reading as protobuf bytes.

Building a message object for each token costs more than reading the text does. But the bytes of
a message are just the bytes of its fields in any order, so a token's are kept and used again,
with only its offsets added.
"""

import struct
from collections.abc import Callable, Iterable
from typing import Any

from tts_frontend.reading import AccentPhrase, Candidate, Reading, Token
from tts_frontend.v1 import frontend_pb2 as pb

_MOST_CACHED = 20_000
_LONGEST_CACHED = 400

_VARINT, _DOUBLE, _DELIMITED = 0, 1, 2
_pack_double = struct.Struct("<d").pack


class _Cache(dict[Any, bytes]):
    def __init__(self, encode: Callable[[Any], bytes]) -> None:
        self._encode = encode

    def __missing__(self, key: Any) -> bytes:
        encoded = self._encode(key)
        if len(encoded) <= _LONGEST_CACHED:
            if len(self) >= _MOST_CACHED:
                self.clear()
            self[key] = encoded
        return encoded


def _varint(value: int) -> bytes:
    encoded = bytearray()
    while value > 0x7F:
        encoded.append(value & 0x7F | 0x80)
        value >>= 7
    encoded.append(value)
    return bytes(encoded)


def _tag(number: int, wire_type: int) -> bytes:
    return _varint(number << 3 | wire_type)


def _prefixed_varints(number: int, wire_type: int) -> _Cache:
    tag = _tag(number, wire_type)
    return _Cache(lambda value: tag + _varint(value))


_VARINTS = _Cache(_varint)


def delimited(number: int, payload: bytes) -> bytes:
    """Field `number` of a message, holding a string or another message."""
    return _VARINTS[number << 3 | _DELIMITED] + _VARINTS[len(payload)] + payload


def unsigned(number: int, value: int) -> bytes:
    """Field `number` of a message, holding an unsigned integer."""
    return _tag(number, _VARINT) + _varint(value)


def encode_kana(text: str, kana: str) -> bytes:
    """A `Reading` message with only its text and kana."""
    return delimited(_READING_TEXT, text.encode()) + delimited(_READING_KANA, kana.encode())


def encode_reading(reading: Reading) -> bytes:
    """A whole `Reading` message."""
    fields = [
        encode_kana(reading.text, reading.kana),
        _READING_CONFIDENCE + _pack_double(reading.confidence),
        _candidates(_READING_CANDIDATES, reading.candidates),
        _tokens(reading.tokens),
    ]
    if reading.accent_phrases:
        fields += map(_accent_phrase, reading.accent_phrases)
    if reading.formats:
        fields.append(pb.Reading(formats=reading.formats).SerializeToString())
    return b"".join(fields)


def _tokens(tokens: Iterable[Token]) -> bytes:
    fields: list[bytes] = []
    for token in tokens:
        body = _TOKEN_BODIES[
            token.text, token.kana, token.source, token.confidence, token.candidates
        ]
        offsets = _STARTS[token.start] + _ENDS[token.end]
        fields += (_TOKEN_HEADS[len(body) + len(offsets)], body, offsets)
    return b"".join(fields)


def _token_body(key: tuple[str, str, str, float, tuple[Candidate, ...]]) -> bytes:
    text, kana, source, confidence, candidates = key
    token = pb.Token(text=text, kana=kana, source=source, confidence=confidence)
    return token.SerializeToString() + _candidates(pb.Token.CANDIDATES_FIELD_NUMBER, candidates)


def _candidates(number: int, candidates: Iterable[Candidate]) -> bytes:
    return b"".join(
        [
            delimited(
                number,
                delimited(_CANDIDATE_KANA, kana.encode()) + _CANDIDATE_SCORE + _pack_double(score),
            )
            for kana, score in candidates
        ]
    )


def _accent_phrase(phrase: AccentPhrase) -> bytes:
    fields = [_PHRASE_BODIES[phrase.nucleus, phrase.pause, phrase.question]]
    for mora in phrase.moras:
        body = _MORA_BODIES[mora.kana, mora.consonant, mora.vowel, mora.high, mora.devoiced]
        fields.append(delimited(_PHRASE_MORAS, body + _MORA_TOKENS[mora.token]))
    return delimited(pb.Reading.ACCENT_PHRASES_FIELD_NUMBER, b"".join(fields))


def _bodies(message: Any, *names: str) -> _Cache:
    return _Cache(lambda key: message(**dict(zip(names, key, strict=True))).SerializeToString())


_READING_TEXT = pb.Reading.TEXT_FIELD_NUMBER
_READING_KANA = pb.Reading.KANA_FIELD_NUMBER
_READING_CANDIDATES = pb.Reading.CANDIDATES_FIELD_NUMBER
_READING_CONFIDENCE = _tag(pb.Reading.CONFIDENCE_FIELD_NUMBER, _DOUBLE)
_CANDIDATE_KANA = pb.Candidate.KANA_FIELD_NUMBER
_CANDIDATE_SCORE = _tag(pb.Candidate.SCORE_FIELD_NUMBER, _DOUBLE)
_PHRASE_MORAS = pb.AccentPhrase.MORAS_FIELD_NUMBER

_TOKEN_HEADS = _prefixed_varints(pb.Reading.TOKENS_FIELD_NUMBER, _DELIMITED)
_STARTS = _prefixed_varints(pb.Token.START_FIELD_NUMBER, _VARINT)
_ENDS = _prefixed_varints(pb.Token.END_FIELD_NUMBER, _VARINT)
_MORA_TOKENS = _prefixed_varints(pb.Mora.TOKEN_FIELD_NUMBER, _VARINT)
_TOKEN_BODIES = _Cache(_token_body)
_PHRASE_BODIES = _bodies(pb.AccentPhrase, "nucleus", "pause", "question")
_MORA_BODIES = _bodies(pb.Mora, "kana", "consonant", "vowel", "high", "devoiced")
