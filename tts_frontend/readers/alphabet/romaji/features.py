"""What the long-vowel classifier sees at each mora. Training and serving share it."""

from collections.abc import Sequence
from functools import cache
from itertools import combinations_with_replacement

import numpy as np

from tts_frontend.readers.alphabet.romaji.syllables import LENGTH, Syllable

KEEP, REPLACE, ADD, NO_DECISION = range(4)
#: The classifier's three questions: replace the mora with ー, add ー, read its n as ン.
REPLACE_HEAD, ADD_HEAD, SPLIT_HEAD = HEADS = range(3)

CONTEXT = 2
_WIDTH = 2 * CONTEXT + 1
_LENGTHENING = {"aa", "ii", "uu", "ee", "oo", "ei", "ou"}
_EDGE = "#"

# A slot holds one value: five rows, five vowels, two earlier decisions, five whole moras.
_PAPER_SLOTS = range(2 * _WIDTH + CONTEXT)
_MORA_SLOTS = range(2 * _WIDTH, 3 * _WIDTH + CONTEXT)
#: Pairs of slots stand in for the paper's polynomial kernel of degree 2.
PAPER_PAIRS = sorted(combinations_with_replacement(_PAPER_SLOTS, 2))
ALL_PAIRS = sorted({*PAPER_PAIRS, *combinations_with_replacement(_MORA_SLOTS, 2)})

_DECISION_NAMES = [f"decision{back}={made}" for back in (2, 1) for made in range(NO_DECISION + 1)]


def may_replace(syllables: Sequence[Syllable], index: int) -> bool:
    """Whether the mora is the second half of aa, ii, uu, ee, oo, ei or ou."""
    return index > 0 and syllables[index - 1].vowel + syllables[index].kunrei in _LENGTHENING


def may_add(syllables: Sequence[Syllable], index: int) -> bool:
    return bool(syllables[index].vowel) and LENGTH not in syllables[index + 1 : index + 2]


def may_split(syllables: Sequence[Syllable], index: int) -> bool:
    """Whether the mora's n may be a ン that lost its apostrophe, as in Junichiro."""
    return index > 0 and syllables[index].row in ("n", "ny") and bool(syllables[index - 1].vowel)


def slot_names(syllables: Sequence[Syllable], index: int, history: tuple[int, int]) -> list[str]:
    """The value of every slot. `history` is the decisions for the two moras before."""
    window = [
        _names(syllables[at] if 0 <= at < len(syllables) else None, at - index)
        for at in range(index - CONTEXT, index + CONTEXT + 1)
    ]
    rows, vowels, moras = zip(*window, strict=True)
    decisions = _DECISION_NAMES[history[0]], _DECISION_NAMES[NO_DECISION + 1 + history[1]]
    return [*rows, *vowels, *decisions, *moras]


@cache
def _names(syllable: Syllable | None, offset: int) -> tuple[str, str, str]:
    if syllable is None:
        row = vowel = mora = _EDGE
    else:
        row, vowel, mora = syllable.row, syllable.vowel or syllable.kana, syllable.kana
    return f"row{offset}={row}", f"vowel{offset}={vowel}", f"mora{offset}={mora}"


def pair_indices(slots: np.ndarray, pairs: np.ndarray, values: int) -> np.ndarray:
    """One feature number for each pair, for each row of slot value numbers."""
    return slots[:, pairs[:, 0]] * values + slots[:, pairs[:, 1]]
