"""How many of a script's misreadings the top of the `review` sheet holds.

    python benchmarks/review.py DATA/{jsut,rohan,wiki,typed,tricky,heteronyms,novels}.dev.tsv

Each file is taken for one script. A misreading is a run of tokens that differs from the reference,
and a row holds it if one of the places that the row stands for overlaps it.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

from tts_frontend import Frontend, UserWord
from tts_frontend.evaluation.metrics import compare
from tts_frontend.evaluation.mistakes import find_mistakes
from tts_frontend.evaluation.references import Reference, read_references
from tts_frontend.evaluation.words import score_word
from tts_frontend.reading import Reading
from tts_frontend.review.doubts import Doubt, find_doubts
from tts_frontend.review.script import Place, Text

SHARE = 0.05
# Low enough that the sheet is longer than that share.
THRESHOLD = 0.01
HEADER = (
    "| Set | Words | Distinct | Misreadings | 5% of distinct words | 5% of all words "
    "| Default rows | Default sheet | Corrections that fire |"
)


def misreadings(
    frontend: Frontend, reference: Reference, reading: Reading, text: Text
) -> Iterator[Place]:
    if reference.span:
        if not score_word(frontend, reference).is_right:
            yield Place(text, *reference.span)
        return
    for mistake in find_mistakes(reading, compare(reading.kana, reference.reading).reference):
        yield Place(text, mistake.start, mistake.start + len(mistake.text))


def share_held(doubts: list[Doubt], wrong: list[Place]) -> str:
    listed = {(text, at) for one in doubts for text, *span in one.places for at in range(*span)}
    held = sum(any((text, at) in listed for at in range(*span)) for text, *span in wrong)
    return f"{held / max(len(wrong), 1):.0%}"


def rows_within(doubts: list[Doubt], words: float) -> list[Doubt]:
    """The first rows, until the words at their places come to this many."""
    for count, doubt in enumerate(doubts):
        for text, start, end in doubt.places:
            words -= sum(one.is_said and one.start < end and start < one.end for one in text.words)
        if words < 0:
            return doubts[:count]
    return doubts


def fires_everywhere(frontend: Frontend, doubt: Doubt) -> bool:
    word = UserWord(doubt.word, "ヌ")
    return all(
        any(
            (token.start, token.end, token.source) == (start, end, "user")
            for token in frontend.read(text.plain, 1, words=[word]).tokens
        )
        for text, start, end in doubt.places
    )


def measure(frontend: Frontend, path: Path) -> list[object]:
    texts, wrong = [], []
    for reference in read_references(str(path)):
        reading = frontend.read(reference.text, 1)
        texts.append(Text(reading))
        wrong += misreadings(frontend, reference, reading, texts[-1])
    words = [word.text for text in texts for word in text.words if word.is_said]
    doubts, ranked = find_doubts(texts), find_doubts(texts, THRESHOLD)
    firing = sum(fires_everywhere(frontend, doubt) for doubt in doubts)
    return [
        f"`{path.name.partition('.')[0]}`",
        f"{len(words):,}",
        f"{len(set(words)):,}",
        len(wrong),
        share_held(ranked[: int(SHARE * len(set(words)))], wrong),
        share_held(rows_within(ranked, SHARE * len(words)), wrong),
        len(doubts),
        share_held(doubts, wrong),
        f"{firing / max(len(doubts), 1):.1%}",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("files", nargs="+", type=Path, help="reference files, as `eval` takes")
    frontend = Frontend()
    paths = parser.parse_args().files
    print(HEADER)
    for path in paths:
        print("|", " | ".join(map(str, measure(frontend, path))), "|", flush=True)


if __name__ == "__main__":
    main()
