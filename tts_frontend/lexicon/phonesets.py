"""Kana in the phones of each recogniser, and their phones back in kana."""

import re
from collections.abc import Callable, Container, Sequence
from functools import cache, lru_cache
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.kana import VOWEL_KANA, to_phonemes
from tts_frontend.resources import RULES_DIR
from tts_frontend.rewrite.phones import CONSONANTS, LENGTH, PHONES, VOWELS, to_kana, to_phones
from tts_frontend.textfiles import load_yaml

_TABLES = ("nearest", "mfa", "mfa_palatal", "mfa_affricate", "mfa_nasal", "mfa_lists")
_IPA_LENGTH = "ː"
_OTHER_NAMES = {"cl": "q", "zy": "j", **{vowel.upper(): vowel for vowel in VOWEL_KANA}}
#: What a lexicon that we can read may hold, silence aside.
INPUT_PHONES = (PHONES - {LENGTH}).union(_OTHER_NAMES)
OPEN_JTALK_ONLY = frozenset({"cl", "pau", "I", "U"})
_SILENCES = frozenset({"sp", "sil", "silb", "sile", "pau", "spn", "nsn", "lau", "noise"})
# A triphone list has ッ before a voiceless consonant, b and d, and in バッグ, グッズ and バッジ.
_NO_TRIPHONE = re.compile(
    r"""
      \bq\ (?!(?:[kp]y?|by?|sh?|ts?|ch|[hfd])\b)(?!(?<=[aiueo]\ q\ )g\ u(?!:))
        (?!(?<=[iueo]\ q\ )z\ u(?!:))(?!(?<=[aieo]\ q\ )j\ i)
    """,
    re.VERBOSE,
)
_DOUBLED_NASAL = re.compile("N (?=N)")
_POSITION = re.compile(r"(?<=.)_[BIES]\Z")


@cache
def _tables() -> dict[str, dict[str, str]]:
    path = RULES_DIR / "phones" / "lexicon.yaml"
    document: Any = load_yaml(path)
    for name in _TABLES:
        table = document.get(name) if isinstance(document, dict) else None
        if not isinstance(table, dict) or not all(isinstance(v, str) for v in table.values()):
            raise FrontendError(f"{path}: {name} must map each phone to phones")
    return document


def _full(kana: str) -> list[str]:
    return [phone for phone in to_phones(kana) if phone != LENGTH]


def nearest_phones(kana: str, but: Container[str] = ()) -> list[str]:
    """With stand-ins for the consonants that the pretrained models lack, `but` for some."""
    table = _tables()["nearest"]
    return " ".join([p if p in but else table.get(p, p) for p in _full(kana)]).split()


def _long_where_doubled(phones: Sequence[str]) -> list[str]:
    merged: list[str] = []
    for phone in phones:
        if phone in VOWEL_KANA and merged and merged[-1] == phone:
            merged[-1] += LENGTH
        else:
            merged.append(phone)
    return merged


def for_julius(phones: Sequence[str]) -> list[str]:
    """Without the ッ and doubled ン that its triphones lack, since one fails a whole dictionary."""
    return _DOUBLED_NASAL.sub("", _NO_TRIPHONE.sub("", " ".join(phones))).split()


def _julius(kana: str) -> list[str]:
    return for_julius(nearest_phones(kana))


def _mfa(kana: str) -> list[str]:
    phones = _full(kana)
    said: list[str] = []
    # The start of a word hardens a consonant as ン does.
    for before, phone, after in zip(["N", *phones], phones, [*phones[1:], ""], strict=False):
        if phone in VOWELS:
            said.append(_mfa_vowel(phone, said[-1] if before in CONSONANTS else ""))
        elif phone not in CONSONANTS:
            said.append("ʔ" if phone == "q" else "ɰ̃" if after else "ɴ")
        else:
            consonant = _mfa_consonant(phone, after in ("i", "i:"), before in ("N", "q"))
            if said and before in ("N", "q"):
                said[-1:] = _mfa_cluster(said[-1], consonant)
            else:
                said += consonant
    return said


@cache
def _mfa_consonant(phone: str, is_before_i: bool, is_hardened: bool) -> tuple[str, ...]:
    tables = _tables()
    *first, last = tables["mfa"].get(phone, phone).split()
    if is_before_i:
        last = tables["mfa_palatal"].get(last, last)
    if is_hardened:
        last = tables["mfa_affricate"].get(last, last)
    return (*first, last)


@cache
def _mfa_vowel(vowel: str, onset: str) -> str:
    short = _tables()["mfa"].get(vowel[0], vowel[0])
    if vowel[0] == "u" and onset.removesuffix(_IPA_LENGTH) in _mfa_list("central"):
        short = "ɨ"
    return short + _IPA_LENGTH * vowel.endswith(LENGTH)


@cache
def _mfa_cluster(coda: str, consonant: tuple[str, ...]) -> tuple[str, ...]:
    """ッ makes the next consonant long, and ン takes its place of articulation."""
    first = consonant[0]
    if coda == "ʔ":
        is_long = first not in _mfa_list("never_long")
    else:
        places = _tables()["mfa_nasal"].items()
        coda = next((nasal for nasal, after in places if first in after.split()), coda)
        is_long = coda == first.removesuffix("ʲ")
    return (first + _IPA_LENGTH, *consonant[1:]) if is_long else (coda, *consonant)


def _mfa_list(name: str) -> list[str]:
    return _tables()["mfa_lists"].get(name, "").split()


PHONE_SETS: dict[str, Callable[[str], list[str]]] = {
    "full": _full,
    "csj": nearest_phones,
    "julius": _julius,
    "openjtalk": to_phonemes,
    "mfa": _mfa,
}


@cache
def _inventory(phone_set: str) -> frozenset[str]:
    full = PHONES - {LENGTH}
    if phone_set == "mfa":
        return frozenset({"sil", "spn"})
    if phone_set == "openjtalk":
        return frozenset(
            {p for p in INPUT_PHONES if LENGTH not in p} - {"q", "zy"} | {"pau", "sil"}
        )
    if phone_set == "julius":
        return full.difference(_tables()["nearest"]) | {"sp", "silB", "silE"}
    return (full if phone_set == "full" else full.difference(_tables()["nearest"])) | {"sp", "spn"}


def can_write(phone_set: str, phones: Sequence[str]) -> bool:
    """Whether a lexicon's own phones, silences among them, mean the same in the phone set."""
    return _inventory(phone_set).issuperset(phones)


def is_silence(phone: str) -> bool:
    return _without_position(phone).lower() in _SILENCES


@lru_cache(maxsize=1024)
def _without_position(phone: str) -> str:
    return _POSITION.sub("", phone)


def without_positions(phones: Sequence[str]) -> list[str]:
    return list(map(_without_position, phones))


def with_positions(phones: Sequence[str]) -> list[str]:
    """Each phone marked as its word's beginning, inside, end, or single phone."""
    marks = "S" if len(phones) == 1 else f"B{'I' * (len(phones) - 2)}E"
    return [f"{phone}_{mark}" for phone, mark in zip(phones, marks, strict=False)]


def phones_to_kana(phones: Sequence[str], *, doubles_vowels: bool = False) -> str | None:
    """CSJ, Julius or Open JTalk phones; the last write a long vowel twice. None for others."""
    plain = [_OTHER_NAMES.get(phone, phone) for phone in phones]
    return to_kana(_long_where_doubled(plain) if doubles_vowels else plain)
