import pytest
from grpc import StatusCode

from tests.daemon import PATIENCE, refusal
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits

PROSE = "昨日あの方は図書館で歴史の本を3冊借りてから、Satoさんと公園を歩いた。"
WORD = {"spelling": "あ", "reading": "ア"}


def prose(characters):
    return (PROSE * (characters // len(PROSE) + 1))[:characters]


@pytest.mark.parametrize(
    ("method", "fields"),
    [
        ("Read", {"text": "あ" * (limits.TEXT_CHARACTERS + 1)}),
        ("Read", {"text": "a" * 1_000_000}),
        ("Read", {"options": {"n_best": limits.N_BEST + 1}}),
        ("Read", {"options": {"words": [WORD] * (limits.REQUEST_WORDS + 1)}}),
        ("Read", {"options": {"rules": {"names": ["csj"] * (limits.RULE_SETS + 1)}}}),
        ("ReadBatch", {"texts": [""] * (limits.BATCH_TEXTS + 1)}),
        ("ReadBatch", {"texts": ["あ" * 100] * (limits.BATCH_CHARACTERS // 100 + 1)}),
        ("FindSimilar", {"query": "あ" * (limits.QUERY_CHARACTERS + 1), "list": "terms"}),
        ("FindSimilar", {"query": "あ", "list": "terms", "top": limits.TOP_MATCHES + 1}),
        ("FindSimilar", {"query": "あ", "words": ["あ"] * (limits.SEARCH_ENTRIES + 1)}),
        ("FindTwisters", {"passages": ["あ" * 100] * (limits.SEARCH_CHARACTERS // 100 + 1)}),
        ("PutWords", {"words": [WORD] * (limits.WRITTEN_WORDS + 1)}),
        ("DeleteWords", {"spellings": ["あ"] * (limits.WRITTEN_WORDS + 1)}),
    ],
)
def test_a_request_past_a_limit_is_refused(daemon, method, fields):
    request = getattr(pb, f"{method}Request")(**fields)
    code, message = refusal(getattr(daemon.stub, method), request)
    assert code == StatusCode.INVALID_ARGUMENT
    assert "the limit is" in message


def test_a_message_over_4_mib_is_refused(daemon):
    request = pb.ReadRequest(text="a" * (limits.MESSAGE_BYTES + 1))
    assert refusal(daemon.stub.Read, request)[0] == StatusCode.RESOURCE_EXHAUSTED


def test_the_longest_text_fits_a_default_client(daemon):
    text = prose(limits.TEXT_CHARACTERS)
    options = {"n_best": limits.N_BEST, "accent": True, "formats": ["prosody", "phonemes"]}
    reply = daemon.stub.Read(pb.ReadRequest(text=text, options=options), timeout=PATIENCE)
    assert "".join(token.text for token in reply.reading.tokens) == text


def test_the_largest_batch_fits_a_default_client(daemon):
    texts = [prose(limits.BATCH_CHARACTERS // limits.BATCH_TEXTS)] * limits.BATCH_TEXTS
    reply = daemon.stub.ReadBatch(pb.ReadBatchRequest(texts=texts), timeout=PATIENCE)
    assert [result.reading.text for result in reply.results] == texts


def test_a_reply_that_would_not_fit_is_refused_by_the_daemon(daemon):
    request = pb.ReadRequest(text="掌承る" * 4000, options={"formats": ["labels"]})
    code, message = refusal(daemon.stub.Read, request)
    assert code == StatusCode.RESOURCE_EXHAUSTED
    assert "fewer candidates or formats" in message


def test_a_batch_gives_what_fits_and_refuses_the_rest(daemon):
    request = pb.ReadBatchRequest(texts=["掌承る、" * 100] * 20, options={"formats": ["labels"]})
    results = daemon.stub.ReadBatch(request, timeout=PATIENCE).results
    assert len(results) == 20
    assert results[0].reading.formats["labels"]
    assert results[-1].error.code == StatusCode.RESOURCE_EXHAUSTED.value[0]
