"""Every way that people romanise a reading, with the right decision at each mora."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from tts_frontend.kana import LONG, VOWEL_KANA, split_moras
from tts_frontend.readers.alphabet.romaji.features import ADD, KEEP, REPLACE
from tts_frontend.readers.alphabet.romaji.syllables import (
    BREAK,
    LENGTH,
    NASAL,
    Syllable,
    load_table,
)

# How often a writer takes each style. These are estimates: passports and signs leave lengths
# out, typists spell them as in kana, scholars mark them.
_STYLES = {"omitted": 0.68, "spelled": 0.2, "marked": 0.11, "doubled": 0.01}
_CHANGES_STYLE = 0.08
# Outside long o and u, even a writer who omits lengths mostly spells them: Iida, Niigata.
_OMITS_OTHER_VOWELS = 0.04
_WRITES_APOSTROPHE = 0.15
_MOST_LONG_VOWELS = 4


class Step(NamedTuple):
    syllable: Syllable
    decision: int = KEEP
    #: Whether the syllable's n is really a ン before it.
    split: bool = False


Romanisation = tuple[Step, ...]


def romanisations(pron: str, spelled: str) -> dict[Romanisation, float]:
    """Romanisations with their probabilities; none if the reading has a foreign sound."""
    moras = _moras(pron, spelled)
    lengths = [index for index, step in enumerate(moras) if step.decision == REPLACE]
    if not moras or len(lengths) > _MOST_LONG_VOWELS:
        return {}
    found: dict[Romanisation, float] = defaultdict(float)
    for styles, share in _style_choices(len(lengths)):
        ways = [
            _length_ways(moras[at - 1].syllable, moras[at].syllable, style)
            for at, style in zip(lengths, styles, strict=True)
        ]
        for chosen in product(*ways):
            steps, weight = list(moras), share
            for at, (written, way_share) in reversed(list(zip(lengths, chosen, strict=True))):
                weight *= way_share
                if written is None:
                    steps[at - 1 : at + 1] = [Step(steps[at - 1].syllable, ADD)]
                else:
                    steps[at] = Step(written, REPLACE)
            for romanisation, apostrophe_share in _apostrophe_ways(steps):
                found[romanisation] += weight * apostrophe_share
    return found


def _moras(pron: str, spelled: str) -> list[Step]:
    by_kana = load_table().by_kana
    said, written = split_moras(pron), split_moras(spelled)
    steps: list[Step] = []
    for sound, letter in zip(said, written if len(written) == len(said) else said, strict=True):
        if sound != LONG:
            syllable = by_kana.get(sound)
            if syllable is None or syllable.kind != "native":
                return []
            steps.append(Step(syllable))
            continue
        if not steps or steps[-1].decision == REPLACE or not steps[-1].syllable.vowel:
            return []
        vowel = letter if letter in VOWEL_KANA.values() else VOWEL_KANA[steps[-1].syllable.vowel]
        steps.append(Step(by_kana[vowel], REPLACE))
    return steps if steps and steps[-1].syllable.kana != "ッ" else []


def _style_choices(count: int) -> Iterator[tuple[tuple[str, ...], float]]:
    """A writer mostly keeps to one style, or drops it after the first length (Ohtaro)."""
    if count == 0:
        yield (), 1.0
        return
    for style, share in _STYLES.items():
        yield (style,) * count, share * (1 - _CHANGES_STYLE)
        yield (style,) + ("omitted",) * (count - 1), share * _CHANGES_STYLE / 2
        yield ("omitted",) * (count - 1) + (style,), share * _CHANGES_STYLE / 2


def _length_ways(
    before: Syllable, spelled: Syllable, style: str
) -> list[tuple[Syllable | None, float]]:
    if before.vowel + spelled.vowel == "ei" or style == "spelled":
        return [(spelled, 1.0)]
    if style == "doubled":
        return [(load_table().by_spelling[before.vowel], 1.0)]
    written = LENGTH if style == "marked" else None
    if before.vowel in "ou":
        return [(written, 1.0)]
    return [(written, _OMITS_OTHER_VOWELS), (spelled, 1 - _OMITS_OTHER_VOWELS)]


def _apostrophe_ways(steps: list[Step]) -> Iterator[tuple[Romanisation, float]]:
    by_spelling = load_table().by_spelling
    apart: list[Step] = []
    joined: list[Step] = []
    for step in steps:
        if apart and apart[-1].syllable == NASAL and step.syllable.row in ("", "y"):
            apart += [Step(BREAK), step]
            joined[-1] = Step(by_spelling["n" + step.syllable.kunrei], step.decision, split=True)
        else:
            apart.append(step)
            joined.append(step)
    yield tuple(apart), _WRITES_APOSTROPHE
    yield tuple(joined), 1 - _WRITES_APOSTROPHE


def spell(syllables: Sequence[Syllable], *, kunrei: bool = False) -> str:
    """The letters that a person would write."""
    text = "".join(syllable.kunrei if kunrei else syllable.hepburn for syllable in syllables)
    text = re.sub("q(.)", r"\1\1", text.replace("qch", "tch"))
    return re.sub("(.)-", lambda match: "āīūēō"["aiueo".index(match[1])], text)
