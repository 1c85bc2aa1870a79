"""How often a sentence that ends in ます, ました or ません has a flat last phrase.

python benchmarks/polite_endings.py DATA/text/chat.tsv.xz
"""

import argparse
import lzma
import re

from tts_frontend import Frontend

POLITE = re.compile("[^。！？!?]*(?:ます|ました|ません)(?=[。！？!?]|$)")
ONE_LINE_IN = 5


def is_flat(phrase):
    return phrase.nucleus in (0, len(phrase.moras))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    with lzma.open(parser.parse_args().file, "rt", encoding="utf-8") as rows:
        lines = [row.rstrip("\n").partition("\t")[2] for row in rows][::ONE_LINE_IN]
    frontend = Frontend()
    sentences = [sentence for line in lines for sentence in POLITE.findall(line)]
    flat = [one for one in sentences if is_flat(frontend.read(one, accent=True).accent_phrases[-1])]
    print(f"{len(flat)} of {len(sentences)} are flat: {len(flat) / len(sentences):.2%}")
    print(*flat[:10], sep="\n")


if __name__ == "__main__":
    main()
