"""A Reading as protobuf bytes.

Building a message object for each token costs about as much as reading the text does. But the
bytes of a message are just the bytes of its fields in any order, so a token's are kept and used
again, with only its scores and offsets added.
"""

import struct
from collections.abc import Callable, Iterable
from typing import Any, Final

from tts_frontend.progress import checkpoint
from tts_frontend.reading import AccentPhrase, Candidate, Reading
from tts_frontend.v1 import frontend_pb2 as pb

_MOST_CACHED: Final = 10_000
_LONGEST_CACHED: Final = 400

_VARINT, _DOUBLE, _DELIMITED = 0, 1, 2
_tagged_double: Final = struct.Struct("<Bd")
_two_scores: Final = struct.Struct("<BdBd")


class _Cache:
    def __init__(self, encode: Callable[[Any], bytes]) -> None:
        self._encode = encode
        self._known: dict[Any, bytes] = {}

    def __getitem__(self, key: Any) -> bytes:
        encoded = self._known.get(key)
        if encoded is None:
            encoded = self._encode(key)
            if len(encoded) <= _LONGEST_CACHED:
                if len(self._known) >= _MOST_CACHED:
                    self._known.clear()
                self._known[key] = encoded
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
        kana, candidates = token.kana, token.candidates
        if len(candidates) == 1 and candidates[0].kana == kana:
            score = candidates[0].score
            # Most tokens are the same each time but for their one score.
            body = _SURE_TOKEN_BODIES[token.text, kana, token.source]
            scores = _two_scores.pack(_CANDIDATE_SCORE, score, _TOKEN_CONFIDENCE, token.confidence)
        else:
            body = _TOKEN_BODIES[token.text, kana, token.source]
            scores = _scores(token.confidence, candidates)
        start, end = _TOKEN_START[token.start], _TOKEN_END[token.end]
        size = len(body) + len(scores) + len(start) + len(end)
        fields += [_READING_TOKENS[size], body, scores, start, end]
    if reading.accent_phrases:
        fields += map(_accent_phrase, reading.accent_phrases)
    if reading.formats:
        fields.append(pb.Reading(formats=reading.formats).SerializeToString())
    return b"".join(fields)


def _token_body(key: tuple[str, str, str]) -> bytes:
    text, kana, source = key
    written, said = text.encode(), kana.encode()
    return b"".join(
        [_TOKEN_TEXT[len(written)], written, _TOKEN_KANA[len(said)], said, _TOKEN_SOURCES[source,]]
    )


def _sure_token_body(key: tuple[str, str, str]) -> bytes:
    """Ends inside its only candidate, just before the score."""
    said = key[1].encode()
    return _token_body(key) + _TOKEN_CANDIDATES[len(said)] + said


def _scores(confidence: float, candidates: Iterable[Candidate]) -> bytes:
    fields = [_tagged_double.pack(_TOKEN_CONFIDENCE, confidence)]
    _add_candidates(fields, _TOKEN_CANDIDATES, candidates)
    return b"".join(fields)


def _add_candidates(fields: list[bytes], heads: _Cache, candidates: Iterable[Candidate]) -> None:
    for kana, score in candidates:
        said = kana.encode()
        fields += (heads[len(said)], said, _tagged_double.pack(_CANDIDATE_SCORE, score))


def _accent_phrase(phrase: AccentPhrase) -> bytes:
    checkpoint()
    fields = [
        _PHRASE_BODIES[phrase.nucleus, phrase.pause, phrase.question, phrase.pause_ms],
        _tagged_double.pack(_PHRASE_CONFIDENCE, phrase.confidence),
    ]
    for mora in phrase.moras:
        body = _MORA_BODIES[mora.kana, mora.consonant, mora.vowel, mora.high, mora.devoiced]
        body += _MORA_TOKEN[mora.token]
        fields += (_PHRASE_MORAS[len(body)], body)
    return _as_accent_phrase(b"".join(fields))


_READING_TEXT: Final = _heads(pb.Reading, "text")
_READING_KANA: Final = _heads(pb.Reading, "kana")
_READING_CONFIDENCE: Final = _tag(pb.Reading, "confidence", _DOUBLE)
_READING_CANDIDATES: Final = _candidate_heads(pb.Reading)
_READING_TOKENS: Final = _heads(pb.Reading, "tokens")
_CANDIDATE_SCORE: Final = _tag(pb.Candidate, "score", _DOUBLE)

_TOKEN_BODIES: Final = _Cache(_token_body)
_SURE_TOKEN_BODIES: Final = _Cache(_sure_token_body)
_TOKEN_TEXT: Final = _heads(pb.Token, "text")
_TOKEN_KANA: Final = _heads(pb.Token, "kana")
_TOKEN_SOURCES: Final = _bodies(pb.Token, "source")
_TOKEN_CONFIDENCE: Final = _tag(pb.Token, "confidence", _DOUBLE)
_TOKEN_CANDIDATES: Final = _candidate_heads(pb.Token)
_TOKEN_START: Final = _heads(pb.Token, "start", _VARINT)
_TOKEN_END: Final = _heads(pb.Token, "end", _VARINT)

_as_accent_phrase: Final = message_field(pb.Reading, "accent_phrases")
_PHRASE_BODIES: Final = _bodies(pb.AccentPhrase, "nucleus", "pause", "question", "pause_ms")
_PHRASE_CONFIDENCE: Final = _tag(pb.AccentPhrase, "confidence", _DOUBLE)
_PHRASE_MORAS: Final = _heads(pb.AccentPhrase, "moras")
_MORA_BODIES: Final = _bodies(pb.Mora, "kana", "consonant", "vowel", "high", "devoiced")
_MORA_TOKEN: Final = _heads(pb.Mora, "token", _VARINT)
