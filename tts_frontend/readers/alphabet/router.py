"""Which reader a word belongs to, judged by its spelling, its case and its neighbours."""

import re
import zlib
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tts_frontend.readers.alphabet.form_rules import load_form_rules
from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.readers.alphabet.spelling import plain_letters
from tts_frontend.resources import MODELS_DIR

ROUTER_PATH = MODELS_DIR / "router" / "router.npz"
FEATURE_BUCKETS = 1 << 18
_HONORIFIC_CUE = "<honorific>"
ENGLISH_CUE = "<english>"
ROMAJI_CUE = "<romaji>"

_CACHED_WORDS = 2048
_LONGEST_GRAM = 3
_LONGEST_ROMAJI_GRAM = 5
_LONGEST_SHAPE = 7
_VOWELS = re.compile("[aiueo]")
_CONSONANTS = re.compile("[^aiueoy]")


class Route(NamedTuple):
    """A probability for each reader. An acronym said as a word goes to romaji or english."""

    letters: float
    romaji: float
    english: float


class Odds(NamedTuple):
    """How many times likelier the neighbours make each kind of word."""

    letters: float = 1.0
    romaji: float = 1.0
    english: float = 1.0
    foreign_name: float = 1.0


def case_of(word: str) -> str:
    if word.islower():
        return "lower"
    if word.isupper():
        return "upper"
    return "title" if word[1:].islower() else "mixed"


def spelling_features(word: str) -> list[int]:
    """Hashed features. Short capitals get their own copy, since they are mostly initials."""
    letters = plain_letters(word)
    case, lower = case_of(letters), letters.lower()
    length = min(len(lower), _LONGEST_SHAPE)
    syllables = parse(word)
    kinds = {syllable.kind for syllable in syllables}
    romaji = ("foreign" if "foreign" in kinds else "native") if is_romaji(syllables) else "none"
    shape = _VOWELS.sub("V", _CONSONANTS.sub("C", lower))
    names = [
        f"case {case} {length} {romaji}",
        f"case {case} {length}",
        f"romaji {romaji} {word.isascii()}",
        f"vowels {case} {length} {min(shape.count('V') + shape.count('y'), 3)}",
        f"shape {case == 'upper'} {shape[:_LONGEST_SHAPE]}",
        *(f"shape {gram}" for gram in _grams(shape, 5)),
        *_grams(lower, _LONGEST_GRAM if romaji == "none" else _LONGEST_ROMAJI_GRAM),
    ]
    if romaji != "none":
        names += _grams("".join(syllable.kana for syllable in syllables), 2)
    if case == "upper" and length < _LONGEST_SHAPE - 1:
        names += [f"capitals {gram}" for gram in _grams(lower, 2)]
    return sorted({zlib.crc32(name.encode()) % FEATURE_BUCKETS for name in names})


def _grams(text: str, longest: int) -> list[str]:
    padded = f"^{text}$"
    return [
        padded[start : start + size]
        for size in range(1, longest + 1)
        for start in range(len(padded) - size + 1)
    ]


def cue_name(neighbour: str) -> str:
    """What the router calls a Japanese word that follows."""
    return _HONORIFIC_CUE if neighbour in load_form_rules().honorifics else neighbour


class Router:
    """Two logistic models in a row: letters or a word, then romaji or English.

    `weights` has a row for each feature and a column for each model; `odds` has a row for each cue.
    A cue is the Japanese word that follows, or the reader of a Latin neighbour, as `<english>`.
    """

    def __init__(self, weights: np.ndarray, cues: list[str], odds: np.ndarray) -> None:
        self._weights = weights
        self.cues = {cue: Odds(*row) for cue, row in zip(cues, odds.tolist(), strict=True)}
        #: A word in a phrase is asked about alone and then among its neighbours.
        self.route = lru_cache(_CACHED_WORDS)(self._route)

    def save(self, path: Path) -> None:
        cues, odds = np.array(list(self.cues)), np.array(list(self.cues.values()), np.float32)
        np.savez_compressed(path, weights=self._weights, cues=cues, odds=odds)

    def _route(self, word: str) -> Route:
        logits = self._weights[spelling_features(word)].sum(axis=0, dtype=np.float64)
        letters, romaji = (1 / (1 + np.exp(-logits))).tolist()
        romaji *= is_romaji(parse(word))
        return Route(letters, (1 - letters) * romaji, (1 - letters) * (1 - romaji))

    def odds(self, cues: tuple[str, ...]) -> Odds:
        odds = Odds()
        for cue in cues:
            odds = Odds(*(a * b for a, b in zip(odds, self.cues.get(cue, Odds()), strict=True)))
        return odds


@cache
def load_router(path: Path = ROUTER_PATH) -> Router:
    with np.load(path) as saved:
        return Router(saved["weights"], saved["cues"].tolist(), saved["odds"])
