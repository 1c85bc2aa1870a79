"""What the network is told about a unit, and the places where it may put a fall."""

from tts_frontend.accent.moras import syllable_head
from tts_frontend.accent.unit import Unit

TRAITS = 12
PLACES = 10


def traits(unit: Unit) -> tuple[str, ...]:
    """`TRAITS` facts, each a name in the network's vocabulary."""
    moras, spelling, pos = unit.moras, unit.spelling, unit.grammar.pos
    length = len(moras)
    return (
        *unit.grammar.traits,
        f"lemma {unit.lemma} {pos}",
        f"word {spelling} {unit.kana} {pos}",
        f"accent {pos} {_kind(unit.accent, length)} {_kind(unit.other_accent, length)}",
        f"nucleus {min(length, 7)} {min(unit.accent, 6)}",
        f"size {min(length, 9)} {min(len(spelling), 4)} {_script(spelling)}",
        f"mora {moras[-1] if moras else ''}",
        f"first {spelling[:1]}",
        f"last {spelling[-1:]}",
    )


def _kind(accent: int, length: int) -> str:
    if accent == 0:
        return "flat"
    return "final" if accent == length else "head" if accent == 1 else "middle"


def _script(spelling: str) -> str:
    last = spelling[-1:]
    return "hiragana" if "ぁ" <= last <= "ゖ" else "kanji" if last > "ー" else "other"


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
