"""What the network is told about a unit, and the places where it may put a fall."""

from functools import lru_cache

from tts_frontend.accent.moras import syllable_head
from tts_frontend.accent.unit import Unit

TRAITS = 9
PLACES = 10


def traits(unit: Unit) -> tuple[str, ...]:
    """`TRAITS` facts, each a name in the network's vocabulary."""
    grammar, moras, spelling = unit.grammar, unit.moras, unit.spelling
    length = len(moras)
    last = spelling[-1:]
    # The network learned this coarse test, in which "kanji" is all that Unicode puts after kana.
    script = "hiragana" if "ぁ" <= last <= "ゖ" else "kanji" if last > "ー" else "other"
    return (
        *grammar.traits,
        *_accent_traits(grammar.pos, unit.accent, unit.other_accent, length),
        _size_trait(length, len(spelling), script),
        f"{unit.lemma} {grammar.pos}",
        moras[-1] if moras else "no mora",
    )


@lru_cache(maxsize=4096)
def _accent_traits(pos: str, accent: int, other: int, length: int) -> tuple[str, str]:
    kinds = f"accent {pos} {_kind(accent, length)} {_kind(other, length)}"
    return kinds, f"nucleus {min(length, 7)} {min(accent, 6)}"


@lru_cache(maxsize=1024)
def _size_trait(moras: int, characters: int, script: str) -> str:
    return f"size {min(moras, 9)} {min(characters, 4)} {script}"


def _kind(accent: int, length: int) -> str:
    if accent == 0:
        return "flat"
    return "final" if accent == length else "head" if accent == 1 else "middle"


def fall_at(unit: Unit, advised: int, choice: int) -> int:
    """The mora that each of the `PLACES` choices stands for. `advised` is the rules' fall."""
    moras = unit.moras
    if choice == 0:
        return advised or unit.accent or 1
    if choice == 1:
        return unit.accent or unit.other_accent or 1
    if choice == 2:
        return unit.other_accent or unit.accent or 1
    if choice == 3:
        return len(moras)
    if choice == 4:
        return syllable_head(moras, unit.accent - 1)
    if choice < 7:
        return syllable_head(moras, choice - 4)
    return syllable_head(moras, len(moras) + 7 - choice)
