"""What the format `hinted` does for another front end, which stands in for a neural voice.

python benchmarks/hints.py DATA/jsut.dev.tsv ...

Needs the benchmark extra.
"""

import sys
from pathlib import Path

import pyopenjtalk
from rapidfuzz.distance import LCSseq

from tts_frontend import Frontend
from tts_frontend.evaluation.metrics import compare, error_rate
from tts_frontend.evaluation.references import Reference, read_references


def character_errors(texts: list[str], rows: list[Reference]) -> float:
    said = (pyopenjtalk.g2p(text, kana=True) for text in texts)
    return error_rate([compare(kana, row.reading) for kana, row in zip(said, rows, strict=True)])


def main() -> None:
    frontend = Frontend()
    print("file", "text kept", "CER as written", "CER hinted", sep="\t")
    for path in sys.argv[1:]:
        rows = list(read_references(path))
        texts = [row.text for row in rows]
        hinted = [frontend.read(text, formats=["hinted"]).formats["hinted"] for text in texts]
        kept = sum(map(LCSseq.similarity, texts, hinted)) / sum(map(len, texts))
        rates = (f"{character_errors(one, rows):.2%}" for one in (texts, hinted))
        print(Path(path).stem, f"{kept:.0%}", *rates, sep="\t")


if __name__ == "__main__":
    main()
