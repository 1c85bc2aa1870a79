import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.daemon import PATIENCE, Daemon
from tts_frontend.server.settings import load_settings

ROOT = Path(__file__).parents[2]
NODE_EXAMPLE = ROOT / "examples" / "node"


def run(*command, input=""):
    return subprocess.run(
        command, input=input, capture_output=True, encoding="utf-8", timeout=PATIENCE
    )


@pytest.mark.skipif(
    not (shutil.which("node") and (NODE_EXAMPLE / "node_modules").is_dir()),
    reason="needs node and its packages (npm ci --prefix examples/node)",
)
def test_the_node_client_reads_and_streams(frontend):
    text = "𠮷田さんは19:30に着く。"
    with Daemon() as daemon:
        client = ["node", NODE_EXAMPLE / "client.js", daemon.address]
        kana, *tokens = run(*client, text).stdout.splitlines()
        streamed = run(*client, input="雨です。空です。")
        refused = run(*client, "あ" * 20_000)
    reading = frontend.read(text)
    assert kana == reading.kana
    assert [row.split("\t")[:2] for row in tokens] == [[t.text, t.kana] for t in reading.tokens]
    assert (streamed.returncode, streamed.stdout) == (0, "0\tアメデス。\n4\tソラデス。\n")
    assert refused.returncode == 1
    assert "INVALID_ARGUMENT" in refused.stderr


def test_dask_reads_a_corpus_and_skips_what_is_done(tmp_path):
    pytest.importorskip("distributed", reason="needs the corpus extra")
    (tmp_path / "a.txt").write_text("雨です。\n\n3冊の本\n", encoding="utf-8")
    (tmp_path / "b.txt").write_text("東京の空は青いですね。\r\n", encoding="cp932")
    output = tmp_path / "out"
    output.mkdir()
    (output / "done.txt.jsonl").write_text('{"kana": "スミ"}', encoding="utf-8")
    files = [tmp_path / name for name in ("a.txt", "b.txt", "done.txt", "missing.txt")]
    done = run(sys.executable, ROOT / "examples/dask_corpus.py", output, *files, "--workers", "2")
    kana = {
        path.name: [json.loads(line)["kana"] for line in path.read_text("utf-8").splitlines()]
        for path in output.iterdir()
    }
    assert kana == {
        "a.txt.jsonl": ["アメデス。", "", "サンサツノホン"],
        "b.txt.jsonl": ["トーキョーノソラワアオイデスネ。"],
        "done.txt.jsonl": ["スミ"],
    }
    assert done.returncode == 1
    assert "missing.txt" in done.stderr


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="needs systemd-analyze")
def test_systemd_accepts_the_unit(tmp_path):
    unit = (ROOT / "deploy/tts-frontend.service").read_text()
    installed_here = unit.replace("/opt/tts-frontend/bin/tts-frontend", sys.executable)
    (tmp_path / "tts-frontend.service").write_text(installed_here)
    done = run("systemd-analyze", "verify", "--man=no", tmp_path / "tts-frontend.service")
    assert done.returncode == 0
    assert "tts-frontend" not in done.stderr


def test_the_shipped_settings_load():
    assert load_settings({}, {}, str(ROOT / "deploy/settings.yaml")).listen.is_loopback()
    dockerfile = (ROOT / "deploy/Dockerfile").read_text()
    settings = load_settings({}, dict(re.findall(r"(TTS_FRONTEND_\w+)=(\S+)", dockerfile)))
    assert (settings.listen.port, settings.user_dict) == (50051, Path("/data/words.db"))
