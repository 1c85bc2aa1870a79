"""Fill the window table by counting in UniDic's loanwords and foreign names."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from tts_frontend.readers.alphabet.english.segments import ALONE, COLUMNS, ROWS, segment
from tts_frontend.readers.alphabet.english.sounds import from_sounds
from tts_frontend.readers.alphabet.english.window import HEADER, WINDOW_PATH
from tts_frontend.training.english.examples import Example, training_examples
from tts_frontend.training.english.transliterations import aligned_words

_NOTES = """\
# The window table: a column for each consonant and a row for each vowel. A cell is a reading,
# or choices as in カ|キャ:0.3, where the first takes what the others leave. Empty is silent.
# Row * is the letter alone, a_e and i_e are the vowels of make and like, e# ends a word.
# Counted in UniDic by `tts-frontend train window`, which overwrites edits.
"""
_MOST_CHOICES = 4
_LEAST_SHARE = 0.04
# A thin cell leans on the column's usual consonant and the row's usual vowel, by this many words.
_PRIOR_WORDS = 1.5
_ONSET_AND_REST = re.compile("([^aiueo]*)(.*)")

Counts = dict[str, float]


def build_window_table(path: Path = WINDOW_PATH) -> None:
    words = (word for word in aligned_words() if word.mention.source == "unidic")
    path.write_text(window_table(training_examples(words)), encoding="utf-8")


def window_table(examples: Iterable[Example]) -> str:
    """The text of the table file."""
    cells = _count_cells(examples)
    onsets: dict[str, Counter[str]] = defaultdict(Counter)
    vowels: dict[str, Counter[str]] = defaultdict(Counter)
    for (column, row), counts in cells.items():
        for sounds, count in counts.items():
            if row != ALONE and (parts := _ONSET_AND_REST.fullmatch(sounds.lstrip(":"))):
                onsets[column][parts[1]] += count
                vowels[row][parts[2]] += count
    lines = [[HEADER, *COLUMNS]]
    for row in ROWS:
        priors = (_prior(onsets[column], vowels[row]) for column in COLUMNS)
        counted = (cells.get((column, row), Counter()) for column in COLUMNS)
        lines.append([row, *map(_cell, counted, priors)])
    return _NOTES + "".join("\t".join(line) + "\n" for line in lines)


def _count_cells(examples: Iterable[Example]) -> dict[tuple[str, str], Counter[str]]:
    cells: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for example in examples:
        if example.word.isalpha():
            start = 0
            for letters, column, row in segment(example.word):
                sounds = "".join(example.chunks[start : start + len(letters)])
                if not sounds or _kana(sounds):
                    cells[column, row][sounds] += 1
                start += len(letters)
    return cells


def _kana(sounds: str) -> str:
    """A cell may start with ー or ッ and end with ッ, so it is spelled between two other moras."""
    return from_sounds(f"a{sounds}ka")[1:-1] if sounds[-1:] in "aiueoNQ:" else ""


def _prior(onsets: Counter[str], vowels: Counter[str]) -> Counts:
    products = {
        onset + vowel: onset_count * vowel_count
        for onset, onset_count in onsets.most_common(_MOST_CHOICES)
        for vowel, vowel_count in vowels.most_common(_MOST_CHOICES)
        if _kana(onset + vowel)
    }
    total = sum(products.values())
    return {sounds: _PRIOR_WORDS * product / total for sounds, product in products.items()}


def _cell(counts: Counter[str], prior: Counts) -> str:
    weights = {
        sounds: counts[sounds] + prior.get(sounds, 0.0) for sounds in sorted({*counts, *prior})
    }
    best = sorted(weights, key=lambda sounds: -weights[sounds])[:_MOST_CHOICES]
    total = sum(weights[sounds] for sounds in best)
    others = [
        f"{_kana(sounds)}:{weights[sounds] / total:.2f}"
        for sounds in best[1:]
        if weights[sounds] >= _LEAST_SHARE * total
    ]
    return "|".join([*map(_kana, best[:1]), *others])
