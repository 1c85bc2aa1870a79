"""Accuracy and speed of the sound-alike search.

python benchmarks/similar.py DATA/alike.dev.tsv DATA/alike.words.tsv [--pairs]
"""

import argparse
import resource
import time

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from tts_frontend.kana import to_phonemes
from tts_frontend.search import WEIGHTS, SoundIndex
from tts_frontend.textfiles import read_lines

# Deep enough to hold the whole of any tie that reaches into the top 10.
DEPTH = 500


def tied_rank(distances, target):
    """A tie of n counts as rank (n + 1) / 2 within it."""
    distances = np.asarray(distances)
    return (distances < target).sum() + ((distances == target).sum() + 1) / 2


def index_rank(index, query, target):
    distances = dict(index.search(query, DEPTH))
    return tied_rank(list(distances.values()), distances[target]) if target in distances else DEPTH


def plain_ranks(rows, words):
    """Unweighted edit distance between romanised words."""
    spelled = {word: "".join(to_phonemes(word)) for word in words}
    for query, target in rows:
        romanised = "".join(to_phonemes(query))
        distances = process.cdist([romanised], list(spelled.values()), scorer=Levenshtein.distance)
        yield tied_rank(distances, Levenshtein.distance(romanised, spelled[target]))


def accuracy(ranks):
    ranks = np.array(list(ranks))
    return f"top-1 {100 * np.mean(ranks <= 1):.1f}%  top-10 {100 * np.mean(ranks <= 10):.1f}%"


def timed(function, *args, **options):
    start = time.process_time()
    result = function(*args, **options)
    return result, time.process_time() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", help="id, query and the spelling to find")
    parser.add_argument("words")
    parser.add_argument("--pairs", action="store_true", help="also time the list's own pairs")
    args = parser.parse_args()
    rows = [line.split("\t")[1:3] for line in read_lines(args.rows)]
    words = list(read_lines(args.words))
    print(f"{len(rows)} queries, {len(words)} words")
    for weights in WEIGHTS:
        index, build = timed(SoundIndex, words, weights=weights)
        times = [1000 * timed(index.search, query)[1] for query, _ in rows]
        median, high, worst = np.percentile(times, [50, 99, 100])
        found = accuracy(index_rank(index, *row) for row in rows)
        print(
            f"{weights:6} {found}  build {build:.2f} s  "
            f"query median {median:.1f} ms, 99% {high:.1f} ms, worst {worst:.1f} ms"
        )
        if weights == WEIGHTS[0]:
            print(f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")
            if args.pairs:
                pairs, seconds = timed(index.pairs)
                print(f"{len(pairs)} pairs in {seconds:.0f} s")
    print(f"plain  {accuracy(plain_ranks(rows, words))}")


if __name__ == "__main__":
    main()
