"""Pairs of spellings of one word, and the other words that they must not be mistaken for."""

import random
from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import permutations
from typing import NamedTuple

from tts_frontend.kana import is_katakana
from tts_frontend.tagging.word import Features

_LENGTHS = range(3, 15)
# A name may have dozens of spellings, and would outweigh the common words.
_PAIRS_PER_WORD = 2
_PLURAL_ENDINGS = ("ス", "ズ", "ツ")


class Variant(NamedTuple):
    """`target` should be found from `query`. Finding another of `family` is no mistake."""

    query: str
    target: str
    family: frozenset[str]


def mine_variants(
    rows: Iterable[Features], left_out: Collection[str], seed: int
) -> tuple[list[Variant], list[str]]:
    """The pairs, shuffled, and all words. A word with a spelling in `left_out` gives no pair."""
    families = defaultdict(set)
    words = set()
    for row in rows:
        if is_katakana(row.orth_base) and len(row.orth_base) in _LENGTHS:
            families[row.lemma_kana, row.lemma, row.pos1].add(row.orth_base)
            words.add(row.orth_base)
        elif row.pos1 == "名詞" and is_katakana(row.pron) and len(row.pron) in _LENGTHS:
            words.add(row.pron)
    generator = random.Random(seed)
    variants = []
    for family in sorted(map(sorted, families.values())):
        if not any(spelling in left_out for spelling in family):
            pairs = [pair for pair in permutations(family, 2) if _is_by_sound(*pair)]
            chosen = generator.sample(pairs, min(len(pairs), _PAIRS_PER_WORD, len(family) - 1))
            variants += [Variant(*pair, frozenset(family)) for pair in chosen]
    generator.shuffle(variants)
    return variants, sorted(words)


def _is_by_sound(first: str, second: str) -> bool:
    """Not an English plural, which UniDic files under its singular, nor old print's ツ for ッ."""
    plural = first.endswith(_PLURAL_ENDINGS) != second.endswith(_PLURAL_ENDINGS)
    large, small = (first.count(tsu) - second.count(tsu) for tsu in "ツッ")
    return not plural and large * small >= 0
