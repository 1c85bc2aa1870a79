"""How long normalising and the number and symbol readers take, and how often numbers are right.

Usage: python benchmarks/numbers_and_symbols.py DATA/jsut.dev.tsv DATA/wiki.dev.tsv
"""

import sys
import time
from collections.abc import Callable, Sequence
from itertools import accumulate
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from tts_frontend.evaluation.metrics import compare
from tts_frontend.kana import fold
from tts_frontend.normalize import normalize
from tts_frontend.pipeline import read_pieces
from tts_frontend.readers.numbers import read_number
from tts_frontend.readers.symbols import read_construct, read_symbol
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.textfiles import read_lines


def microseconds(call: Callable[..., object], calls: Sequence[tuple]) -> float:
    started = time.process_time()
    for arguments in calls:
        call(*arguments)
    return (time.process_time() - started) * 1e6 / max(len(calls), 1)


def read_mark(analysis: Analysis, start: int) -> object:
    """The readers that the pipeline tries at a mark, but for the alphabet's."""
    return (
        read_construct(analysis, start, "read")
        or read_number(analysis, start)
        or read_symbol(analysis, start)
    )


def numbers_right(text: str, reference: str) -> list[bool]:
    """For each number token, whether no edit against the reference falls inside it."""
    pieces = read_pieces(text)
    said = [piece.candidates[0].kana for piece in pieces]
    edges = [0, *accumulate(len(fold(kana)) for kana in said)]
    edits = Levenshtein.editops(fold("".join(said)), compare("".join(said), reference).reference)
    return [
        not any(edges[index] <= edit.src_pos < edges[index + 1] for edit in edits)
        for index, piece in enumerate(pieces)
        if piece.source == "number"
    ]


def main(paths: list[str]) -> None:
    texts = []
    for path in paths:
        rows = [line.split("\t") for line in read_lines(path)]
        texts += [row[1] for row in rows]
        right = [one for row in rows for one in numbers_right(row[1], row[2])]
        print(f"{Path(path).name}: {sum(right)} of {len(right)} number tokens right")
    print(f"normalize: {microseconds(normalize, [(text,) for text in texts]):.1f} µs a sentence")
    places: dict[str, list[tuple]] = {"number": [], "symbol": []}
    for analysis in (Analysis(normalize(text).text) for text in texts):
        for piece in read_pieces(analysis.text):
            if piece.source in places and analysis.is_boundary(piece.start):
                places[piece.source].append((analysis, piece.start))
    print(f"number, caches warm: {microseconds(read_number, places['number']):.1f} µs")
    print(f"mark: {microseconds(read_mark, places['symbol']):.1f} µs")
    unseen = [(Analysis(f"{number}円です"), 0) for number in range(10_007, 900_000, 997)]
    print(f"number never seen before: {microseconds(read_number, unseen):.1f} µs")


if __name__ == "__main__":
    main(sys.argv[1:])
