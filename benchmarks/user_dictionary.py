"""What 100,000 user words cost: to import, to start with, to change, and on every sentence.

python benchmarks/user_dictionary.py DATA/jsut.train.tsv DATA/wiki.train.tsv
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tts_frontend import Frontend, UserWord
from tts_frontend.kana import is_katakana, to_hiragana
from tts_frontend.textfiles import read_rows
from tts_frontend.training.unidic import unidic_entries
from tts_frontend.userdict.formats import WRITERS

SENTENCES_A_TURN = 25


def realistic_words(count, common_share):
    """A fifth in the Latin alphabet, and full names, with their readings spelled in hiragana.

    `common_share` of them are UniDic's own proper nouns, 日本 and 東京 among them, which occur in
    most sentences, as words or inside words.
    """
    proper, latin, surnames, given = {}, {}, [], []
    for entry in unidic_entries():
        word = entry.features
        if word.pos1 != "名詞" or not is_katakana(word.kana) or len(word.orth) < 2:
            continue
        source = word.lemma.partition("-")[2]
        if source.isascii() and source.isalpha():
            latin[source] = word.kana
        if word.pos2 == "固有名詞":
            proper[word.orth] = word.kana
            if word.pos4 in ("姓", "名"):
                (surnames if word.pos4 == "姓" else given).append(word)
    chance = random.Random(0)
    words = dict(chance.sample(sorted(proper.items()), int(count * common_share)))
    words |= chance.sample(sorted(latin.items()), count // 5)
    while len(words) < count:
        last, first = chance.choice(surnames), chance.choice(given)
        words[last.orth + first.orth] = last.kana + first.kana
    return {spelling: to_hiragana(kana) for spelling, kana in words.items()}


def command_seconds(*arguments):
    start, before = time.perf_counter(), os.times()
    command = [sys.executable, "-P", "-m", "tts_frontend", *map(str, arguments)]
    subprocess.run(command, check=True, capture_output=True)
    after = os.times()
    working = sum(after[2:4]) - sum(before[2:4])
    return time.perf_counter() - start, working


def report_imports(words, folder):
    sheet = "".join(f"{spelling}\t{reading}\r\n" for spelling, reading in words.items())
    voicevox = WRITERS["voicevox"]([UserWord(*word) for word in words.items()])
    for name, data in (("sheet", sheet.encode("utf-16")), ("voicevox", voicevox.encode())):
        (folder / name).write_bytes(data)
        store = folder / f"{name}.db"
        seconds, working = command_seconds("dict", "import", folder / name, "--user-dict", store)
        print(f"import {len(words):,} words, {name}: {seconds:.2f} s ({working:.2f} s of CPU)")
    return store


def report_start(store):
    for name, options in (("without", ()), ("with", ("--user-dict", store))):
        seconds, working = min(command_seconds("read", "今日は晴れ", *options) for _ in range(3))
        print(f"first answer of `read`, {name} the words: {seconds:.2f} s ({working:.2f} s of CPU)")


def slowdown(plain, corrected, sentences):
    """Each goes first in every other turn, so that they share the cost of cold caches."""
    seconds = {plain: 0.0, corrected: 0.0}
    for turn, first in enumerate(range(0, len(sentences), SENTENCES_A_TURN)):
        for read in (plain, corrected) if turn % 2 else (corrected, plain):
            start = time.process_time()
            for sentence in sentences[first : first + SENTENCES_A_TURN]:
                read(sentence)
            seconds[read] += time.process_time() - start
    each = 1e6 * seconds[plain] / sum(map(len, sentences))
    return f"{seconds[corrected] / seconds[plain] - 1:+.1%} on {each:.2f} µs a character"


def report_reading(store, sentences):
    plain, corrected = Frontend(), Frontend(store)
    corrected.kana("2個のTシャツ")
    print(f"kana, sentences seen once: {slowdown(plain.kana, corrected.kana, sentences)}")
    print(f"kana, again: {slowdown(plain.kana, corrected.kana, sentences)}")
    print(f"read: {slowdown(plain.read, corrected.read, sentences)}")
    tokens = [token for sentence in sentences for token in corrected.read(sentence).tokens]
    fired = sum(token.source == "user" for token in tokens)
    print(f"user words read: {fired:,} in {len(sentences):,} sentences")


def report_change(store):
    frontend = Frontend(store)
    frontend.kana("今日")
    start = time.perf_counter()
    frontend.user_dict.put([UserWord("星海凪", "ほしみなぎ")])
    written = time.perf_counter()
    frontend.kana("星海凪")
    reread = time.perf_counter()
    print(f"add one word: {written - start:.2f} s, next reading: {reread - written:.2f} s")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", nargs="+", help="rows of id, sentence and reading")
    parser.add_argument("--words", type=int, default=100_000)
    parser.add_argument("--common-share", type=float, default=0.5)
    arguments = parser.parse_args()
    sentences = [row.cells[1] for path in arguments.corpus for row in read_rows(path)]
    with tempfile.TemporaryDirectory() as folder:
        words = realistic_words(arguments.words, arguments.common_share)
        store = report_imports(words, Path(folder))
        report_start(store)
        report_reading(store, sentences)
        report_change(store)


if __name__ == "__main__":
    main()
