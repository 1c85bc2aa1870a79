"""Fuzzes the markup parsers and the splitter, and checks that their time grows with the length.

python benchmarks/markup.py [--texts 20000] [--seed 0]

Each piece of markup, and each of a sample of pairs, is repeated to one length and to eight times
that. Linear time gives a ratio of 8, and quadratic time 64.
"""

import argparse
import random
import sys
import time
import timeit
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from tts_frontend import Frontend, FrontendError
from tts_frontend.choices import conventions_of
from tts_frontend.markup import parse_markup
from tts_frontend.pieces import SILENT, Piece, Source
from tts_frontend.streaming import SentenceSplitter

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.markup.hostile import EVERYTHING_OFF, MARKUPS, PARTS

_SHORT, _GROWTH = 4000, 8
_PAIRS = 150
_NOTICEABLE_SECONDS = 0.05


def split(fragments: list[str]) -> list[str]:
    splitter = SentenceSplitter(first_clause=True)
    sentences = [one for fragment in fragments for one in splitter.feed(fragment)]
    return [one.text for one in sentences + splitter.flush()]


def fuzz(frontend: Frontend, text: str, markup: str, options: dict) -> list[str]:
    """The promises that the text breaks."""
    checks = {"cut anywhere": split([text]) == split(list(text)) and "".join(split([text])) == text}
    try:
        reading = frontend.read(text, markup=markup, formats=["hinted", "ssml", "ipa"], **options)
    except FrontendError as error:
        checks["refusal"] = markup == "ruby" and str(error).startswith("bad ruby at line")
    else:
        checks["tiling"] = "".join(token.text for token in reading.tokens) == text
        checks["kana"] = frontend.kana(text, markup=markup, **options) == reading.kana
        checks["hinted"] = frontend.kana(reading.formats["hinted"]) == reading.kana
        checks["ssml"] = frontend.kana(reading.formats["ssml"], markup="ssml") == reading.kana
    return [name for name, holds in checks.items() if not holds]


def parse(markup: str, text: str) -> None:
    conventions = conventions_of(markup, **EVERYTHING_OFF)
    with suppress(FrontendError):
        parse_markup(text, conventions, lambda _: Piece(0, 0, SILENT, Source.MARKUP))


def seconds(work: Callable[[str], object], unit: str, length: int) -> float:
    text = unit * (length // len(unit))
    return min(timeit.repeat(lambda: work(text), timer=time.process_time, repeat=2, number=1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--texts", type=int, default=20_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--no-growth", action="store_true")
    arguments = parser.parse_args()
    chance, frontend = random.Random(arguments.seed), Frontend()
    faults = 0
    for _ in range(arguments.texts):
        text = "".join(chance.choices(PARTS, k=chance.randint(1, 14)))
        markup, options = chance.choice(MARKUPS), chance.choice([{}, EVERYTHING_OFF])
        if broken := fuzz(frontend, text, markup, options):
            faults += 1
            print(broken, markup, bool(options), repr(text))
    print(f"{faults} faults in {arguments.texts} texts")
    if arguments.no_growth:
        return
    works = {markup: partial(parse, markup) for markup in MARKUPS}
    works["splitter"] = lambda text: split([text[at : at + 16] for at in range(0, len(text), 16)])
    units = PARTS + ["".join(chance.sample(PARTS, 2)) for _ in range(_PAIRS)]
    for name, work in works.items():
        ratios = [(0.0, "", 0.0)]
        for unit in units:
            short, long = (seconds(work, unit, length) for length in (_SHORT, _SHORT * _GROWTH))
            if long > _NOTICEABLE_SECONDS:
                ratios.append((long / short, unit, long))
        for ratio, unit, long in sorted(ratios, reverse=True)[:3]:
            print(f"{name}\t{ratio:.1f} times as long\t{long:.2f} s\t{unit!r}")


if __name__ == "__main__":
    main()
