"""Learns where each stock of word falls from UniDic, as a table of word endings."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from tts_frontend.accent.guess import Stock, ending_keys, guess_accent
from tts_frontend.accent.unidic_codes import listed_accents
from tts_frontend.kana import is_katakana, split_moras
from tts_frontend.tagging.word import Features
from tts_frontend.training.unidic import unidic_entries

# An ending earns a row when it mends this many more words than it spoils.
_LEAST_GAIN = 2
_KEY_LEVELS = 5


class Example(NamedTuple):
    kana: str
    stock: Stock
    accent: int


def dictionary_examples() -> list[Example]:
    """Each reading once, with the accent of its commonest word."""
    commonest: dict[tuple[str, Stock], tuple[int, int]] = {}
    for entry in unidic_entries():
        row = entry.features
        if row.pos1 != "名詞" or not is_katakana(row.pron):
            continue
        stock = _stock_of(row)
        accents = listed_accents(row.accent_type, "*", False, 0)
        if stock and accents and accents[0] <= len(split_moras(row.pron)):
            found = entry.cost, accents[0]
            commonest[row.pron, stock] = min(found, commonest.get((row.pron, stock), found))
    return [Example(*word, accent) for word, (_, accent) in sorted(commonest.items())]


def _stock_of(row: Features) -> Stock | None:
    if row.pos4 in ("姓", "名"):
        return Stock.NAME
    if row.origin == "外" or (row.origin == "固" and is_katakana(row.orth)):
        return Stock.LOAN
    if row.pos3 == "地名":
        return Stock.PLACE
    return Stock.WORD if row.pos2 == "普通名詞" else None


def learn_endings(examples: Iterable[Example]) -> dict[str, int]:
    """From the vaguest description to the most exact, keep the rows that change a guess."""
    words = [(split_moras(kana), stock, accent) for kana, stock, accent in examples]
    endings: dict[str, int] = {}
    for level in reversed(range(_KEY_LEVELS)):
        votes: defaultdict[str, Counter[int]] = defaultdict(Counter)
        right: Counter[str] = Counter()
        for moras, stock, accent in words:
            key = ending_keys(moras, stock)[level]
            votes[key][len(moras) + 1 - accent if accent else 0] += 1
            right[key] += guess_accent(moras, stock, endings) == accent
        for key, counts in votes.items():
            back, count = counts.most_common(1)[0]
            # A name in letters cannot be looked up in UniDic, so each exception is kept.
            least = 1 if level == 0 and key.startswith(Stock.NAME) else _LEAST_GAIN
            if count - right[key] >= least:
                endings[key] = back
    return endings


def accuracy(examples: list[Example], endings: dict[str, int]) -> float:
    guesses = (guess_accent(split_moras(e.kana), e.stock, endings) for e in examples)
    return sum(g == e.accent for g, e in zip(guesses, examples, strict=True)) / len(examples)
