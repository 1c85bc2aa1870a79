"""A Reading as protobuf bytes.

Building a message object for each token costs about as much as reading the text does. But the
bytes of a message are just the bytes of its fields in any order, so a token's are kept and used
again, with only its offsets added.
"""

import struct
from collections.abc import Callable, Iterable
from typing import Any

from tts_frontend.reading import AccentPhrase, Candidate, Reading
from tts_frontend.v1 import frontend_pb2 as pb

# Four times as many would save only a tenth of the encoding time.
_MOST_CACHED = 5_000
_LONGEST_CACHED = 400

_VARINT, _DOUBLE, _DELIMITED = 0, 1, 2
_tagged_double = struct.Struct("<Bd")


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


def _tag(message: Any, field: str, wire_type: int) -> int:
    return message.DESCRIPTOR.fields_by_name[field].number << 3 | wire_type


def _heads(message: Any, field: str, wire_type: int = _DELIMITED) -> _Cache:
    """A field's tag and the number after it: the field's length, or an integer's value."""
    tag = _varint(_tag(message, field, wire_type))
    return _Cache(lambda value: tag + _varint(value))


def _candidate_heads(message: Any) -> _Cache:
    """All that stands before a candidate's kana, by the kana's length."""
    outer, inner = _heads(message, "candidates"), _heads(pb.Candidate, "kana")
    return _Cache(lambda size: outer[len(inner[size]) + size + _tagged_double.size] + inner[size])


def _bodies(message: Any, *names: str) -> _Cache:
    return _Cache(lambda key: message(**dict(zip(names, key, strict=True))).SerializeToString())


def message_field(message: Any, field: str) -> Callable[[bytes], bytes]:
    """A function that makes an encoded message into that field of another."""
    heads = _heads(message, field)
    return lambda payload: heads[len(payload)] + payload


def encode_kana(text: str, kana: str) -> bytes:
    """A `Reading` message with only its text and kana."""
    written, said = text.encode(), kana.encode()
    return b"".join((_READING_TEXT[len(written)], written, _READING_KANA[len(said)], said))


def encode_reading(reading: Reading) -> bytes:
    """A whole `Reading` message."""
    fields = [
        encode_kana(reading.text, reading.kana),
        _tagged_double.pack(_READING_CONFIDENCE, reading.confidence),
    ]
    _add_candidates(fields, _READING_CANDIDATES, reading.candidates)
    for token in reading.tokens:
        body = _TOKEN_BODIES[
            token.text, token.kana, token.source, token.confidence, token.candidates
        ]
        offsets = _TOKEN_START[token.start] + _TOKEN_END[token.end]
        fields += (_READING_TOKENS[len(body) + len(offsets)], body, offsets)
    if reading.accent_phrases:
        fields += map(_accent_phrase, reading.accent_phrases)
    if reading.formats:
        fields.append(pb.Reading(formats=reading.formats).SerializeToString())
    return b"".join(fields)


def _token_body(key: tuple[str, str, str, float, tuple[Candidate, ...]]) -> bytes:
    text, kana, source, confidence, candidates = key
    written, said = text.encode(), kana.encode()
    fields = [_TOKEN_TEXT[len(written)], written, _TOKEN_KANA[len(said)], said]
    fields += (_TOKEN_SOURCES[source,], _tagged_double.pack(_TOKEN_CONFIDENCE, confidence))
    _add_candidates(fields, _TOKEN_CANDIDATES, candidates)
    return b"".join(fields)


def _add_candidates(fields: list[bytes], heads: _Cache, candidates: Iterable[Candidate]) -> None:
    for kana, score in candidates:
        said = kana.encode()
        fields += (heads[len(said)], said, _tagged_double.pack(_CANDIDATE_SCORE, score))


def _accent_phrase(phrase: AccentPhrase) -> bytes:
    fields = [_PHRASE_BODIES[phrase.nucleus, phrase.pause, phrase.question]]
    for mora in phrase.moras:
        body = _MORA_BODIES[mora.kana, mora.consonant, mora.vowel, mora.high, mora.devoiced]
        body += _MORA_TOKEN[mora.token]
        fields += (_PHRASE_MORAS[len(body)], body)
    return _as_accent_phrase(b"".join(fields))


_READING_TEXT = _heads(pb.Reading, "text")
_READING_KANA = _heads(pb.Reading, "kana")
_READING_CONFIDENCE = _tag(pb.Reading, "confidence", _DOUBLE)
_READING_CANDIDATES = _candidate_heads(pb.Reading)
_READING_TOKENS = _heads(pb.Reading, "tokens")
_CANDIDATE_SCORE = _tag(pb.Candidate, "score", _DOUBLE)

_TOKEN_BODIES = _Cache(_token_body)
_TOKEN_TEXT = _heads(pb.Token, "text")
_TOKEN_KANA = _heads(pb.Token, "kana")
_TOKEN_SOURCES = _bodies(pb.Token, "source")
_TOKEN_CONFIDENCE = _tag(pb.Token, "confidence", _DOUBLE)
_TOKEN_CANDIDATES = _candidate_heads(pb.Token)
_TOKEN_START = _heads(pb.Token, "start", _VARINT)
_TOKEN_END = _heads(pb.Token, "end", _VARINT)

_as_accent_phrase = message_field(pb.Reading, "accent_phrases")
_PHRASE_BODIES = _bodies(pb.AccentPhrase, "nucleus", "pause", "question")
_PHRASE_MORAS = _heads(pb.AccentPhrase, "moras")
_MORA_BODIES = _bodies(pb.Mora, "kana", "consonant", "vowel", "high", "devoiced")
_MORA_TOKEN = _heads(pb.Mora, "token", _VARINT)
