"""One process that answers calls."""

import asyncio
import signal
import sys
from collections.abc import Awaitable, Callable

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from tts_frontend.pipeline.preload import preload_readers
from tts_frontend.server.address import Address
from tts_frontend.server.call_log import CallLog
from tts_frontend.server.dispatch import SERVICE, Dispatcher
from tts_frontend.server.housekeeping import keep_house, share_freed_memory
from tts_frontend.server.services import Resources, Services
from tts_frontend.wire import limits

#: Closes a port, and gives the running calls their grace.
Stop = Callable[[], Awaitable[None]]
#: Opens a port beside gRPC's, on the same services.
Listen = Callable[[Services], Awaitable[Stop]]

# A call takes the interpreter lock about ten times, and waits this long each time if a long job
# has it. Python's own 5 ms would show in every short call.
_SWITCH_SECONDS = 0.001
_LULL_SECONDS = 0.05
_MOST_LULLS = 20
_LEAST_PING_MS = 5_000

_CHANNEL_OPTIONS = (
    ("grpc.so_reuseport", 1),
    ("grpc.max_receive_message_length", limits.MESSAGE_BYTES),
    # Frees the streams of a client whose machine has gone without a word.
    ("grpc.keepalive_time_ms", 60_000),
    ("grpc.keepalive_timeout_ms", 20_000),
    # Clients may ping as often as every 10 s, the least that most gRPC libraries allow them.
    ("grpc.http2.min_ping_interval_without_data_ms", _LEAST_PING_MS),
    ("grpc.keepalive_permit_without_calls", 1),
)


def run_worker(
    resources: Resources, address: Address, http: Listen | None, on_ready: Callable[[], None]
) -> None:
    """Answer calls on `address` until SIGTERM, then let the running ones finish."""
    sys.setswitchinterval(_SWITCH_SECONDS)
    share_freed_memory()
    # Not asyncio.run: its clean-up cancels gRPC's last tasks, and each would log a traceback.
    asyncio.new_event_loop().run_until_complete(_serve(resources, address, http, on_ready))


async def _serve(
    resources: Resources, address: Address, http: Listen | None, on_ready: Callable[[], None]
) -> None:
    stop = asyncio.Event()
    asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, stop.set)
    server = grpc.aio.server(options=_CHANNEL_OPTIONS)
    services = Services(resources)
    server.add_generic_rpc_handlers(
        [grpc.method_handlers_generic_handler(SERVICE.full_name, _dispatcher(services).handlers)]
    )
    checks = await _add_standard_services(server)
    if resources.tls:
        server.add_secure_port(str(address), resources.tls.credentials())
    else:
        server.add_insecure_port(str(address))
    await server.start()
    stops = [await http(services)] if http else []
    if resources.metrics:
        resources.metrics.worker_started()
    on_ready()
    # In the background, so that the first answer does not wait for it.
    preloading = asyncio.create_task(asyncio.to_thread(preload_readers))
    housekeeping = asyncio.create_task(keep_house(services.calls, services.scheduler))
    await stop.wait()
    housekeeping.cancel()
    await checks.enter_graceful_shutdown()
    await _take_up_backlog(services.calls)
    await asyncio.gather(server.stop(resources.settings.grace), *[close() for close in stops])
    await preloading


async def _take_up_backlog(calls: CallLog) -> None:
    """A stopping server cancels the calls that have arrived but not begun, so wait for a lull."""
    for _ in range(_MOST_LULLS):
        begun = calls.calls_begun
        await asyncio.sleep(_LULL_SECONDS)
        if calls.calls_begun == begun:
            return


def _dispatcher(services: Services) -> Dispatcher:
    reading, search, words = services.reading, services.search, services.words
    calls = Dispatcher(services)
    calls.add_unary("Read", reading.read)
    calls.add_unary("ReadBatch", reading.read_batch)
    calls.add_stream("ReadStream", reading.read_stream)
    calls.add_stream("ExpandLexicon", services.lexicon.expand_lexicon)
    calls.add_unary("FindSimilar", search.find_similar)
    calls.add_unary("FindTwisters", search.find_twisters)
    calls.add_unary("PutWords", words.put_words, writes=True)
    calls.add_unary("ListWords", words.list_words)
    calls.add_unary("DeleteWords", words.delete_words, writes=True)
    return calls


async def _add_standard_services(server: grpc.aio.Server) -> health.aio.HealthServicer:
    checks = health.aio.HealthServicer()
    await checks.set(SERVICE.full_name, health_pb2.HealthCheckResponse.SERVING)
    health_pb2_grpc.add_HealthServicer_to_server(checks, server)
    names = [SERVICE.full_name, health.SERVICE_NAME, reflection.SERVICE_NAME]
    reflection.enable_server_reflection(names, server)
    return checks
