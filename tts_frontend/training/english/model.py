"""Train every part of the English model into one folder."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import marisa_trie
import numpy as np

from tts_frontend.readers.alphabet.english.entries import save_trie
from tts_frontend.readers.alphabet.english.model import FEATURES, MODEL_DIR, Proposer
from tts_frontend.training.english.examples import Example, is_validation, training_examples
from tts_frontend.training.english.ngrams import train_ngrams
from tts_frontend.training.english.pronunciations import letter_phones
from tts_frontend.training.english.ranker import accuracy, choices, fit_ranker
from tts_frontend.training.english.transliterations import aligned_words

_SEED = 0


def train_english(epochs: int, keep_network: bool) -> Iterator[str]:
    """Yields a line of progress after each step."""
    if not keep_network:
        # Fail for want of PyTorch now, and not after a minute of mining.
        from tts_frontend.training.english.network import train_network
    examples, phones = training_examples(aligned_words()), letter_phones()
    yield f"{len(examples)} readings, {len(phones)} pronunciations"
    if not keep_network:
        learned = [example for example in examples if not is_validation(example.word)]
        arrays: dict[str, np.ndarray] = {}
        for epoch, (loss, trained) in enumerate(train_network(learned, phones, epochs, _SEED), 1):
            arrays = trained
            yield f"epoch {epoch} of {epochs}: loss {loss:.4f}"
        np.savez(MODEL_DIR / "network.npz", allow_pickle=False, **arrays)
    yield train_around_network(examples, phones, MODEL_DIR)


def train_around_network(
    examples: Sequence[Example], phones: Mapping[str, bytes], folder: Path
) -> str:
    """Write the pronunciations, the n-grams and the ranker, and say how well they do."""
    save_trie(marisa_trie.BytesTrie(sorted(phones.items())), folder / "phones.marisa")
    trie, arrays = train_ngrams([one for one in examples if not is_validation(one.word)])
    save_trie(trie, folder / "ngrams.marisa")
    np.savez(folder / "ngrams.npz", allow_pickle=False, **arrays)
    rows = list(choices(Proposer(folder), (one for one in examples if is_validation(one.word))))
    weights = fit_ranker(rows)
    np.savez(folder / "ranker.npz", allow_pickle=False, **dict(zip(FEATURES, weights, strict=True)))
    alone, ranked = accuracy(rows, np.eye(len(FEATURES))[0]), accuracy(rows, weights)
    return f"validation, {len(rows)} cases: network {alone:.1%}, ranked {ranked:.1%}"
