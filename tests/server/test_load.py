"""A busy daemon. A gate stands in for slow work, so that nothing here depends on timing."""

import asyncio
from queue import SimpleQueue

import grpc
import pytest
from grpc import StatusCode

from tests.daemon import PATIENCE, Daemon, refusal, wait_until
from tts_frontend import UserDictionary, UserWord
from tts_frontend.pipeline.cutting import LONGEST_PASSAGE
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.v1.frontend_pb2_grpc import FrontendStub

# A passage that starts with 門 is held for as long as the gate's file exists.
GATE = """
import os, sys, time
from tts_frontend.userdict import WordMatcher

def gated_find(self, analysis, find=WordMatcher.find):
    text = analysis.text
    if text.startswith("故障"):
        raise KeyError(text)
    if text.startswith("門"):
        print("entered", text[:3], file=sys.stderr, flush=True)
        while os.path.exists(os.environ["GATE"]):
            time.sleep(0.005)
        print("left", text[:3], file=sys.stderr, flush=True)
    return find(self, analysis)

WordMatcher.find = gated_find
"""
LONG = "あ" * 400
TEXTS = ["門一号", "門二号", LONG]
TWO_PASSAGES = "門一号".ljust(LONGEST_PASSAGE - 1, "雨") + "。門二号"
MOST_STREAMS = 510


@pytest.fixture
def gate(tmp_path):
    (tmp_path / "gate").touch()
    return tmp_path / "gate"


@pytest.fixture
def gated(gate, tmp_path):
    UserDictionary(tmp_path / "db").put([UserWord("ZQX", "ザックス")])
    flags = ["--max-calls", 3, "--max-streams", MOST_STREAMS, "--log-level", "debug"]
    flags += ["--grace", PATIENCE, "--user-dict", tmp_path / "db"]
    with Daemon(*flags, env={"GATE": str(gate)}, prelude=GATE) as daemon:
        yield daemon


def long_read(daemon, label):
    return daemon.stub.Read.future(pb.ReadRequest(text=label + LONG), timeout=PATIENCE)


def assert_answers(daemon):
    assert daemon.is_healthy()
    assert daemon.stub.Read(pb.ReadRequest(text="雨"), timeout=PATIENCE).reading.kana == "アメ"


def test_long_calls_leave_short_ones_answered_and_have_a_limit(gated, gate):
    calls = [long_read(gated, f"門{number}号") for number in range(4)]
    refused = wait_until(lambda: [call for call in calls if call.done()], "a refusal")
    assert [call.code() for call in refused] == [StatusCode.RESOURCE_EXHAUSTED]
    assert_answers(gated)
    gate.unlink()
    assert [call.code() for call in calls].count(StatusCode.OK) == 3
    assert long_read(gated, "").code() == StatusCode.OK


@pytest.mark.parametrize(
    ("method", "fields", "ending"),
    [
        ("ReadBatch", {"texts": TEXTS}, "CANCELLED"),
        ("ReadBatch", {"texts": TEXTS}, "DEADLINE_EXCEEDED"),
        ("FindSimilar", {"words": TEXTS}, "CANCELLED"),
        ("Read", {"text": TWO_PASSAGES}, "CANCELLED"),
    ],
)
def test_work_stops_when_its_caller_has_gone(gated, gate, method, fields, ending):
    assert_answers(gated)
    request = getattr(pb, f"{method}Request")(**fields)
    seconds = PATIENCE if ending == "CANCELLED" else 2
    call = getattr(gated.stub, method).future(request, timeout=seconds)
    gated.wait_for_log("entered 門一号")
    if ending == "CANCELLED":
        call.cancel()
    gated.wait_for_log(f"{method} (CANCELLED|{ending})")
    gate.unlink()
    gated.wait_for_log("left 門一号")
    assert long_read(gated, "").code() == StatusCode.OK
    assert "門二号" not in gated.log


def test_idle_streams_leave_calls_answered_and_have_a_limit(gated):
    async def open_stream(stub):
        stream = stub.ReadStream(timeout=PATIENCE)
        await stream.write(pb.ReadStreamRequest(text="雨。"))
        assert (await stream.read()).reading.kana == "アメ。"
        return stream

    async def scenario():
        async with grpc.aio.insecure_channel(gated.address) as channel:
            stub = FrontendStub(channel)
            streams = await asyncio.gather(*(open_stream(stub) for _ in range(MOST_STREAMS)))
            assert_answers(gated)
            assert refusal(gated.stub.ReadStream, iter([]))[0] == StatusCode.RESOURCE_EXHAUSTED
            streams[0].cancel()
            gated.wait_for_log("ReadStream")
            await open_stream(stub)

    asyncio.run(scenario())


def test_a_client_that_does_not_read_holds_up_only_itself(gated):
    # Some 100 MB of replies, far more than flow control lets through unread.
    flood = pb.ReadStreamRequest(text="雨が降る。" * 2000, options={"formats": ["labels"]})
    with grpc.insecure_channel(gated.address) as channel:
        replies = FrontendStub(channel).ReadStream(iter([flood] * 20), timeout=PATIENCE)
        assert next(replies).reading.kana == "アメガフル。"
        for _ in range(50):
            assert_answers(gated)
        assert "ReadStream" not in gated.log
        assert next(replies).offset == 5


def test_sigterm_lets_running_calls_finish_and_takes_no_new_ones(gated, gate):
    fragments = SimpleQueue()
    fragments.put(pb.ReadStreamRequest(text="雨。空"))
    stream = gated.stub.ReadStream(iter(fragments.get, None), timeout=PATIENCE)
    assert next(stream).reading.kana == "アメ。"
    call = long_read(gated, "門一号")
    gated.wait_for_log("entered")
    gated.process.terminate()
    short = pb.ReadRequest(text="雨")
    wait_until(lambda: gated.stub.Read.future(short, timeout=PATIENCE).exception(), "a refusal")
    gate.unlink()
    fragments.put(None)
    assert call.result().reading.text == "門一号" + LONG
    assert [reply.reading.kana for reply in stream] == ["ソラ"]
    assert gated.process.wait(PATIENCE) == 0


def test_the_log_holds_no_text_of_users_even_after_a_fault(gated):
    code, message = refusal(gated.stub.Read, pb.ReadRequest(text="故障した秘密"))
    assert code == StatusCode.INTERNAL
    refusal(gated.stub.Read, pb.ReadRequest(text="秘密", options={"formats": ["秘密"]}))
    gated.client.read("秘密")
    gated.wait_for_log("Read OK")
    assert "KeyError" in gated.log
    assert "秘密" not in gated.log + message
