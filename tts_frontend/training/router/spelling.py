"""Fitting and measuring the part of the router that looks at spelling and case."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.linear_model import LogisticRegression

from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.readers.alphabet.router import FEATURE_BUCKETS, Route, Router, spelling_features
from tts_frontend.training.english.transliterations import is_held_out
from tts_frontend.training.router.examples import Example

_STRENGTH = 0.3
_SEED = 0
_LEAST_WEIGHT = 0.02


def fit_spelling(examples: Iterable[Example]) -> np.ndarray:
    """The weights of `Router`."""
    training = [e for e in examples if not is_held_out(e.word)]
    rivals = [e for e in training if e.reader != "letters" and is_romaji(parse(e.word))]
    weights = np.stack([_fit(training, "letters"), _fit(rivals, "romaji")], axis=1).round(2)
    weights[np.abs(weights) < _LEAST_WEIGHT] = 0
    return weights.astype(np.float16)


def _fit(examples: Sequence[Example], reader: str) -> np.ndarray:
    rows = [np.array(spelling_features(example.word), np.int32) for example in examples]
    columns, ends = np.concatenate(rows), np.cumsum([0, *map(len, rows)])
    matrix = csr_matrix((np.ones(len(columns)), columns, ends), shape=(len(rows), FEATURE_BUCKETS))
    model = LogisticRegression(
        C=_STRENGTH, solver="liblinear", dual=True, tol=0.1, fit_intercept=False, random_state=_SEED
    )
    return model.fit(matrix, [example.reader == reader for example in examples]).coef_[0]


def confusion(router: Router, examples: Sequence[Example]) -> Counter[tuple[str, str]]:
    """Counts of (right reader, chosen reader) on the words that never train."""
    return Counter(
        (reader, Route._fields[int(np.argmax(router.route(word)))])
        for word, reader, _ in examples
        if is_held_out(word)
    )


def confusion_table(counts: Counter[tuple[str, str]]) -> str:
    readers = Route._fields
    lines = ["\t".join(["right \\ chosen", *readers, "recall"])]
    for right in readers:
        row = [counts[right, chosen] for chosen in readers]
        recall = counts[right, right] / max(sum(row), 1)
        lines.append("\t".join([right, *map(str, row), f"{recall:.1%}"]))
    correct = sum(counts[reader, reader] for reader in readers)
    lines.append(f"{correct / max(counts.total(), 1):.1%} of {counts.total()} unseen words")
    return "\n".join(lines)
