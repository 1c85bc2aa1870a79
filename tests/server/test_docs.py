"""The manual's calls and figures, against the daemon."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import fields
from pathlib import Path

import pytest

from tests.daemon import PATIENCE, Daemon
from tts_frontend.server.settings import Settings
from tts_frontend.v1.frontend_pb2 import DESCRIPTOR
from tts_frontend.wire import limits

DOCS = Path(__file__).parents[2] / "docs"
MANUAL = (DOCS / "grpc.md").read_text(encoding="utf-8")
MANUAL_ADDRESS = "127.0.0.1:50051"
GRPCURL = shutil.which("grpcurl", path=Path(sys.executable).parent) or shutil.which("grpcurl")


def json_messages(text):
    while text:
        message, end = json.JSONDecoder().raw_decode(text)
        yield message
        text = text[end:].lstrip()


def grpcurl(command, address):
    """Run a command of the manual against our own daemon, and parse what it prints."""
    assert MANUAL_ADDRESS in command
    _, *arguments = shlex.split(command.replace(MANUAL_ADDRESS, address))
    done = subprocess.run([GRPCURL, *arguments], capture_output=True, text=True, timeout=PATIENCE)
    assert done.returncode == 0, (command, done.stderr)
    return arguments[-1].partition("/")[2], list(json_messages(done.stdout))


@pytest.mark.skipif(GRPCURL is None, reason="needs grpcurl")
def test_each_rpc_has_a_call_in_the_manual_that_grpcurl_can_make(tmp_path):
    commands = re.findall(r"^grpcurl -.*", MANUAL, re.MULTILINE)
    with Daemon("--user-dict", tmp_path / "db") as daemon:
        replies = dict(grpcurl(command, daemon.address) for command in commands)
    assert set(replies) == set(DESCRIPTOR.services_by_name["Frontend"].methods_by_name)
    streamed = [reply["reading"]["text"] for reply in replies["ReadStream"]]
    assert streamed == ["円周率は3.14です。", "次は"]
    assert replies["Read"][0]["reading"]["formats"]["prosody"].endswith("?$")
    assert replies["ReadBatch"][0]["results"][1]["reading"]["kana"] == "サンサツノホン"
    assert all(reply["pronunciations"] for reply in replies["ExpandLexicon"])
    assert replies["FindSimilar"][0]["matches"][0]["text"] == "computer"
    assert replies["FindTwisters"][0]["matches"][0]["line"] == 2
    assert replies["ListWords"][0]["words"][0]["reading"] == "ニッポンバシ"
    assert replies["DeleteWords"][0]["deleted"] == 1


def test_the_manual_states_every_limit_and_setting():
    stated = re.findall(r"\d[\d,]*\d|\d", MANUAL.partition("## Limits")[2].partition("No reply")[0])
    for name in vars(limits).keys() - {"MESSAGE_BYTES"}:
        assert not name.isupper() or f"{getattr(limits, name):,}" in stated, name
    operations = (DOCS / "operations.md").read_text(encoding="utf-8")
    assert [field.name for field in fields(Settings) if f"`{field.name}`" not in operations] == []
