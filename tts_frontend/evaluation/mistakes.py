"""Traces a misread sentence to its tokens, and names the kind of each mistake."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from tts_frontend.kana import fold, is_katakana, to_katakana
from tts_frontend.pieces import Source
from tts_frontend.reading import Reading, Token

_KIND_OF_SOURCE: dict[str, str] = {
    Source.LETTERS: "alphabet",
    Source.ROMAJI: "alphabet",
    Source.ENGLISH: "alphabet",
    Source.KANJI: "unlisted kanji",
    Source.UNKNOWN: "unreadable",
}


class Mistake(NamedTuple):
    """`expected` is folded. `edits` is the mistake's share of the edit distance.

    `start` is where `text` starts in the sentence.
    """

    kind: str
    text: str
    said: str
    expected: str
    edits: int
    start: int = 0


def find_mistakes(reading: Reading, reference: str) -> Iterator[Mistake]:
    """One for each run of wrong tokens. The reference is folded already."""
    tokens = [
        token for token in reading.tokens if fold(token.kana) or token.source == Source.UNKNOWN
    ]
    if not tokens:
        yield Mistake("silent", reading.text, "", reference, len(reference))
        return
    starts = [0, *accumulate(len(fold(token.kana)) for token in tokens)]
    edits, growth = [0] * len(tokens), [0] * len(tokens)
    for edit in Levenshtein.editops(fold(reading.kana), reference):
        index = _blamed(tokens, starts, edit.src_pos, edit.tag == "insert")
        edits[index] += 1
        growth[index] += (edit.tag == "insert") - (edit.tag == "delete")
    shifts = [0, *accumulate(growth)]
    first = 0
    for index in range(len(tokens) + 1):
        if index == len(tokens) or not edits[index]:
            if run := tokens[first:index]:
                expected = reference[starts[first] + shifts[first] : starts[index] + shifts[index]]
                text = reading.text[run[0].start : run[-1].end]
                said = "".join(token.kana for token in run)
                share = sum(edits[first:index])
                yield Mistake(_kind(run, expected), text, said, expected, share, run[0].start)
            first = index + 1


def _blamed(tokens: list[Token], starts: list[int], position: int, inserted: bool) -> int:
    index = min(bisect_right(starts, position), len(tokens)) - 1
    # Kana missing between two tokens is put down to the less sure one.
    between = inserted and index > 0 and starts[index] == position
    return (
        index - 1 if between and tokens[index - 1].confidence < tokens[index].confidence else index
    )


def _kind(run: list[Token], expected: str) -> str:
    worst = min(run, key=lambda token: token.confidence)
    if worst.source != Source.JAPANESE:
        return _KIND_OF_SOURCE.get(worst.source, worst.source)
    if all(is_katakana(to_katakana(token.text)) for token in run):
        return "kana"
    offered = len(run) == 1 and any(fold(kana) == expected for kana, _ in worst.candidates)
    return "word choice" if offered else "compound or name"
