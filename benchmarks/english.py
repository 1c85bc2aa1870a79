"""Accuracy and calibration of the English readers, and the cost of a word beside kanalizer's.

python benchmarks/english.py DATA/loans.dev.tsv DATA/propers.dev.tsv tests/cases/english_words.tsv
"""

import argparse
import random
import time
from functools import partial
from pathlib import Path

import kanalizer

from tts_frontend import Frontend
from tts_frontend.evaluation.metrics import calibration_error, compare
from tts_frontend.readers.alphabet import read_word
from tts_frontend.readers.alphabet.english import model
from tts_frontend.readers.alphabet.english.known import read_known
from tts_frontend.readers.alphabet.english.model import load_model
from tts_frontend.textfiles import read_rows

ROUNDS = 10
WORDS_A_ROUND = 60


def print_accuracy(name, read, rows):
    outcomes, near, top_three = [], 0, 0
    for _, word, reference in rows:
        candidates = read(word)
        distances = [compare(kana, reference).distance for kana, _ in candidates[:3]]
        outcomes.append((candidates[0].score, distances[0] == 0))
        near += distances[0] <= 1
        top_three += 0 in distances
    exact = sum(right for _, right in outcomes)
    print(
        f"  {name:26} exact {exact / len(rows):6.1%}  near {near / len(rows):6.1%}"
        f"  top-3 {top_three / len(rows):6.1%}  ECE {calibration_error(outcomes):.3f}"
    )


def unknown_words(words):
    """Halves of two real words, joined: English to look at, and in no dictionary."""
    chance = random.Random(0)
    plain = sorted({word.lower() for word in words if word.isalpha()})
    blends = {
        first[: len(first) // 2 + 1] + second[len(second) // 2 :]
        for first, second in (chance.sample(plain, 2) for _ in range(2 * ROUNDS * WORDS_A_ROUND))
    }
    unknown = [word for word in sorted(blends) if not read_known(word)]
    return chance.sample(unknown, ROUNDS * WORDS_A_ROUND)


def print_speed(words):
    """The readers take turns, so that a busy machine slows them alike. No word comes twice."""
    readers = {
        "kanalizer": kanalizer.convert,
        "word --reader auto": read_word,
        "word --reader model": partial(read_word, reader="model"),
        "word --reader window": partial(read_word, reader="window"),
    }
    seconds = dict.fromkeys(readers, 0.0)
    for turn in range(ROUNDS):
        for name, read in readers.items():
            model._guesses.clear()  # or the second reader would find the first one's guesses
            read("warmup")
            started = time.perf_counter()
            for word in words[turn::ROUNDS]:
                read(word)
            seconds[name] += time.perf_counter() - started
    print(f"{len(words)} unknown words of {sum(map(len, words)) / len(words):.1f} letters")
    for name, spent in seconds.items():
        ratio = spent / seconds["kanalizer"]
        print(f"  {name:26} {1000 * spent / len(words):5.2f} ms a word, {ratio:.2f} of kanalizer")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="rows of id, word and reading")
    frontend = Frontend()
    readers = {
        "read": lambda word: frontend.read(word).candidates,
        "model": partial(read_word, reader="model"),
        "model without CMUdict": partial(load_model().read, pronounced=False),
        "window": partial(read_word, reader="window"),
    }
    words = []
    for path in parser.parse_args().files:
        rows = [row.cells[:3] for row in read_rows(path)]
        words += [word for _, word, _ in rows]
        print(f"{path.name}, {len(rows)} words")
        for name, read in readers.items():
            print_accuracy(name, read, rows)
    print_speed(unknown_words(words))


if __name__ == "__main__":
    main()
