"""The stubs are written by the oldest tools that we support, and checked here with any release."""

import ast
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from google.protobuf.descriptor_pb2 import FileDescriptorProto

from tts_frontend.v1 import frontend_pb2, frontend_pb2_grpc

ROOT = Path(__file__).parents[2]
STUBS = Path("tts_frontend/v1")


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stubs")
    outputs = [f"--{kind}_out={folder}" for kind in ("python", "pyi", "grpc_python")]
    proto = "protos/tts_frontend/v1/frontend.proto"
    protoc = [sys.executable, "-m", "grpc_tools.protoc", "-Iprotos", *outputs, proto]
    subprocess.run(protoc, cwd=ROOT, check=True)
    return folder


def nodes(root, name):
    return list(ast.walk(ast.parse((root / STUBS / name).read_text("utf-8"))))


def test_the_messages_match_the_proto(generated):
    constants = [n.value for n in nodes(generated, "frontend_pb2.py") if type(n) is ast.Constant]
    descriptor = max((value for value in constants if isinstance(value, bytes)), key=len)
    committed = FileDescriptorProto.FromString(frontend_pb2.DESCRIPTOR.serialized_pb)
    assert committed == FileDescriptorProto.FromString(descriptor), "run `make stubs`"


@pytest.mark.parametrize("name", ["frontend_pb2.pyi", "frontend_pb2_grpc.py"])
def test_the_declared_names_match_the_proto(generated, name):
    def declared(root):
        found = nodes(root, name)
        definitions = [n.name for n in found if isinstance(n, ast.ClassDef | ast.FunctionDef)]
        return definitions + [n.target.id for n in found if isinstance(n, ast.AnnAssign)]

    assert declared(ROOT) == declared(generated), "run `make stubs`"


def test_the_stubs_accept_the_oldest_runtime_that_we_allow():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    floor = frontend_pb2_grpc.GRPC_GENERATED_VERSION.removesuffix(".0")
    assert f"grpcio>={floor}" in project["dependencies"], "run `make stubs`"
