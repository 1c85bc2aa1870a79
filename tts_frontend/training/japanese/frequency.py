"""How common a word is: in modern Japanese, by wordfreq, and at the end of compounds."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from math import log1p, log10

import wordfreq

from tts_frontend.readers.japanese.commonness import COMMONNESS, RAREST
from tts_frontend.readers.japanese.detour_features import TAIL
from tts_frontend.readers.japanese.plan import is_plain_japanese
from tts_frontend.training.japanese.logit import Weights
from tts_frontend.training.japanese.sentence import Sentence

# About a third of the rarest word that it lists.
_UNLISTED = 3e-9
_LONGEST_BEGINNING = 3
_LEAST_LISTED = 0.7


@cache
def _shares() -> dict[str, float]:
    return wordfreq.get_frequency_dict("ja", "large")


@cache
def _shares_by_beginning() -> dict[str, float]:
    shares: dict[str, float] = defaultdict(float)
    for word, share in _shares().items():
        for length in range(1, min(len(word), _LONGEST_BEGINNING) + 1):
            # 動 stands for 動く and 動かす, but not for 動物.
            if length == len(word) or "ぁ" <= word[length] <= "ゖ":
                shares[word[:length]] += share
    return shares


def commonness(word: str) -> float:
    """The decimal logarithm of its share of all words."""
    return log10(_shares().get(word, _UNLISTED))


def commonness_weights() -> Weights:
    """The commonness of the Japanese words that are not rare, as the reader looks it up."""
    return {
        word: {COMMONNESS: commonness(word) - RAREST}
        for word in _shares()
        if commonness(word) > RAREST + _LEAST_LISTED and is_plain_japanese(word)
    }


def tail_weights(compounds: Iterable[Sentence]) -> Weights:
    """線 ends hundreds of compounds and 前線 a few, so a new one is likelier to end with 線."""
    counts = Counter(sentence.passage.plans[-1].surface for sentence in compounds)
    return {word: {TAIL: log1p(count)} for word, count in counts.items() if count > 1}


def commonness_as_stem(stem: str) -> float:
    """The same, with all the words that add okurigana to it."""
    return log10(_shares_by_beginning().get(stem) or _shares().get(stem, _UNLISTED))
