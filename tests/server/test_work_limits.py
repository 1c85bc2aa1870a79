"""Requests that are small, but ask for a great deal of work."""

import sys
from pathlib import Path
from random import Random

import pytest
from grpc import StatusCode

from tests.daemon import PATIENCE, refusal
from tests.server.test_limits import prose
from tts_frontend import UserWord
from tts_frontend.choices import FORMAT_NAMES
from tts_frontend.rewrite import SHIPPED_SETS
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits
from tts_frontend.wire.counting import count_fields

LONG_CAT = {"spelling": "猫", "reading": "ニャ" * 200}
MISREAD_CAT = {"spelling": "猫", "reading": "イチイ" * 133}
HINTS = ["hinted", "ssml"]
RUNS_OF_A = [{"spelling": "a" * size, "reading": "ア"} for size in range(1, 30)]


def unknown_words(count):
    rng = Random(0)
    return [
        "".join(rng.choice("bdflprvz") + rng.choice("aiueo") for _ in "1234") for _ in range(count)
    ]


@pytest.mark.parametrize(
    ("text", "options", "limit"),
    [
        ("猫、" * 7500, {"words": [LONG_CAT], "accent": True, "formats": ["labels"]}, "kana"),
        ("猫、" * 150, {"words": [LONG_CAT], "kana_only": True}, "kana"),
        (" ".join(unknown_words(1000)), {}, "unknown Latin words"),
        ("a" * 5000, {"words": RUNS_OF_A}, "user word"),
        ("猫、" * 110, {"words": [MISREAD_CAT], "formats": ["hinted"]}, "read again"),
        ("\ufdfa" * 9000, {}, "ligatures"),
        ("".join(Random(0).choices("一上下中人今何分日月本生行方大小", k=9000)), {}, "choices"),
        ("雨", {"words": [LONG_CAT] * 1000}, "a request's words"),
        ("雨", {"skip": ["code"] * 101}, "names"),
        ("雨", {"words": [{}] * 200_000}, "items in a message"),
        ("一" * 9900, {"rules": {"names": SHIPPED_SETS}, "formats": HINTS}, "steps of work"),
        ("".join(Random(0).choices("!#%&*+:;=?@^|~", k=9000)), {"formats": HINTS}, "steps of work"),
    ],
    ids=range(12),
)  # fmt: skip
def test_too_much_work_is_refused_by_name(daemon, text, options, limit):
    code, message = refusal(daemon.stub.Read, pb.ReadRequest(text=text, options=options))
    assert code == StatusCode.INVALID_ARGUMENT
    assert limit in message and "the limit is" in message


def test_the_library_has_no_such_limits(frontend):
    assert len(frontend.kana("猫、" * 500, words=[UserWord(**LONG_CAT)])) == 500 * 401


def test_the_longest_prose_may_have_every_format_that_fits(daemon, frontend):
    text, formats = prose(limits.TEXT_CHARACTERS), [n for n in FORMAT_NAMES if n != "labels"]
    assert daemon.client.read(text, formats=formats) == frontend.read(text, formats=formats)


def test_long_prose_may_have_both_hints_and_every_rule_set(daemon, frontend):
    text, options = prose(limits.WORK_CHARACTERS), {"formats": HINTS, "rules": SHIPPED_SETS}
    assert daemon.client.read(text, **options) == frontend.read(text, **options)


def test_a_costly_short_text_is_read_as_in_the_library(daemon, frontend):
    text = " ".join(unknown_words(2000)[-33:])
    assert daemon.client.read(text, accent=True) == frontend.read(text, accent=True)


def test_a_batch_limits_each_text_and_their_sum(daemon):
    texts = ["猫、" * 200, "雨", *["猫、" * 110] * 7]
    request = pb.ReadBatchRequest(texts=texts, options={"words": [LONG_CAT], "kana_only": True})
    results = daemon.stub.ReadBatch(request, timeout=PATIENCE).results
    causes = [result.error.message.rpartition(" for ")[2] for result in results]
    assert causes == ["this text", *[""] * 7, "a batch"]


def test_a_stream_limits_each_sentence_but_not_their_sum(daemon):
    replies = daemon.client.read_stream([("猫、" * 90 + "。") * 3], words=[UserWord(**LONG_CAT)])
    assert sum(len(reading.kana) for _, reading in replies) > limits.READING_KANA


def test_a_search_may_hold_more_unknown_words_than_a_text(daemon):
    words = unknown_words(limits.UNKNOWN_LETTERS // 4)
    assert daemon.client.find_similar(words[-1], words, top=1)[0].distance == 0


def test_fields_are_counted_through_options_and_only_so_far():
    options = {"n_best": 300, "words": [LONG_CAT] * 3, "rules": {"names": ["a", "b"]}}
    data = pb.ReadRequest(text="雨" * 999, options=options).SerializeToString()
    assert count_fields(data, pb.ReadRequest.DESCRIPTOR, 100) == 9
    assert count_fields(data, pb.ReadRequest.DESCRIPTOR, 4) == 5
    assert count_fields(b"\xff" * 99, pb.ReadRequest.DESCRIPTOR, 100) == 0


def test_the_benchmark_of_costly_requests_reaches_every_rpc_and_route(monkeypatch):
    from tts_frontend.server.services import Resources, Services
    from tts_frontend.server.settings import Settings
    from tts_frontend.web.site import _routes

    monkeypatch.setattr(sys, "path", [*sys.path, str(Path(__file__).parents[2] / "benchmarks")])
    from costly.routes import ROUTES

    methods = pb.DESCRIPTOR.services_by_name["Frontend"].methods_by_name
    assert set(ROUTES) == {*methods, "/", *_routes(Services(Resources.load(Settings())))}
