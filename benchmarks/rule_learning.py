"""Time and memory of `tts-frontend train rules` on a made-up corpus as large as the CSJ's lectures.

python benchmarks/rule_learning.py [WORDS]

Words are drawn by Zipf's law from 51,720 UniDic lemmas and said as `csj` and `read` have it.
The rows are unsegmented text and kana, so the learner must read and align every one.
"""

import random
import sys
import tempfile
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from lexicon import load_lemmas, run_command

from tts_frontend.rewrite import STUDY_SET, load_rules

PARTICLES = {"の": "ノ", "が": "ガ", "を": "オ", "に": "ニ", "と": "ト", "で": "デ", "は": "ワ"}
PHRASES_A_ROW = 6


def rows(words: int) -> Iterator[str]:
    rng = random.Random(0)
    lemmas = load_lemmas()
    rewriter = load_rules([STUDY_SET, "read"])
    spoken_forms = [
        (lemma.spelling, kana, share / rank)
        for rank, lemma in enumerate(lemmas, 1)
        for kana, share in rewriter.variants(lemma.standard).items()
    ]
    cumulative = list(accumulate(weight for _, _, weight in spoken_forms))
    for _ in range(words // (2 * PHRASES_A_ROW)):
        drawn = rng.choices(spoken_forms, cum_weights=cumulative, k=PHRASES_A_ROW)
        phrases = list(zip(drawn, rng.choices(list(PARTICLES), k=PHRASES_A_ROW), strict=True))
        text = "".join(word[0] + particle for word, particle in phrases)
        spoken = "".join(word[1] + PARTICLES[particle] for word, particle in phrases)
        yield f"{text}\t{spoken}\n"


def main() -> None:
    words = int(sys.argv[1]) if len(sys.argv) > 1 else 6_300_000
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "corpus.tsv"
        with path.open("w", encoding="utf-8") as file:
            file.writelines(rows(words))
        _, cost = run_command("train", "rules", path)
    print(f"{words:,} words: {cost}")


if __name__ == "__main__":
    main()
