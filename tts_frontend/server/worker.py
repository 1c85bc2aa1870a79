"""One process that answers calls."""

import asyncio
import signal
import sys
from collections.abc import Callable
from dataclasses import dataclass

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from tts_frontend.frontend import Frontend
from tts_frontend.pipeline.preload import load_tables, preload_readers
from tts_frontend.server.address import Address
from tts_frontend.server.dispatch import SERVICE, Dispatcher
from tts_frontend.server.lexicon_service import LexiconService
from tts_frontend.server.metrics import Metrics
from tts_frontend.server.reading_service import ReadingService
from tts_frontend.server.rule_names import RuleNames
from tts_frontend.server.scheduler import Scheduler
from tts_frontend.server.search_service import Indexes, SearchService
from tts_frontend.server.settings import Settings
from tts_frontend.server.tls import ServerTls, load_tls
from tts_frontend.server.words_service import WordsService
from tts_frontend.wire import limits

# A call takes the interpreter lock about ten times, and waits this long each time if a long job
# has it. Python's own 5 ms would show in every short call.
_SWITCH_SECONDS = 0.001
_LULL_SECONDS = 0.05
_MOST_LULLS = 20

_CHANNEL_OPTIONS = (
    ("grpc.so_reuseport", 1),
    ("grpc.max_receive_message_length", limits.MESSAGE_BYTES),
    # Frees the streams of a client whose machine has gone without a word.
    ("grpc.keepalive_time_ms", 60_000),
    ("grpc.keepalive_timeout_ms", 20_000),
)


@dataclass(frozen=True)
class Resources:
    """What is loaded and checked once, before any worker starts."""

    settings: Settings
    frontend: Frontend
    rules: RuleNames
    indexes: Indexes
    tls: ServerTls | None
    metrics: Metrics | None

    @classmethod
    def load(cls, settings: Settings, metrics: Metrics | None = None) -> "Resources":
        tls = load_tls(settings)
        frontend = Frontend(settings.user_dict, preload=False)
        if frontend.user_dict is not None:
            frontend.user_dict.create()
        # Loaded before the fork, so that the workers share them.
        load_tables()
        rules = RuleNames(settings.rules)
        return cls(settings, frontend, rules, Indexes(settings, frontend), tls, metrics)


def run_worker(resources: Resources, address: Address, on_ready: Callable[[], None]) -> None:
    """Answer calls on `address` until SIGTERM, then let the running ones finish."""
    sys.setswitchinterval(_SWITCH_SECONDS)
    # Not asyncio.run: its clean-up cancels gRPC's last tasks, and each would log a traceback.
    asyncio.new_event_loop().run_until_complete(_serve(resources, address, on_ready))


async def _serve(resources: Resources, address: Address, on_ready: Callable[[], None]) -> None:
    stop = asyncio.Event()
    asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, stop.set)
    server = grpc.aio.server(options=_CHANNEL_OPTIONS)
    calls = _dispatcher(resources)
    server.add_generic_rpc_handlers(
        [grpc.method_handlers_generic_handler(SERVICE.full_name, calls.handlers)]
    )
    checks = await _add_standard_services(server)
    if resources.tls:
        server.add_secure_port(str(address), resources.tls.credentials())
    else:
        server.add_insecure_port(str(address))
    await server.start()
    if resources.metrics:
        resources.metrics.worker_started()
    on_ready()
    # In the background, so that the first answer does not wait for it.
    preloading = asyncio.create_task(asyncio.to_thread(preload_readers))
    await stop.wait()
    await checks.enter_graceful_shutdown()
    await _take_up_backlog(calls)
    await server.stop(resources.settings.grace)
    await preloading


async def _take_up_backlog(calls: Dispatcher) -> None:
    """A stopping server cancels the calls that have arrived but not begun, so wait for a lull."""
    for _ in range(_MOST_LULLS):
        begun = calls.calls_begun
        await asyncio.sleep(_LULL_SECONDS)
        if calls.calls_begun == begun:
            return


def _dispatcher(resources: Resources) -> Dispatcher:
    settings, frontend = resources.settings, resources.frontend
    scheduler = Scheduler(settings.max_calls)
    reading = ReadingService(frontend, resources.rules, scheduler)
    lexicon = LexiconService(frontend, resources.rules, scheduler)
    search = SearchService(frontend, resources.indexes, scheduler)
    words = WordsService(frontend.user_dict, settings)
    calls = Dispatcher(settings, resources.metrics)
    calls.add_unary("Read", reading.read)
    calls.add_unary("ReadBatch", reading.read_batch)
    calls.add_stream("ReadStream", reading.read_stream)
    calls.add_stream("ExpandLexicon", lexicon.expand_lexicon)
    calls.add_unary("FindSimilar", search.find_similar)
    calls.add_unary("FindTwisters", search.find_twisters)
    calls.add_unary("PutWords", words.put_words, guard=words.check_may_write)
    calls.add_unary("ListWords", words.list_words)
    calls.add_unary("DeleteWords", words.delete_words, guard=words.check_may_write)
    return calls


async def _add_standard_services(server: grpc.aio.Server) -> health.aio.HealthServicer:
    checks = health.aio.HealthServicer()
    await checks.set(SERVICE.full_name, health_pb2.HealthCheckResponse.SERVING)
    health_pb2_grpc.add_HealthServicer_to_server(checks, server)
    names = [SERVICE.full_name, health.SERVICE_NAME, reflection.SERVICE_NAME]
    reflection.enable_server_reflection(names, server)
    return checks
