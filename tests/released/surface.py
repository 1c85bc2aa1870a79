"""Lists what a program may rely on: one line for each name, argument, flag and proto field.

At a release: python tests/released/surface.py > tests/released/COMMIT/surface.txt
Every line of every release must still be listed by today's code.
"""

import inspect
from importlib import import_module

import click
from google.protobuf.descriptor_pb2 import FileDescriptorProto

import tts_frontend
from tts_frontend.cli.main import cli
from tts_frontend.v1 import frontend_pb2

BESIDE_THE_EXPORTS = (
    "client.DaemonError",
    "streaming.SentenceSplitter",
    "textfiles.read_lines",
    "v1.frontend_pb2_grpc.FrontendServicer",
    "v1.frontend_pb2_grpc.FrontendStub",
    "v1.frontend_pb2_grpc.add_FrontendServicer_to_server",
)
PROTOCOLS = ("__init__", "__len__", "__iter__", "__enter__", "__exit__", "__aenter__", "__aexit__")


def surface():
    for path in (*tts_frontend.__all__, *BESIDE_THE_EXPORTS):
        module, _, name = f"tts_frontend.{path}".rpartition(".")
        value = getattr(import_module(module), name)
        yield from _of_class(path, value) if inspect.isclass(value) else _of_function(path, value)
    yield from _of_command("tts-frontend", cli)
    yield from _of_proto()


def _of_class(path, cls):
    yield from (
        f"{path} is a {base.__name__}" for base in cls.__mro__[:-1] if base.__name__[0] != "_"
    )
    fields = getattr(cls, "__dataclass_fields__", ())
    for position, name in enumerate(getattr(cls, "_fields", fields)):
        yield f"{path}.{name} is field {position}"
    for name, member in inspect.getmembers(cls):
        if name[0] != "_" or name in PROTOCOLS:
            if inspect.isfunction(member) or inspect.ismethod(member):
                yield from _of_function(f"{path}.{name}", member)
            elif isinstance(member, property):
                yield f"{path}.{name} is a property"


def _of_function(path, function):
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    required = [p.name for p in parameters if p.default is p.empty and "VAR" not in p.kind.name]
    awaited = ", and is awaited" * inspect.iscoroutinefunction(function)
    yield f"{path} needs ({', '.join(required)}){awaited}"
    for position, parameter in enumerate(parameters):
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        yield f"{path} takes {parameter.name}{default}"
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
            yield f"{path} takes {parameter.name} in place {position}"
        # Options that are passed on are named by a TypedDict.
        for options in getattr(parameter.annotation, "__args__", ()):
            if parameter.kind is parameter.VAR_KEYWORD:
                yield from (f"{path} takes {name}" for name in sorted(options.__optional_keys__))


def _of_command(path, command):
    required = [parameter.opts[0] for parameter in command.params if parameter.required]
    yield f"{path} needs ({', '.join(required)})"
    for parameter in command.params:
        for flag in (*parameter.opts, *parameter.secondary_opts):
            yield f"{path} takes {flag}{' many times' * parameter.multiple}"
            yield from (f"{path} takes {flag} {c}" for c in getattr(parameter.type, "choices", ()))
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from _of_command(f"{path} {name}", command.get_command(context, name))


def _of_proto():
    proto = FileDescriptorProto.FromString(frontend_pb2.DESCRIPTOR.serialized_pb)
    for service in proto.service:
        for rpc in service.method:
            request = "stream " * rpc.client_streaming + rpc.input_type
            reply = "stream " * rpc.server_streaming + rpc.output_type
            yield f"rpc {proto.package}.{service.name}/{rpc.name}({request}) returns {reply}"
    yield from _of_types(proto.package, proto.message_type, proto.enum_type)


def _of_types(scope, messages, enums):
    for enum in enums:
        yield from (f"{scope}.{enum.name}.{value.name} = {value.number}" for value in enum.value)
    for message in messages:
        path = f"{scope}.{message.name}"
        for field in message.field:
            label = "optional" if field.proto3_optional else field.Label.Name(field.label)
            kind = field.type_name or field.Type.Name(field.type)
            yield f"{path}.{field.name} = {field.number}: {label} {kind}"
        yield from _of_types(path, message.nested_type, message.enum_type)


if __name__ == "__main__":
    print(*surface(), sep="\n")
