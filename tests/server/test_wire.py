from dataclasses import fields

import pytest
from google.protobuf.json_format import ParseDict
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.reading import AccentPhrase, Candidate, Mora, Reading, Token
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import encode
from tts_frontend.wire.decode import decode_reading

TEXTS = st.text(max_size=4) | st.just("長" * 300)
SCORES = st.floats(0, 1)
COUNTS = st.integers(0, 2**32 - 1)
CANDIDATES = st.lists(st.builds(Candidate, TEXTS, SCORES), max_size=3)
TOKENS = st.builds(Token, TEXTS, COUNTS, COUNTS, TEXTS, TEXTS, SCORES, CANDIDATES.map(tuple))
MORAS = st.builds(Mora, TEXTS, TEXTS, TEXTS, st.booleans(), st.booleans(), COUNTS)
PHRASES = st.builds(
    AccentPhrase, st.lists(MORAS, max_size=3), COUNTS, TEXTS, st.booleans(), COUNTS, SCORES
)
READINGS = st.builds(
    Reading,
    TEXTS,
    TEXTS,
    SCORES,
    CANDIDATES,
    st.lists(TOKENS, max_size=3),
    st.lists(PHRASES, max_size=2),
    st.dictionaries(TEXTS, TEXTS, max_size=2),
)


@given(READINGS)
def test_our_bytes_are_the_message_that_protobuf_would_build(reading):
    message = pb.Reading.FromString(encode.encode_reading(reading))
    assert message == ParseDict(reading.to_dict(), pb.Reading())
    assert decode_reading(message) == reading


@pytest.mark.parametrize("record", [Reading, Token, AccentPhrase, Mora])
def test_the_proto_has_the_fields_of_the_json(record):
    message = getattr(pb, record.__name__)
    assert set(message.DESCRIPTOR.fields_by_name) == {field.name for field in fields(record)}


@given(READINGS)
def test_a_machine_with_no_compiler_writes_the_same_bytes(reading):
    reading.formats = {}
    twin = encode.encoder_of(pb.Reading.DESCRIPTOR, encode.PythonEncoder)
    assert twin.encode(reading) == encode.encode_reading(reading)


def test_a_long_reading_has_lengths_of_several_bytes():
    tokens = [Token("語" * 7**power, 0, 7**power, "", "symbol", 1.0, ()) for power in range(8)]
    reading = Reading("", "", 1.0, [], tokens)
    assert decode_reading(pb.Reading.FromString(encode.encode_reading(reading))) == reading
