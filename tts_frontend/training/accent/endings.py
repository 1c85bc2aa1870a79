"""Learns where loanwords and names fall from UniDic, as a table of word endings."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from tts_frontend.accent.grammar import listed_accents
from tts_frontend.accent.guess import ending_keys, guess_accent
from tts_frontend.kana import is_katakana, split_moras
from tts_frontend.training.unidic import unidic_entries

# An ending earns a row when it mends this many more words than it spoils.
_LEAST_GAIN = 2
_KEY_LEVELS = 5


class Example(NamedTuple):
    kana: str
    name: bool
    accent: int


def dictionary_examples() -> list[Example]:
    """Each reading once, with the accent of its commonest word."""
    commonest: dict[tuple[str, bool], tuple[int, int]] = {}
    for entry in unidic_entries():
        row = entry.features
        if row.pos1 != "名詞" or not is_katakana(row.pron):
            continue
        name = row.pos4 in ("姓", "名")
        foreign = row.origin == "外" or (row.origin == "固" and is_katakana(row.orth))
        accents = listed_accents(row.accent_type, "*", False, 0)
        if (name or foreign) and accents and accents[0] <= len(split_moras(row.pron)):
            found = entry.cost, accents[0]
            commonest[row.pron, name] = min(found, commonest.get((row.pron, name), found))
    return [Example(*word, accent) for word, (_, accent) in sorted(commonest.items())]


def learn_endings(examples: Iterable[Example]) -> dict[str, int]:
    """From the vaguest description to the most exact, keep the rows that change a guess."""
    words = [(split_moras(kana), name, accent) for kana, name, accent in examples]
    endings: dict[str, int] = {}
    for level in reversed(range(_KEY_LEVELS)):
        votes: defaultdict[str, Counter[int]] = defaultdict(Counter)
        right: Counter[str] = Counter()
        for moras, name, accent in words:
            key = ending_keys(moras, name=name)[level]
            votes[key][len(moras) + 1 - accent if accent else 0] += 1
            right[key] += guess_accent(moras, name=name, endings=endings) == accent
        for key, counts in votes.items():
            back, count = counts.most_common(1)[0]
            # A name in letters cannot be looked up in UniDic, so each exception is kept.
            least = 1 if level == 0 and key.startswith("name") else _LEAST_GAIN
            if count - right[key] >= least:
                endings[key] = back
    return endings


def accuracy(examples: list[Example], endings: dict[str, int]) -> float:
    guesses = (guess_accent(split_moras(e.kana), name=e.name, endings=endings) for e in examples)
    return sum(g == e.accent for g, e in zip(guesses, examples, strict=True)) / len(examples)
