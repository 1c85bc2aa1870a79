"""Reads a corpus of text files in parallel with Dask.

    python examples/dask_corpus.py OUTPUT_DIR FILE... [--workers N | --scheduler ADDRESS]

Each FILE gives OUTPUT_DIR/NAME.jsonl, with one reading for each line. Files that are done are
skipped, so a run that was stopped can be started again. Needs the `corpus` extra; on a cluster,
every machine needs the package and the same paths.
"""

import argparse
import json
import sys
from contextlib import ExitStack
from pathlib import Path

from dask.distributed import Client, LocalCluster, as_completed

from tts_frontend import Frontend, FrontendError
from tts_frontend.textfiles import read_lines


def read_file(source: Path, target: Path, frontend: Frontend) -> str:
    unfinished = target.with_suffix(".partial")
    try:
        with unfinished.open("w", encoding="utf-8") as output:
            for line in read_lines(source):
                print(json.dumps(frontend.read(line).to_dict(), ensure_ascii=False), file=output)
        unfinished.replace(target)
    finally:
        unfinished.unlink(missing_ok=True)
    return str(target)


def read_corpus(client: Client, targets: dict[Path, Path]) -> int:
    """Returns the number of files that could not be read."""
    to_do = {source: target for source, target in targets.items() if not target.exists()}
    # A Frontend pickles to a few bytes, and each process loads the models once.
    futures = client.map(read_file, list(to_do), list(to_do.values()), frontend=Frontend())
    failures = 0
    for future in as_completed(futures):
        try:
            print(future.result())
        except (FrontendError, OSError) as error:
            print(error, file=sys.stderr)
            failures += 1
    return failures


def local_cluster(workers: int | None) -> LocalCluster:
    # Reading holds the interpreter lock, so only processes add speed.
    return LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        worker_dashboard_address="127.0.0.1:0",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description="Read text files in parallel with Dask.")
    parser.add_argument("output", type=Path)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--workers", type=int, help="local processes; one a core by default")
    parser.add_argument("--scheduler", help="a running Dask scheduler, instead of local processes")
    arguments = parser.parse_args()
    folder = arguments.output.resolve()
    targets = {file.resolve(): folder / f"{file.name}.jsonl" for file in arguments.files}
    if len(set(targets.values())) < len(targets):
        parser.error("two files have the same name, and would overwrite each other's readings")
    folder.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        cluster = arguments.scheduler or stack.enter_context(local_cluster(arguments.workers))
        failures = read_corpus(stack.enter_context(Client(cluster)), targets)
    sys.exit(1 if failures else 0)


if __name__ == "__main__":
    main()
