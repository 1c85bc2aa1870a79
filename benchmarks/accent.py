"""Falls, accent F1 and speed beside haqumei, and a check that every text renders in every format.

python benchmarks/accent.py DATA/jsut.dev.tsv [MORE.tsv ...]

Speed is measured on the first file, and F1 on each that has accent marks. All are rendered.
"""

import argparse
import re
import sys
import time
from pathlib import Path

from haqumei import Haqumei

from tts_frontend import Frontend
from tts_frontend.evaluation.accent import marked_falls, marked_spans, marks_f1
from tts_frontend.evaluation.references import read_references
from tts_frontend.kana import PHONEMES_MORA
from tts_frontend.render import FORMATS

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from tests.notations import check_reading

WARM_UP = "今日は10時に、NHKのmeetingがあります。"


def haqumei_marks(peer, text):
    """Its phonemes with prosody marks, as katakana with the same marks."""
    marks, consonant = [], ()
    for token in peer.g2p_prosody(text):
        phoneme = token.lower() if token in "AIUEO" else token
        if not token.isalpha():
            marks.append("_" if token in "?!" else token)
        elif (*consonant, phoneme) in PHONEMES_MORA:
            marks.append(PHONEMES_MORA[*consonant, phoneme])
            consonant = ()
        else:
            consonant = (phoneme,)
    return re.sub("[{}]", "", "".join(marks))


def characters_a_second(read, texts):
    started = time.process_time()
    for text in texts:
        read(text)
    return sum(map(len, texts)) / (time.process_time() - started)


def print_speeds(frontend, peer, texts):
    readers = (lambda text: frontend.read(text, accent=True), peer.g2p_mapping_prosody)
    for read in readers:
        read(WARM_UP)
    for name in ("first pass", "second pass"):
        ours, theirs = (characters_a_second(read, texts) for read in readers)
        print(
            f"{name}\t{ours:,.0f} characters a second\thaqumei {theirs:,.0f}\t{ours / theirs:.2f}"
        )


def print_scores(frontend, peer, rows, name):
    wanted = [row.accent for row in rows]
    our_marks = [frontend.read(row.text, formats=["prosody"]).formats["prosody"] for row in rows]
    their_marks = [haqumei_marks(peer, row.text) for row in rows]
    for measure, counted in (("falls", marked_falls), ("accent F1", marked_spans)):
        ours, theirs = (
            marks_f1(zip(marks, wanted, strict=True), counted) for marks in (our_marks, their_marks)
        )
        print(f"{measure} on {name}\t{ours:.1%}\thaqumei {theirs:.1%}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+")
    paths = parser.parse_args().files
    files = [list(read_references(path)) for path in paths]
    frontend, peer = Frontend(), Haqumei()
    print_speeds(frontend, peer, [row.text for row in files[0]])
    for path, rows in zip(paths, files, strict=True):
        if marked := [row for row in rows if row.accent]:
            print_scores(frontend, peer, marked, Path(path).name)
    texts = [row.text for rows in files for row in rows]
    for text in texts:
        check_reading(frontend.read(text, accent=True, formats=FORMATS))
    print(f"rendered\t{len(texts)} texts in {len(FORMATS)} formats, with no mora lost")


if __name__ == "__main__":
    main()
