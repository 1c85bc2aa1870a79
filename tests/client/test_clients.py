import asyncio
import inspect
import json
import pickle
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import grpc
import pytest
from grpc import StatusCode

from tests.daemon import PATIENCE, Daemon
from tts_frontend import AsyncClient, Client, FrontendError, UserWord
from tts_frontend.client import DaemonError
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits


@pytest.fixture(scope="module")
def daemon(tmp_path_factory):
    with Daemon("--user-dict", tmp_path_factory.mktemp("client") / "db") as running:
        yield running


@pytest.fixture
def closed_port():
    """Ours, so that nothing else can listen there, but refusing connections."""
    with socket.socket() as holder:
        holder.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{holder.getsockname()[1]}"


class FlakyDaemon:
    """Fails with each of `codes` in turn, and then answers."""

    def __init__(self):
        self.codes = []
        self.peers = []
        self.released = threading.Event()
        self.released.set()

    def read(self, request, context):
        self.peers.append(context.peer())
        self.released.wait(PATIENCE)
        if self.codes:
            context.abort(self.codes.pop(0), "not now")
        return pb.ReadResponse(reading={"kana": "アメ"}).SerializeToString()


@pytest.fixture
def flaky():
    flaky = FlakyDaemon()
    handlers = {"Read": grpc.unary_unary_rpc_method_handler(flaky.read)}
    service = grpc.method_handlers_generic_handler("tts_frontend.v1.Frontend", handlers)
    server = grpc.server(ThreadPoolExecutor(2), [service])
    flaky.address = f"127.0.0.1:{server.add_insecure_port('127.0.0.1:0')}"
    server.start()
    yield flaky
    flaky.released.set()
    server.stop(0).wait()


def blocking_kana(address, **settings):
    with Client(address, **settings) as client:
        return client.kana("雨")


def asynchronous_kana(address, **settings):
    async def ask():
        async with AsyncClient(address, **settings) as client:
            return await client.kana("雨")

    return asyncio.run(ask())


@pytest.fixture(params=[blocking_kana, asynchronous_kana])
def ask(request):
    return request.param


def failure(ask, address, **settings):
    with pytest.raises(DaemonError) as caught:
        ask(address, **settings)
    return caught.value


def test_a_passing_fault_is_retried_on_other_connections(ask, flaky):
    flaky.codes = [StatusCode.UNAVAILABLE, StatusCode.CANCELLED]
    assert ask(flaky.address, timeout=PATIENCE) == "アメ"
    assert len(set(flaky.peers)) == 3


def test_retries_run_out(ask, flaky):
    flaky.codes = [StatusCode.UNAVAILABLE] * 9
    assert failure(ask, flaky.address, retries=2).code == StatusCode.UNAVAILABLE
    assert len(flaky.peers) == 3


def test_a_refusal_is_not_retried(ask, flaky):
    flaky.codes = [StatusCode.INVALID_ARGUMENT]
    error = failure(ask, flaky.address)
    assert (error.code, str(error), len(flaky.peers)) == (StatusCode.INVALID_ARGUMENT, "not now", 1)
    assert pickle.loads(pickle.dumps(error)).code == error.code


def test_a_call_has_a_deadline(ask, flaky):
    flaky.released.clear()
    assert failure(ask, flaky.address, timeout=0.2).code == StatusCode.DEADLINE_EXCEEDED


def test_an_unreachable_daemon_is_named(ask, closed_port):
    error = failure(ask, closed_port, retries=1)
    assert isinstance(error, FrontendError)
    assert error.code == StatusCode.UNAVAILABLE
    assert str(error).startswith(f"cannot reach the daemon at {closed_port}")


def test_a_stream_to_an_unreachable_daemon_fails_alike(closed_port):
    with Client(closed_port) as client, pytest.raises(DaemonError, match="cannot reach"):
        list(client.read_stream(["雨。"]))


def test_threads_share_a_client(daemon, frontend):
    texts = [f"{number}冊の本" for number in range(200)]
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(daemon.client.read, texts)) == list(map(frontend.read, texts))


def test_a_batch_holds_readings_and_errors(daemon, frontend):
    reading, error = daemon.client.read_batch(["雨", "あ" * (limits.TEXT_CHARACTERS + 1)])
    assert reading == frontend.read("雨")
    assert error.code == StatusCode.INVALID_ARGUMENT


def test_a_stream_takes_a_text_of_any_length(daemon):
    text = ("長い話が続いて" * 20 + "終わる。") * 120
    assert len(text) > limits.TEXT_CHARACTERS
    assert "".join(reading.text for _, reading in daemon.client.read_stream([text])) == text


def test_an_error_in_the_fragments_reaches_the_caller(daemon):
    def fragments():
        yield "雨。"
        raise OSError("the model hung up")

    replies = daemon.client.read_stream(fragments())
    assert next(replies)[1].kana == "アメ。"
    with pytest.raises(OSError, match="hung up"):
        next(replies)


@pytest.mark.parametrize(
    ("text", "options", "error", "cause"),
    [
        ("あ\ud800", {}, FrontendError, "surrogate at offset 1"),
        ("あ", {"n_best": 0}, FrontendError, "n_best"),
        ("あ", {"markup": "latex"}, FrontendError, "plain, ssml, ruby, html, subtitles"),
        ("あ", {"acent": True}, TypeError, "acent"),
        (None, {}, TypeError, "str"),
    ],
    ids=ascii,
)
def test_what_cannot_be_sent_is_refused_here(daemon, text, options, error, cause):
    with pytest.raises(error, match=cause):
        daemon.client.read(text, **options)


def test_a_closed_client_says_so(daemon):
    with Client(daemon.address) as client:
        pass
    with pytest.raises(FrontendError, match="closed"):
        client.kana("雨")


def test_the_asyncio_client_gives_the_same_answers(daemon):
    blocking, word = daemon.client, UserWord("ZQX", "ザックス")

    async def fragments():
        for fragment in ["雨で", "す。空", None]:
            yield fragment

    async def scenario():
        async with AsyncClient(daemon.address, timeout=PATIENCE) as client:
            readings = await asyncio.gather(*map(client.read, ["雨", "空"]))
            assert readings == await client.read_batch(["雨", "空"])
            assert readings == blocking.read_batch(["雨", "空"])
            answers = [answer async for answer in client.read_stream(fragments(), accent=True)]
            assert answers == list(blocking.read_stream(["雨です。空"], accent=True))
            expanded = [entry async for entry in client.expand_lexicon(["本当"])]
            assert expanded == list(blocking.expand_lexicon(["本当"]))
            search = ("東京特許", ["東京都", "許可局"])
            assert await client.find_similar(*search) == blocking.find_similar(*search)
            assert await client.find_twisters(*search) == blocking.find_twisters(*search)
            await client.put_words([word])
            assert await client.list_words() == [word]
            assert await client.delete_words(["ZQX"]) == 1
            with pytest.raises(DaemonError, match="no rule set"):
                await anext(client.read_stream(["雨。"], rules="missing"))

    asyncio.run(scenario())


def test_both_clients_have_the_same_methods():
    def methods(client):
        public = (name for name in dir(client) if not name.startswith("_"))
        return {name: list(inspect.signature(getattr(client, name)).parameters) for name in public}

    assert methods(AsyncClient) == methods(Client)


def test_a_client_that_reads_loads_neither_mecab_nor_numpy(daemon):
    program = (
        "import sys; from tts_frontend import Client; Client(sys.argv[1]).read('雨');"
        "sys.exit(' '.join({'fugashi', 'numpy'} & set(sys.modules)) or 0)"
    )
    subprocess.run([sys.executable, "-c", program, daemon.address], check=True, timeout=PATIENCE)


def test_the_read_command_asks_a_daemon(cli, daemon, frontend, closed_port):
    done = cli("read", "--server", daemon.address, "--format", "json", "雨です")
    assert json.loads(done.stdout) == frontend.read("雨です").to_dict()
    done = cli("read", "--server", closed_port, "雨です")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "cannot reach the daemon" in done.stderr
