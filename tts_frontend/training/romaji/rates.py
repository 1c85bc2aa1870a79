"""The paper's three rates, cross-validated with all spellings of a name in one fold."""

import zlib
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from tts_frontend.kana import LONG
from tts_frontend.readers.alphabet.romaji import features
from tts_frontend.readers.alphabet.romaji.features import ADD, KEEP, REPLACE
from tts_frontend.readers.alphabet.romaji.long_vowels import Decoded
from tts_frontend.readers.alphabet.romaji.syllables import BREAK, LENGTH, Syllable
from tts_frontend.training.romaji.classifier import Name, train_classifier
from tts_frontend.training.romaji.romanise import Romanisation, spell

_USUALLY_LONG = {"ii", "uu", "oo", "ei", "ou"}

Decoder = Callable[[Sequence[Syllable]], Decoded]


class Rates(NamedTuple):
    """Shares of right decisions on ー for a vowel, on ー after a vowel, and of right words."""

    replacement: float
    addition: float
    word: float
    words: int


def cross_validate(names: Sequence[Name], folds: int) -> dict[str, Rates]:
    counts: dict[str, Counter[str]] = {}
    for fold in range(folds):
        held_out = [name for name in names if _fold(name, folds) == fold]
        training = [name for name in names if _fold(name, folds) != fold]
        decoders: dict[str, Decoder] = {
            "baseline": baseline,
            "the paper's features": _decoder(training, features.PAPER_PAIRS),
            "with pairs of moras": _decoder(training, features.ALL_PAIRS),
        }
        for method, decode in decoders.items():
            counts.setdefault(method, Counter()).update(_count(held_out, decode))
    return {method: _rates(count) for method, count in counts.items()}


def baseline(syllables: Sequence[Syllable]) -> Decoded:
    """Replace the vowel pairs that are long more often than not, and add nothing."""
    kana, decisions, vowel = "", [], ""
    for syllable in syllables:
        long = vowel + syllable.kunrei in _USUALLY_LONG
        kana += LONG if long else syllable.kana
        decisions.append(REPLACE if long else KEEP)
        vowel = "" if long else syllable.vowel
    return Decoded(1.0, kana, tuple(decisions))


def _fold(name: Name, folds: int) -> int:
    return zlib.crc32(name.pron.encode()) % folds


def _decoder(names: Sequence[Name], pairs: Sequence[tuple[int, int]]) -> Decoder:
    model = train_classifier(names, pairs)
    return lambda syllables: model.decode(syllables)[0]


def _papers_spellings(name: Name) -> Iterator[tuple[Romanisation, int]]:
    """Lengths omitted or spelled, no marks; 2 where Hepburn and Kunrei differ."""
    for romanisation in name.romanisations:
        syllables = [step.syllable for step in romanisation]
        if LENGTH not in syllables and BREAK not in syllables and _as_in_kana(romanisation, name):
            yield romanisation, len({spell(syllables), spell(syllables, kunrei=True)})


def _as_in_kana(romanisation: Romanisation, name: Name) -> bool:
    written = iter(name.spelled)
    lengths = [step.syllable.kana for step in romanisation if step.decision == REPLACE]
    return all(kana in written for kana in lengths)


def _count(names: Sequence[Name], decode: Decoder) -> Counter[str]:
    count: Counter[str] = Counter()
    for name in names:
        for romanisation, systems in _papers_spellings(name):
            syllables = [step.syllable for step in romanisation]
            best = decode(syllables)
            outcomes = [("word", best.kana == name.pron)]
            for index, made in enumerate(best.decisions[-len(syllables) :]):
                right = romanisation[index].decision
                if features.may_replace(syllables, index):
                    outcomes.append(("replacement", (made == REPLACE) == (right == REPLACE)))
                elif syllables[index].vowel:
                    outcomes.append(("addition", (made == ADD) == (right == ADD)))
            for rate, correct in outcomes:
                count[rate] += systems
                count[f"right {rate}"] += systems * correct
    return count


def _rates(count: Counter[str]) -> Rates:
    replacement, addition, word = (
        count[f"right {rate}"] / max(count[rate], 1) for rate in Rates._fields[:3]
    )
    return Rates(replacement, addition, word, count["word"])
