"""The long-vowel classifier (Asano et al.), decoded with a beam."""

import heapq
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tts_frontend.kana import LONG
from tts_frontend.pieces import Candidates, rank
from tts_frontend.readers.alphabet.romaji import features
from tts_frontend.readers.alphabet.romaji.features import ADD, KEEP, NO_DECISION, REPLACE
from tts_frontend.readers.alphabet.romaji.syllables import (
    BREAK,
    LENGTH,
    NASAL,
    Syllable,
    load_table,
)
from tts_frontend.resources import MODELS_DIR

MODEL_PATH = MODELS_DIR / "romaji" / "long_vowels.npz"

_BEAM = 8
_LEAST_PROBABILITY = 0.002


class Decoded(NamedTuple):
    """One way through a word, with a decision for each mora after the two that open it."""

    probability: float
    kana: str
    decisions: tuple[int, ...]


class LongVowelModel:
    """Logistic weights, one column for each head, over pairs of the slot values in `names`."""

    def __init__(
        self, names: Sequence[str], pairs: np.ndarray, used: np.ndarray, weights: np.ndarray
    ) -> None:
        self._arrays = {"names": np.array(names), "pairs": pairs, "used": used, "weights": weights}
        # Number 0 is for values that training never saw.
        self._numbers = {name: number for number, name in enumerate(names, 1)}
        self._pairs = pairs
        self._weights = np.vstack([np.zeros((1, weights.shape[1])), weights]).astype(np.float32)
        self._row_of_feature = np.zeros((len(names) + 1) ** 2, np.int32)
        self._row_of_feature[used] = np.arange(1, len(used) + 1)

    def save(self, path: Path) -> None:
        np.savez_compressed(path, allow_pickle=False, **self._arrays)

    def read(self, syllables: Sequence[Syllable]) -> Candidates:
        return rank((path.kana, path.probability) for path in self.decode(syllables))

    def decode(self, syllables: Sequence[Syllable]) -> list[Decoded]:
        """The likeliest paths, best first."""
        moras = [syllable for syllable in syllables if syllable != BREAK]
        beam = [Decoded(1.0, "", (NO_DECISION, NO_DECISION))]
        for index in range(len(moras)):
            grown = [
                Decoded(path.probability * share, path.kana + kana, (*path.decisions, decision))
                for path, heads in zip(beam, self._heads(moras, index, beam), strict=True)
                for share, kana, decision in _choices(moras, index, path, heads)
            ]
            best = heapq.nlargest(_BEAM, grown)
            beam = [p for p in best if p.probability >= _LEAST_PROBABILITY * best[0].probability]
        return beam

    def _heads(self, moras: list[Syllable], index: int, beam: list[Decoded]) -> list[list[float]]:
        number = self._numbers.get
        slots = [
            [number(name, 0) for name in features.slot_names(moras, index, (two_back, one_back))]
            for *_, two_back, one_back in (path.decisions for path in beam)
        ]
        pairs = features.pair_indices(np.array(slots), self._pairs, len(self._numbers) + 1)
        logits = self._weights[self._row_of_feature[pairs]].sum(axis=1)
        return (1 / (1 + np.exp(-logits))).tolist()


def _choices(
    moras: list[Syllable], index: int, path: Decoded, heads: list[float]
) -> Iterator[tuple[float, str, int]]:
    mora = moras[index]
    if mora == LENGTH:
        yield 1.0, LONG, REPLACE
        return
    replace, add, split = heads
    if path.decisions[-1] == KEEP and features.may_replace(moras, index):
        yield replace, LONG, REPLACE
    else:
        replace = 0.0
    spellings = [(1 - replace, mora.kana)]
    if features.may_split(moras, index):
        rest = load_table().by_spelling[mora.kunrei[1:]].kana
        spellings = [(1 - split, mora.kana), (split, NASAL.kana + rest)]
    for share, kana in spellings:
        if features.may_add(moras, index):
            yield share * add, kana + LONG, ADD
            share *= 1 - add
        yield share, kana, KEEP


@cache
def load_model(path: Path = MODEL_PATH) -> LongVowelModel:
    with np.load(path) as saved:
        names = saved["names"].tolist()
        return LongVowelModel(names, saved["pairs"], saved["used"], saved["weights"])
