from contextlib import contextmanager
from itertools import pairwise
from queue import SimpleQueue

from grpc import StatusCode
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.daemon import PATIENCE, refusal
from tests.markup.cases import CASES, unpaused
from tts_frontend import Client
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits

STORY = (
    "円周率は3.14です。𠮷田さんは「明日、Satoと行く。」と言った！"
    "詳細は https://example.com/a.html?x=1 を見て\n（閉じない括弧。" + "長い話が続いて" * 40
)


@contextmanager
def conversation(daemon):
    requests = SimpleQueue()
    replies = daemon.stub.ReadStream(iter(requests.get, None), timeout=PATIENCE)
    try:
        yield lambda **fields: requests.put(pb.ReadStreamRequest(**fields)), replies
    finally:
        requests.put(None)


def test_a_sentence_is_answered_while_the_stream_is_open(daemon):
    with conversation(daemon) as (send, replies):
        send(text="雨")
        send(text="です。")
        first = next(replies)
        assert (first.offset, first.reading.kana) == (0, "アメデス。")
        send(text="空", flush=True)
        second = next(replies)
        assert (second.offset, second.reading.kana) == (4, "ソラ")
        send(text="海")
    assert [(reply.offset, reply.reading.kana) for reply in replies] == [(5, "ウミ")]


def test_options_hold_until_others_come(daemon):
    with conversation(daemon) as (send, replies):
        send(text="本当に。", options={"rules": {"names": ["csj"]}})
        send(text="本当に。")
        send(text="本当に。", options={"rules": {}})
    kana = [reply.reading.kana for reply in replies]
    assert kana == ["ホントニ。", "ホントニ。", "ホントーニ。"]


@settings(max_examples=25)
@given(st.lists(st.integers(0, len(STORY)), max_size=40))
def test_the_readings_do_not_depend_on_the_cuts(daemon, frontend, cuts):
    fragments = [STORY[start:end] for start, end in pairwise([0, *sorted(cuts), None])]
    answers = list(daemon.client.read_stream(fragments))
    assert answers == list(daemon.client.read_stream([STORY]))
    assert "".join(reading.text for _, reading in answers) == STORY
    for offset, reading in answers:
        assert reading == frontend.read(STORY[offset : offset + len(reading.text)])


def test_ssml_is_read_whole_at_each_flush(daemon):
    first, second = "<speak>雨。<s>雪。</s></speak>", "<speak>空</speak>"
    answers = list(daemon.client.read_stream([*first, None, *second], markup="ssml"))
    assert [(offset, reading.text) for offset, reading in answers] == [
        (0, first),
        (len(first), second),
    ]


def test_ruby_may_be_cut_anywhere(daemon):
    answers = daemon.client.read_stream("｜日本橋《にっぽんばし》へ。雨。", markup="ruby")
    assert [reading.kana for _, reading in answers] == ["ニッポンバシエ。", "アメ。"]


def test_an_empty_stream_gets_no_answer(daemon):
    assert list(daemon.client.read_stream([None, ""])) == []


def test_the_buffer_of_a_stream_is_bounded(daemon):
    text = "あ" * limits.TEXT_CHARACTERS
    ssml = pb.ReadStreamRequest(text=text, options={"markup": pb.MARKUP_SSML})
    assert refusal(daemon.stub.ReadStream, iter([ssml] * 2))[0] == StatusCode.RESOURCE_EXHAUSTED
    too_long = pb.ReadStreamRequest(text=text + "あ")
    assert refusal(daemon.stub.ReadStream, iter([too_long]))[0] == StatusCode.INVALID_ARGUMENT


def streamed(daemon, text, step, **options):
    fragments = [text[at : at + step] for at in range(0, len(text), step)]
    with Client(daemon.address) as client:
        readings = [reading for _, reading in client.read_stream(fragments, **options)]
    assert "".join(token.text for one in readings for token in one.tokens) == text
    return [reading.kana for reading in readings]


def test_every_case_of_markup_reads_the_same_in_a_stream(daemon):
    for text, options, kana in CASES:
        assert unpaused("".join(streamed(daemon, text, 2, **options))) == kana, text


def test_a_stream_remembers_what_came_before(daemon):
    novel = "東《あずま》は来た。東は走った。[1] 雨だ。"
    assert streamed(daemon, novel, 3, markup="ruby") == [
        "アズマワキタ。",
        "アズマワハシッタ。",
        "アメダ。",
    ]
    reasoning = "<think>" + "考える。" * limits.TEXT_CHARACTERS + "</think>はい。"
    assert "".join(streamed(daemon, reasoning, 500)) == "ハイ。"


def test_a_flush_ends_reasoning_that_was_cut_short(daemon):
    with conversation(daemon) as (send, replies):
        send(text="<think>考え", flush=True)
        send(text="はい。")
    assert [reply.reading.kana for reply in replies] == ["", "ハイ。"]


def test_a_run_of_marks_gets_one_reply_and_a_lone_mark_needs_no_flush(daemon):
    with conversation(daemon) as (send, replies):
        send(text="本当！？元気？")
        assert [next(replies).reading.kana for _ in range(2)] == ["ホントー？", "ゲンキ？"]
    assert list(replies) == []


def test_the_first_clause_and_each_cue_are_answered_early(daemon):
    with conversation(daemon) as (send, replies):
        send(text="はい、今日は、", options={"first_clause": True})
        assert next(replies).reading.kana == "ハイ、"
        send(flush=True)
        assert next(replies).reading.kana == "キョーワ、"
        send(
            text="1\n00:00:01,000 --> 00:00:02,000\n雨。雪\n\n2",
            options={"markup": "MARKUP_SUBTITLES"},
        )
        assert next(replies).reading.kana == "アメ。ユキ"
