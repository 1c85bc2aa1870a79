import os
import shutil
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from queue import SimpleQueue

import pytest
from grpc import StatusCode

from tests.daemon import PATIENCE, Daemon, wait_until
from tts_frontend import UserWord
from tts_frontend.client import Client, DaemonError

CONFIG = Path(__file__).parents[2] / "deploy" / "haproxy.cfg"
HAPROXY = shutil.which("haproxy", path=os.pathsep.join([*os.get_exec_path(), "/usr/sbin"]))
THREADS, CALLS_EACH = 8, 150

pytestmark = pytest.mark.skipif(HAPROXY is None, reason="needs haproxy (apt-get install haproxy)")


@pytest.fixture
def cluster(tmp_path):
    """Two replicas behind the shipped configuration, and a client that never retries."""
    with ExitStack() as stack:
        replicas = [stack.enter_context(Daemon("--log-level", "debug")) for _ in range(2)]
        listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        config = CONFIG.read_text()
        for shipped, ours in [
            ("bind 127.0.0.1:50050", f"bind fd@{listener.fileno()}"),
            ("replica1 127.0.0.1:50051", f"replica1 {replicas[0].address}"),
            ("replica2 127.0.0.1:50052", f"replica2 {replicas[1].address}"),
            ("maxconn 4000", "maxconn 200"),
        ]:
            assert shipped in config
            config = config.replace(shipped, ours)
        (tmp_path / "haproxy.cfg").write_text(config)
        command = [HAPROXY, "-db", "-f", tmp_path / "haproxy.cfg"]
        proxy = stack.enter_context(subprocess.Popen(command, pass_fds=[listener.fileno()]))
        stack.callback(proxy.kill)
        address = f"127.0.0.1:{listener.getsockname()[1]}"
        yield stack.enter_context(Client(address, timeout=PATIENCE, retries=0)), replicas


def test_no_unary_call_is_lost_when_a_replica_is_killed_under_load(cluster):
    client, (doomed, survivor) = cluster
    answers = []

    def ask(_):
        for _ in range(CALLS_EACH):
            answers.append(client.kana("雨が降る。" * 20))

    with ThreadPoolExecutor(THREADS) as threads:
        load = threads.map(ask, range(THREADS))
        wait_until(lambda: doomed.log.count("Read OK") >= 20, "load on the first replica")
        doomed.kill()
        list(load)
    assert answers == ["アメガフル。" * 20] * (THREADS * CALLS_EACH)
    assert survivor.log.count("Read OK") > doomed.log.count("Read OK")


def test_streams_and_batches_pass_the_proxy_and_writes_do_not(cluster):
    client, _ = cluster
    fragments = SimpleQueue()
    fragments.put("雨。")
    replies = client.read_stream(iter(fragments.get, ""))
    assert next(replies)[1].kana == "アメ。"
    fragments.put("")
    assert list(replies) == []
    assert len(client.read_batch(["雨が降る。" * 10] * 1000)) == 1000
    with pytest.raises(DaemonError) as caught:
        client.put_words([UserWord("雨", "ユキ")])
    assert caught.value.code == StatusCode.PERMISSION_DENIED
