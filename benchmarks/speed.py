"""The library's speed beside haqumei's, and how its time grows with the text.

python benchmarks/speed.py DATA/jsut.train.tsv [MORE.tsv ...]

Each comparison starts a fresh process, so every sentence is seen once and only the preloaded
words start cached. The two take turns on blocks of sentences, after a block to load their files.
"""

import argparse
import statistics
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import haqumei

from tts_frontend import Frontend
from tts_frontend.evaluation.references import read_references

BLOCK = 50
ROUNDS = 3
PAIRS = {
    "kana": "g2k",
    "read": "g2p_mapping_prosody",
    "read with accent": "g2p_mapping_prosody",
}


def ours(name: str) -> Callable[[str], object]:
    frontend = Frontend()
    if name == "read with accent":
        return partial(frontend.read, accent=True)
    return getattr(frontend, name)


def seconds(read: Callable[[str], object], texts: list[str]) -> float:
    start = time.perf_counter()
    for text in texts:
        read(text)
    return time.perf_counter() - start


def race(name: str, texts: list[str]) -> list[float]:
    """Thousands of characters a second: ours, then the peer's."""
    runners = [ours(name), getattr(haqumei.Haqumei(), PAIRS[name])]
    blocks = [texts[start : start + BLOCK] for start in range(0, len(texts), BLOCK)]
    times = [[seconds(read, block) for read in runners] for block in blocks][1:]
    characters = sum(map(len, texts[BLOCK:]))
    return [characters / sum(column) / 1000 for column in zip(*times, strict=True)]


def in_fresh_process(name: str, texts: list[str]) -> list[float]:
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(race, name, texts).result()


def report_growth(texts: list[str]) -> None:
    frontend = Frontend()
    prose = "".join(texts)[:20_000]
    for kind, text in {"prose": prose, "letters": "a" * 20_000, "digits": "1" * 20_000}.items():
        frontend.read(text)
        short, long = (min(seconds(frontend.read, [text * n]) for _ in range(3)) for n in (1, 10))
        print(f"ten times the {kind} takes {long / short:.1f} times as long")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+")
    texts: list[str] = []
    for path in parser.parse_args().files:
        texts = list(dict.fromkeys(row.text for row in read_references(path)))
        print(path)
        for name, peer in PAIRS.items():
            rounds = [in_fresh_process(name, texts) for _ in range(ROUNDS)]
            mine, theirs = (statistics.median(column) for column in zip(*rounds, strict=True))
            ratio = statistics.median(first / second for first, second in rounds)
            print(f"  {name} {mine:.0f}k characters/s, {peer} {theirs:.0f}k: {ratio:.2f} times")
    report_growth(texts)


if __name__ == "__main__":
    main()
