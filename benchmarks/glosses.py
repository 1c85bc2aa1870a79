"""How often a reading in brackets is known for one, and how often other kana is taken for one.

python benchmarks/glosses.py DATA/text/ruby.tsv.xz

Each sentence's first printed ruby is written as a gloss. Then it gets the next sentence's instead.
"""

import lzma
import random
import re
import sys
from itertools import pairwise

from tts_frontend.markup.glosses import find_glosses
from tts_frontend.pieces import SILENT, Piece, Source
from tts_frontend.script import KANJI

_RUBY = re.compile(f"(?:｜([^｜《]+)|([{KANJI}ヶ]+))《([^》]*)》")
_SENTENCES = 6000


def is_gloss(ruby: re.Match[str], kana: str) -> bool:
    before = ruby.string[: ruby.start()] + (ruby[1] or ruby[2])
    after = _RUBY.sub(lambda other: other[1] or other[2], ruby.string[ruby.end() :])
    found = find_glosses(f"{before}（{kana}）{after}", lambda _: Piece(0, 0, SILENT, Source.MARKUP))
    return any(one.end == len(before) for one in found.rubies)


def main() -> None:
    with lzma.open(sys.argv[1], "rt", encoding="utf-8") as file:
        lines = random.Random(7).sample([line.split("\t")[1] for line in file], _SENTENCES)
    rubies = [found for line in lines if (found := _RUBY.search(line))]
    known = [is_gloss(ruby, ruby[3]) for ruby in rubies]
    mistaken = [is_gloss(one, other[3]) for one, other in pairwise(rubies) if one[3] != other[3]]
    print(
        f"own ruby\t{sum(known) / len(known):.1%}\nanother's\t{sum(mistaken) / len(mistaken):.2%}"
    )


if __name__ == "__main__":
    main()
