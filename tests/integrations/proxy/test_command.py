import re
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest

from tests.daemon import PATIENCE
from tests.integrations.proxy.running import Caller, free_socket
from tts_frontend import UserDictionary, UserWord
from tts_frontend.cli.proxy import command
from tts_frontend.server.address import parse_address


@contextmanager
def started(*flags):
    line = [sys.executable, "-m", "tts_frontend", "proxy", "--listen", "127.0.0.1:0", *flags]
    with subprocess.Popen(line, stderr=subprocess.PIPE, encoding="utf-8") as process:
        try:
            said = process.stderr.readline()
            found = re.search(r"listening on http://127.0.0.1:(\d+);", said)
            assert found, said
            yield process, Caller(int(found[1]))
        finally:
            process.kill()


def test_it_reads_with_both_dictionaries_logs_no_text_and_stops_cleanly(engine, tmp_path):
    path = tmp_path / "words.db"
    UserDictionary(path).put([UserWord("雨", "ウ"), UserWord("猫", "キャット", 1)])
    engine.add_word("雨", "レイン", 2)
    flags = ["--engine", engine.url + "/", "--user-dict", path, "--urls", "skip"]
    flags += ["--skip", "asides"]
    with started(*flags) as (process, proxy):
        assert proxy.kana("（小声で）雨、猫 https://example.com/") == "レイ'ン、キャ'ット"
        process.send_signal(signal.SIGTERM)
        assert process.wait(PATIENCE) == 0
        assert process.stderr.read() == ""


def test_it_starts_before_the_engine_and_says_so():
    with free_socket() as holder:
        address = f"127.0.0.1:{holder.getsockname()[1]}"
        with started("--engine", address) as (process, proxy):
            assert f"cannot connect to the engine at http://{address}" in process.stderr.readline()
            assert proxy.send("GET", "/version").status == 502


def test_it_listens_on_loopback_by_default():
    (listen,) = [option for option in command.params if option.name == "listen"]
    assert parse_address(listen.default).is_loopback()


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--engine ftp://{engine}", "such as http://"),
        ("--engine http://", "such as http://"),
        ("--engine 50021", "such as http://"),
        ("--engine http://127.0.0.1:99999", "such as http://"),
        ("--engine http://{engine}/docs", "takes no path"),
        ("--engine http://me:secret@{engine}", "takes no user"),
        ("--listen 50022", "HOST:PORT"),
        ("--listen {engine}", "already in use"),
        ("--engine {free} --listen {free}", "own address"),
        ("--timeout 0", "above 0"),
        ("--timeout nan", "above 0"),
        ("--user-dict missing.db", "missing.db"),
    ],
)
def test_a_mistake_gets_one_line(cli, engine, tmp_path, flags, cause):
    with free_socket() as holder:
        addresses = {"engine": engine.port, "free": holder.getsockname()[1]}
        flags = flags.format(**{name: f"127.0.0.1:{port}" for name, port in addresses.items()})
        usual = ["--engine", engine.url, "--listen", "127.0.0.1:0"]
        result = cli("proxy", *usual, *flags.split(), cwd=tmp_path)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert cause in result.stderr
    assert "secret" not in result.stderr
