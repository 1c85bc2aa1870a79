"""Where known answers rank in the tongue twister search, and its speed at the paper's size.

python benchmarks/twisters.py DATA/jsut.*.tsv ... [--known FILE] [--passages N]

The corpus files hold an id and a sentence on each row. The known file holds a query, a method
and a passage that the query should find.
"""

import argparse
import resource
import tempfile
import time
from pathlib import Path

import numpy as np

from tts_frontend import Frontend
from tts_frontend.kana import split_moras
from tts_frontend.search import METHODS, TwisterIndex
from tts_frontend.search.passages import cut_passages
from tts_frontend.search.transcribe import Transcriber
from tts_frontend.textfiles import read_lines

DEPTH = 1000
QUERIES = 100
# Shorter than an n-gram, so it is found by a scan and not by the index.
SHORT_QUERY = "キンカ"
# The paper keeps passages of 10 to 99 kana.
LENGTHS = range(10, 100)


def report_ranks(sentences, known, frontend):
    index = TwisterIndex([*sentences, *(passage for *_, passage in known)], frontend)
    print(f"ranks among {len(index)} passages (default n-gram: {index.ngram}); - is not found")
    settings = [(method, n) for method in METHODS for n in (3, 4, 5)]
    indexes = [index.with_method(*setting) for setting in settings]
    print("paper's method", *(f"{method} n={n}" for method, n in settings), "passage", sep="\t")
    queries = {query for query, *_ in known}
    found = {query: [each.search(query, DEPTH) for each in indexes] for query in queries}
    for query, method, passage in known:
        texts = [[twister.text for twister in twisters] for twisters in found[query]]
        ranks = [each.index(passage) + 1 if passage in each else "-" for each in texts]
        print(method, *ranks, passage, sep="\t")


def generate(readings, count):
    """Splice runs of 3 to 8 real moras into passages of real lengths, to skew the n-grams."""
    generator = np.random.default_rng(0)
    moras = split_moras("".join(readings))
    starts, sizes = generator.integers([0, 3], [len(moras) - 8, 9], (500_000, 2)).T.tolist()
    runs = ["".join(moras[start : start + size]) for start, size in zip(starts, sizes, strict=True)]
    for length in generator.choice([len(reading) for reading in readings], count).tolist():
        chosen = generator.integers(len(runs), size=length // 3 + 1).tolist()
        yield "".join([runs[run] for run in chosen])[:length]


def timed(function, *args, **options):
    start = time.process_time()
    result = function(*args, **options)
    return result, time.process_time() - start


def report_speed(sentences, count, frontend):
    kana = Transcriber(frontend).kana
    passages = [passage for sentence in sentences for passage in cut_passages(sentence)]
    readings, seconds = timed(lambda: [kana(passage) for passage in passages])
    print(f"reading ordinary text: {len(passages) / seconds:.0f} passages a second")
    generated = list(generate([reading for reading in readings if len(reading) in LENGTHS], count))
    index, seconds = timed(TwisterIndex, generated, frontend)
    print(f"{len(index)} passages, {sum(map(len, generated))} kana: built in {seconds:.1f} s")
    queries = [*sentences[:: len(sentences) // QUERIES + 1], SHORT_QUERY]
    for method in METHODS:
        index = index.with_method(method)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "index.npz")
            index.save(path)
            index, loading = timed(TwisterIndex.load, path, frontend)
            size = path.stat().st_size / 2**20
        times = [1000 * timed(index.search, query)[1] for query in queries]
        print(
            f"{method}: {size:.0f} MB, loaded in {loading:.1f} s, "
            f"query median {np.median(times):.0f} ms, worst {max(times):.0f} ms"
        )
    print(f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", nargs="+")
    parser.add_argument("--known", metavar="FILE")
    parser.add_argument("--passages", type=int, default=1_711_453, help="0 skips the timing")
    args = parser.parse_args()
    sentences = [line.split("\t")[1] for path in args.corpus for line in read_lines(path)]
    frontend = Frontend()
    if args.known:
        report_ranks(sentences, [line.split("\t") for line in read_lines(args.known)], frontend)
    if args.passages:
        report_speed(sentences, args.passages, frontend)


if __name__ == "__main__":
    main()
