"""The manual's calls and figures, against the daemon."""

import json
import re
import shlex
from dataclasses import fields
from pathlib import Path

from google.protobuf.descriptor_pool import DescriptorPool
from google.protobuf.json_format import ParseDict
from google.protobuf.message_factory import GetMessageClass
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)

from tests.daemon import PATIENCE, Daemon
from tts_frontend.server.settings import Settings
from tts_frontend.wire import limits

DOCS = Path(__file__).parents[2] / "docs"
MANUAL = (DOCS / "grpc.md").read_text(encoding="utf-8")


def json_messages(text):
    while text:
        message, end = json.JSONDecoder().raw_decode(text)
        yield message
        text = text[end:].lstrip()


def call_as_grpcurl(channel, service, body, path):
    method = service.FindMethodByName(path.partition("/")[2])
    request_type, reply_type = map(GetMessageClass, (method.input_type, method.output_type))
    send = channel.stream_stream(f"/{path}", request_type.SerializeToString, reply_type.FromString)
    requests = [ParseDict(message, request_type()) for message in json_messages(body)]
    return method.name, list(send(iter(requests), timeout=PATIENCE))


def test_each_rpc_has_a_call_in_the_manual_that_works(tmp_path):
    commands = [shlex.split(line) for line in re.findall(r"^grpcurl -.*", MANUAL, re.MULTILINE)]
    with Daemon("--user-dict", tmp_path / "db") as daemon:
        pool = DescriptorPool(ProtoReflectionDescriptorDatabase(daemon.channel))
        service = pool.FindServiceByName("tts_frontend.v1.Frontend")
        replies = dict(call_as_grpcurl(daemon.channel, service, c[3], c[5]) for c in commands)
    assert set(replies) == set(service.methods_by_name)
    assert [reply.reading.text for reply in replies["ReadStream"]] == ["円周率は3.14です。", "次は"]
    assert all(reply.pronunciations for reply in replies["ExpandLexicon"])
    assert replies["FindSimilar"][0].matches[0].text == "computer"
    assert replies["FindTwisters"][0].matches[0].line == 2
    assert replies["ListWords"][0].words[0].reading == "ニッポンバシ"
    assert replies["DeleteWords"][0].deleted == 1


def test_the_manual_states_every_limit_and_setting():
    stated = re.findall(r"\d[\d,]*\d|\d", MANUAL.partition("## Limits")[2].partition("No reply")[0])
    for name in vars(limits).keys() - {"MESSAGE_BYTES"}:
        assert not name.isupper() or f"{getattr(limits, name):,}" in stated, name
    operations = (DOCS / "operations.md").read_text(encoding="utf-8")
    assert [field.name for field in fields(Settings) if f"`{field.name}`" not in operations] == []
