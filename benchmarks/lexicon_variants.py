"""How many of the default variants of common words are something that a speaker says.

python benchmarks/lexicon_variants.py

Needs wordfreq, of the train extra. A variant is any pronunciation of a word but its best reading
without rules. Each sample is the 300 variants with the lowest hash, so that a change of the rules
replaces few of them. Their labels, in lexicon_variants.tsv, are a model's. A variant without a
label is printed as a row to be judged, and counts as wrong until then. Change the seed
after mending a rule on what a sample showed.
"""

import hashlib
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import wordfreq

from tts_frontend import Frontend, FrontendError
from tts_frontend.lexicon import Expander
from tts_frontend.script import KANA, KANJI

SEED = 1
SAMPLE = 300
#: By rank. The rules were mended on the common words, and the rarer ones were kept for this test.
BANDS = {"common": (0, 30_000), "held out": (30_000, 60_000)}
LABELS = Path(__file__).with_suffix(".tsv")

#: A word, a pronunciation, and whether a rule made it or it is another reading of the word.
Variant = tuple[str, str, bool]


def variants(words: Sequence[str]) -> Iterator[Variant]:
    frontend = Frontend()
    default, plain = Expander(frontend), Expander(frontend, rules=())
    for word in words:
        try:
            readings = [kana for kana, _ in plain.expand(word)]
        except FrontendError:
            continue
        for kana, _ in default.expand(word):
            if kana != readings[0]:
                yield word, kana, kana not in readings


def draw(variant: Variant) -> bytes:
    return hashlib.sha256(f"{SEED} {variant[0]} {variant[1]}".encode()).digest()


def main() -> None:
    rows = [line.split("\t") for line in LABELS.read_text("utf-8").splitlines() if line[0] != "#"]
    is_said = {(word, kana): label == "said" for word, kana, label in rows}
    japanese = re.compile(f"[{KANA}{KANJI}]+")
    words = list(filter(japanese.fullmatch, wordfreq.top_n_list("ja", 100_000)))
    for name, (first, last) in BANDS.items():
        found = list(variants(words[first:last]))
        sample = sorted(found, key=draw)[:SAMPLE]
        for word, kana, _ in sample:
            if (word, kana) not in is_said:
                print(f"{word}\t{kana}\t?")
        print(f"Words {first + 1:,} to {last:,} ({name}) have {len(found):,} variants.")
        for part, kinds in (("all", (True, False)), ("by rule", (True,)), ("readings", (False,))):
            labels = [is_said.get(one[:2], False) for one in sample if one[2] in kinds]
            print(f"  {part}: {sum(labels)} of {len(labels)}, {sum(labels) / len(labels):.1%}")


if __name__ == "__main__":
    main()
