"""Time and growth of `tts-frontend lexicon` on 30,000 UniDic words.

python benchmarks/lexicon.py
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tts_frontend.training.rules.lemmas import Lemma, unidic_lemmas

WORDS = 30_000
VOCABULARY = 51_720


def load_lemmas() -> list[Lemma]:
    # In another process, since a child's peak memory starts at its parent's.
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(_some_lemmas).result()


def _some_lemmas() -> list[Lemma]:
    distinct = {lemma.spelling: lemma for lemma in unidic_lemmas()}
    return random.Random(0).sample(sorted(distinct.values()), VOCABULARY)


def run_command(*arguments: str | Path) -> tuple[bytes, str]:
    """The command's output, and a line on its time and memory from start to exit."""
    started = time.perf_counter()
    command = [sys.executable, "-P", "-m", "tts_frontend", *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.PIPE)
    assert process.stdout
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(command)} failed")
    wall, cpu = time.perf_counter() - started, usage.ru_utime + usage.ru_stime
    return output, f"{wall:.1f} s ({cpu:.1f} s of CPU), {usage.ru_maxrss / 1024:.0f} MB"


def main() -> None:
    lemmas = load_lemmas()[:WORDS]
    inputs = {
        "with readings": [f"{lemma.spelling}\t{lemma.standard}\n" for lemma in lemmas],
        "without readings": [f"{lemma.spelling}\n" for lemma in lemmas],
    }
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "words.tsv"
        for name, lines in inputs.items():
            path.write_text("".join(lines), encoding="utf-8")
            for form in ("tsv", "mfa"):
                output, cost = run_command("lexicon", path, "--format", form)
                growth = len(output.splitlines()) / WORDS - 1
                print(f"{WORDS:,} words {name}, {form}: {growth:+.1%} entries, {cost}")


if __name__ == "__main__":
    main()
