"""The phones that rules are written in: a long vowel is one phone (`o:`), ッ is `q`, ン is `N`."""

from collections.abc import Iterator, Sequence
from typing import Final

from tts_frontend.kana import LONG, MORA_PHONEMES, PHONEMES_MORA, VOWEL_KANA, split_moras

Phones = tuple[str, ...]

EDGE: Final = "#"
#: Between two words that are tied together.
JOIN: Final = "+"
#: A ー that has no short vowel to lengthen, as in ンー.
LENGTH: Final = ":"


def _renamed(phonemes: Phones) -> Phones:
    return ("q",) if phonemes == ("cl",) else phonemes


def _spellings() -> Iterator[tuple[Phones, str]]:
    yield (LENGTH,), LONG
    for phonemes, mora in PHONEMES_MORA.items():
        yield _renamed(phonemes), mora
        if phonemes[-1] in VOWEL_KANA:
            yield (*phonemes[:-1], phonemes[-1] + LENGTH), mora + LONG


MORA_PHONES: Final = {mora: _renamed(phonemes) for mora, phonemes in MORA_PHONEMES.items()}
_KANA: Final = dict(_spellings())
_LONG_VOWEL: Final = {vowel: vowel + LENGTH for vowel in VOWEL_KANA}

PHONES = frozenset(phone for phones in _KANA for phone in phones)
CONSONANTS: Final = frozenset(phones[0] for phones in _KANA if len(phones) == 2)
VOWELS = frozenset(_LONG_VOWEL) | frozenset(_LONG_VOWEL.values())


def to_phones(kana: str) -> Phones:
    """ホントー gives h o N t o:. A pause, or anything else that is not kana, is a word edge."""
    phones: list[str] = []
    for mora in split_moras(kana):
        if mora != LONG:
            phones += MORA_PHONES.get(mora, (EDGE,))
        elif phones and phones[-1] in _LONG_VOWEL:
            phones[-1] = _LONG_VOWEL[phones[-1]]
        else:
            phones.append(LENGTH)
    return tuple(phones)


def to_kana(phones: Sequence[str]) -> str | None:
    """The usual spelling, or None where kana cannot write the phones."""
    moras: list[str] = []
    onset: Phones = ()
    for phone in phones:
        if phone in CONSONANTS and not onset:
            onset = (phone,)
        elif mora := _KANA.get((*onset, phone)):
            moras.append(mora)
            onset = ()
        else:
            return None
    return None if onset else "".join(moras)


def can_be_said(phones: Sequence[str]) -> bool:
    """Whether each consonant in a stretch of a word, bar a last one, starts a mora."""
    return all(
        phones[at] not in CONSONANTS or (phones[at], phones[at + 1]) in _KANA
        for at in range(len(phones) - 1)
    )
