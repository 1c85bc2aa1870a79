import os
import re
import signal
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import takewhile
from pathlib import Path
from queue import SimpleQueue
from urllib.request import ProxyHandler, build_opener

import grpc
import psutil
import pytest
from prometheus_client.parser import text_string_to_metric_families

from tests.daemon import PATIENCE, Daemon, is_running, refusal, wait_until
from tts_frontend import Client
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.v1.frontend_pb2_grpc import FrontendStub


def test_a_port_that_another_daemon_has_is_refused(cli, daemon):
    done = cli("serve", "--listen", daemon.address)
    assert done.returncode == 2
    assert done.stderr.endswith(f"cannot listen on {daemon.address}: the port is already in use\n")
    assert daemon.is_healthy()


@pytest.mark.parametrize("flag", ["--listen", "--metrics"])
def test_a_port_that_another_program_has_is_refused(cli, flag):
    with socket.create_server(("127.0.0.1", 0)) as other:
        address = f"127.0.0.1:{other.getsockname()[1]}"
        done = cli("serve", "--listen", "127.0.0.1:0", flag, address)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "in use" in done.stderr


@pytest.mark.parametrize("ctrl_c", [False, True])
def test_a_signal_stops_it_cleanly_though_a_stream_is_idle(ctrl_c):
    with Daemon("--workers", 2, "--grace", 0.2) as daemon:
        workers = daemon.children()
        fragments = SimpleQueue()
        fragments.put(pb.ReadStreamRequest(text="雨。"))
        stream = daemon.stub.ReadStream(iter(fragments.get, None), timeout=PATIENCE)
        next(stream)
        if ctrl_c:
            os.killpg(daemon.process.pid, signal.SIGINT)
        else:
            daemon.process.terminate()
        assert daemon.process.wait(PATIENCE) == 0
        fragments.put(None)
        assert not any(map(is_running, workers))
        assert "Traceback" not in daemon.log


def test_calls_that_arrived_before_sigterm_are_answered():
    with Daemon() as daemon:
        assert daemon.is_healthy()
        (worker,) = daemon.children()
        worker.suspend()
        request = pb.ReadRequest(text="雨")
        calls = [daemon.stub.Read.future(request, timeout=PATIENCE) for _ in range(40)]
        daemon.process.terminate()
        daemon.wait_for_log("stopping")
        worker.resume()
        assert [call.result().reading.kana for call in calls] == ["アメ"] * 40
        assert daemon.process.wait(PATIENCE) == 0


def test_a_client_loses_no_call_while_the_daemon_is_restarted():
    with Daemon() as old, Client(old.address, retries=1000, timeout=PATIENCE) as client:
        restarted = threading.Event()

        def ask():
            calls = takewhile(lambda _: not restarted.is_set(), range(100_000))
            return {client.kana("雨") for _ in calls} | {client.kana("雨")}

        with ThreadPoolExecutor(4) as threads:
            load = [threads.submit(ask) for _ in range(4)]
            old.process.terminate()
            assert old.process.wait(PATIENCE) == 0
            with Daemon(listen=old.address):
                restarted.set()
                assert [answers.result() for answers in load] == [{"アメ"}] * 4


def test_workers_end_with_a_killed_supervisor_and_the_port_is_free_at_once():
    with Daemon("--workers", 2) as first:
        first.client.kana("雨")
        workers = first.children()
        first.process.kill()
        wait_until(lambda: not any(map(is_running, workers)), "the workers to end")
        with Daemon(listen=first.address):
            assert first.client.kana("雨") == "アメ"


def scrape(daemon):
    url = daemon.wait_for_log(r"metrics on (\S+)")[1]
    with build_opener(ProxyHandler({})).open(url, timeout=PATIENCE) as page:
        families = text_string_to_metric_families(page.read().decode())
    return {
        " ".join([sample.name, *sorted(sample.labels.values())]): sample.value
        for family in families
        for sample in family.samples
    }


def test_calls_are_spread_counted_over_workers_and_survive_a_dead_one():
    with Daemon("--workers", 2, "--metrics", "127.0.0.1:0", "--log-level", "debug") as daemon:

        def answering_workers():
            return set(map(int, re.findall(r"\[(\d+)\] Read OK", daemon.log)))

        for _ in range(32):
            daemon.client.kana("雨")
        refusal(daemon.stub.Read, pb.ReadRequest(options={"n_best": 999}))
        assert len(answering_workers()) == 2

        psutil.Process(answering_workers().pop()).kill()
        daemon.wait_for_log("replacing it")
        assert {daemon.client.kana("雨") for _ in range(32)} == {"アメ"}
        wait_until(lambda: scrape(daemon)["tts_frontend_restarts_total"] == 1, "the count")
        wait_until(lambda: scrape(daemon)["tts_frontend_workers"] == 2, "the new worker")
        metrics = scrape(daemon)
        assert metrics["tts_frontend_calls_total OK Read"] == 64
        assert metrics["tts_frontend_calls_total INVALID_ARGUMENT Read"] == 1
        assert metrics["tts_frontend_call_seconds_count Read"] == 65

        folder = Path(psutil.Process(daemon.process.pid).environ()["TMPDIR"])
        daemon.process.terminate()
        assert daemon.process.wait(PATIENCE) == 0
        assert [path.name for path in folder.iterdir()] == ["log"]


def test_the_only_worker_is_replaced_while_the_port_stays_ours(cli):
    with Daemon() as daemon:
        (worker,) = daemon.children()
        worker.kill()
        assert cli("serve", "--listen", daemon.address).returncode == 2
        request = pb.ReadRequest(text="雨")
        reply = daemon.stub.Read(request, timeout=PATIENCE, wait_for_ready=True)
        assert reply.reading.kana == "アメ"


def test_a_settings_file_runs_the_daemon(tmp_path):
    config = tmp_path / "settings.yaml"
    config.write_text("version: 1\nworkers: 2\nuser_dict: words.db\nlog_text: true\n")
    with Daemon("--config", config) as daemon:
        assert len(daemon.children()) == 2
        assert (tmp_path / "words.db").exists()
        daemon.client.kana("記録する文")
        assert "記録する文" in daemon.log


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--workers", "0"], "workers"),
        (["--config", "missing.yaml"], "missing.yaml"),
        (["--list", "a=missing.txt"], "missing.txt"),
        (["--rules", "a=missing.yaml"], "missing.yaml"),
        (["--rules", "csj=missing.yaml"], "shipped"),
        (["--tls-cert", "cert.pem"], "tls-key"),
    ],
)
def test_a_mistake_gets_one_line(cli, flags, cause):
    done = cli("serve", "--listen", "127.0.0.1:0", *flags)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert cause in done.stderr


def test_a_killed_daemon_leaves_no_metrics_folder_for_good(tmp_path):
    def start():
        return Daemon("--metrics", "127.0.0.1:0", env={"TMPDIR": str(tmp_path)})

    with start() as running:
        kept = set(tmp_path.iterdir())
        with start() as all_killed:
            all_killed.kill()
        (abandoned,) = set(tmp_path.iterdir()) - kept
        with start() as next_one:
            assert not abandoned.exists()
            next_one.process.kill()
            wait_until(lambda: set(tmp_path.iterdir()) == kept, "the workers to tidy up")
        assert scrape(running)["tts_frontend_workers"] == 1


def test_an_idle_stream_outlives_keepalive_pings():
    """All times are a hundredth of the real ones. A daemon gives up on the third early ping."""
    shorter = """
from tts_frontend.server import worker
worker._CHANNEL_OPTIONS = [
    (name, value // 100 if "min_ping_interval" in name else value)
    for name, value in worker._CHANNEL_OPTIONS
]
"""
    pinging = [("grpc.keepalive_time_ms", 100), ("grpc.http2.max_pings_without_data", 0)]

    def fragments():
        yield pb.ReadStreamRequest(text="雨。")
        time.sleep(1.5)
        yield pb.ReadStreamRequest(text="空。")

    with (
        Daemon(prelude=shorter) as daemon,
        grpc.insecure_channel(daemon.address, pinging) as channel,
    ):
        replies = FrontendStub(channel).ReadStream(fragments(), timeout=PATIENCE)
        assert [reply.reading.kana for reply in replies] == ["アメ。", "ソラ。"]
