"""The daemon's latency, throughput, scaling, start-up time and memory.

    python benchmarks/daemon.py DATA/jsut.train.tsv [--only latency|batch|workers|start|memory]

The file's second column gives the sentences. Everything runs on loopback, with default options.
"""

import argparse
import random
import statistics
import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from itertools import islice
from pathlib import Path

from grpc_health.v1 import health_pb2, health_pb2_grpc

sys.path.append(str(Path(__file__).parents[1]))

from tests.daemon import Daemon, own_channel
from tts_frontend import Frontend
from tts_frontend.textfiles import read_lines
from tts_frontend.v1 import frontend_pb2 as pb

BATCH = 100
# A new worker spends its first moments on the commonest words, as Frontend() has just done.
PRELOAD_SECONDS = 1.5
WARM_UP = 500
MIXED = "Satoさんは19:30にmeetingへ行く。"


def seconds(call: Callable[..., object], *args: object) -> float:
    started = time.perf_counter()
    call(*args)
    return time.perf_counter() - started


def batches(sentences: Iterable[str], size: int = BATCH) -> Iterator[list[str]]:
    remaining = iter(sentences)
    while batch := list(islice(remaining, size)):
        yield batch


def latency(sentences: list[str]) -> None:
    """In turns with a health check, the emptiest RPC that the same server has."""
    with Daemon() as daemon:
        check = health_pb2_grpc.HealthStub(daemon.channel).Check
        read = daemon.stub.Read
        daemon.client.read_batch(sentences[:WARM_UP])
        timed = [
            (
                seconds(check, health_pb2.HealthCheckRequest()),
                seconds(read, pb.ReadRequest(text=sentence)),
            )
            for sentence in sentences[WARM_UP:]
        ]
    empty, full = (statistics.median(column) * 1e6 for column in zip(*timed, strict=True))
    print(f"median latency: Read {full:.0f} µs, empty RPC {empty:.0f} µs, ratio {full / empty:.2f}")


def batch(sentences: list[str]) -> None:
    """One call at a time, in turns with the library. Each side sees each sentence once."""
    frontend = Frontend()

    def read_here(texts: list[str]) -> None:
        deque(map(frontend.read, texts), maxlen=0)

    with Daemon() as daemon:
        time.sleep(PRELOAD_SECONDS)
        turns = [
            (
                sum(map(len, texts)),
                seconds(read_here, texts),
                seconds(daemon.stub.ReadBatch, pb.ReadBatchRequest(texts=texts)),
            )
            for texts in batches(sentences)
        ]
    characters, library, remote = map(sum, zip(*turns[WARM_UP // BATCH :], strict=True))
    print(
        f"characters a second: ReadBatch {characters / remote:,.0f}, "
        f"Frontend.read {characters / library:,.0f}, ratio {library / remote:.2f}"
    )


def workers(sentences: list[str], rounds: int = 5, connections: int = 16) -> None:
    """The client leaves replies undecoded, since it shares the cores with the workers."""
    requests = [pb.ReadBatchRequest(texts=t).SerializeToString() for t in batches(sentences)] * 4
    with ExitStack() as stack:
        threads = stack.enter_context(ThreadPoolExecutor(connections))
        senders = {}
        for count in (1, 2):
            address = stack.enter_context(Daemon("--workers", count)).address
            channels = [stack.enter_context(own_channel(address)) for _ in range(connections)]
            senders[count] = [
                c.unary_unary("/tts_frontend.v1.Frontend/ReadBatch") for c in channels
            ]

        def load(count: int) -> None:
            to_send = iter(requests)
            list(threads.map(lambda send: deque(map(send, to_send), maxlen=0), senders[count]))

        timed = [(seconds(load, 1), seconds(load, 2)) for _ in range(rounds + 1)][1:]
    characters = 4 * sum(map(len, sentences))
    one, two = (characters / statistics.median(column) for column in zip(*timed, strict=True))
    print(f"characters a second: one worker {one:,.0f}, two {two:,.0f}, ratio {two / one:.2f}")


def start(_: list[str], rounds: int = 5) -> None:
    def first_answer() -> float:
        started = time.perf_counter()
        with Daemon() as daemon:
            daemon.stub.Read(pb.ReadRequest(text=MIXED))
            return time.perf_counter() - started

    print(
        f"start to first answer: {statistics.median(first_answer() for _ in range(rounds)):.2f} s"
    )


def distinct_sentences(sentences: list[str]) -> Iterator[str]:
    """Halves of real sentences around a new number, and now and then a new word."""
    rng = random.Random(0)
    for number in range(1_000_000):
        first, second = rng.sample(sentences, 2)
        middle = "".join(chr(rng.randint(0x30A2, 0x30EF)) for _ in range(rng.randint(0, 5)))
        if number % 20 == 0:
            middle += "".join(rng.choice("kstnmrpl") + rng.choice("aiueo") for _ in range(3))
        yield f"{first[: len(first) // 2]}{middle}{number}個{second[len(second) // 2 :]}"


def memory(sentences: list[str]) -> None:
    """The worker's private memory. Mapped dictionary pages are shared and reclaimable."""
    with Daemon() as daemon:
        (worker,) = daemon.children()
        source = distinct_sentences(sentences)
        for done, count in ((100_000, 100_000), (1_000_000, 900_000)):
            for texts in batches(islice(source, count), 250):
                daemon.stub.ReadBatch(pb.ReadBatchRequest(texts=texts))
            maps = worker.memory_maps()
            private = sum(area.anonymous for area in maps) / 1e6
            mapped = sum(area.rss for area in maps) / 1e6 - private
            print(f"after {done:,} sentences: {private:.0f} MB private, {mapped:.0f} MB of files")


def main() -> None:
    measures = {measure.__name__: measure for measure in (latency, batch, workers, start, memory)}
    parser = argparse.ArgumentParser(description="Measure the daemon on loopback.")
    parser.add_argument("file", help="TSV with sentences in its second column")
    parser.add_argument("--only", choices=measures, action="append")
    arguments = parser.parse_args()
    sentences = [line.split("\t")[1] for line in read_lines(arguments.file) if line]
    for name in arguments.only or measures:
        measures[name](sentences)


if __name__ == "__main__":
    main()
