"""Count the joint n-gram model, with interpolated Kneser-Ney smoothing."""

from collections import Counter
from collections.abc import Iterable, Sequence

import marisa_trie
import numpy as np

from tts_frontend.readers.alphabet.english.ngrams import ORDER, encode, pair_symbols
from tts_frontend.training.english.examples import Example

_DISCOUNT = 0.85


def train_ngrams(examples: Sequence[Example]) -> tuple[marisa_trie.Trie, dict[str, np.ndarray]]:
    """The arguments of `Ngrams`."""
    pairs = sorted({a + b for one in examples for a, b in zip(one.word, one.chunks, strict=True)})
    symbols = pair_symbols(pairs)
    counts = _counts(encode(example.word, example.chunks, symbols) for example in examples)
    totals: Counter[str] = Counter()
    kinds: Counter[str] = Counter()
    for gram, count in counts.items():
        totals[gram[:-1]] += count
        kinds[gram[:-1]] += 1
    backoffs = {context: _DISCOUNT * kinds[context] / total for context, total in totals.items()}
    probabilities = {"": 1 / (len(pairs) + 1)}
    for gram in sorted(counts, key=len):
        own = (counts[gram] - _DISCOUNT) / totals[gram[:-1]]
        probabilities[gram] = own + backoffs[gram[:-1]] * probabilities[gram[1:]]
    trie = marisa_trie.Trie(counts)
    grams = [trie.restore_key(index) for index in range(len(trie))]
    return trie, {
        "pairs": np.array(pairs),
        "scores": np.log([probabilities[gram] for gram in grams]).astype(np.float16),
        "backoffs": np.log([backoffs.get(gram, 1.0) for gram in grams]).astype(np.float16),
    }


def _counts(texts: Iterable[str]) -> Counter[str]:
    """Plain counts for the longest grams; for shorter ones, the number of symbols before them."""
    counts = Counter(
        text[max(end - ORDER, 0) : end] for text in texts for end in range(2, len(text) + 1)
    )
    for length in range(ORDER, 1, -1):
        counts.update([gram[1:] for gram in counts if len(gram) == length])
    return counts
