"""Compounds and names that read differently from the words that UniDic cuts them into.

A record is the reading with "|" between characters, the compound's own weight, and its kind.
"""

from math import exp
from typing import NamedTuple

from tts_frontend.japanese.context import neighbour_kinds
from tts_frontend.japanese.model import has_prefix, look_up, weights_of
from tts_frontend.japanese.plan import Plan
from tts_frontend.pieces import Part

LONGEST_COMPOUND = 8
_WORDS_BEFORE_NUMERAL = 2
_OUTWEIGHS_NUMBER = 0.7
_FUNCTION_WORDS = ("助詞", "助動詞")


class Compound(NamedTuple):
    """Covers `plans[start:end]`. `cells` holds the kana of each character."""

    start: int
    end: int
    kind: str
    weight: float
    cells: list[str]

    @property
    def kana(self) -> str:
        return "".join(self.cells)


def find_compound(plans: list[Plan], start: int, limit: int) -> Compound | None:
    """The longest compound that starts at a word and ends with one, before `limit`."""
    spelling = plans[start].surface
    found = None
    for end in range(start + 1, min(start + LONGEST_COMPOUND, limit)):
        spelling += plans[end].surface
        if record := look_up("compounds", spelling):
            found = end + 1, record
        if not has_prefix("compounds", spelling + (plans[end + 1].surface if end + 1 < limit else " ")):
            break
    if found is None:
        return None
    cells, weight, kind = found[1].split("\t")
    return Compound(start, found[0], kind, float(weight or 0), cells.split("|"))


def is_inside_compound(plans: list[Plan], start: int, end: int, first: int, limit: int) -> bool:
    """Whether kanji that look like a number, `plans[start:end]`, are part of a longer word.

    Only the words from `first` up to `limit` are free to be in it.
    """
    if not plans[start].has_kanji:
        return False
    for head in range(max(start - _WORDS_BEFORE_NUMERAL, first), start + 1):
        compound = find_compound(plans, head, limit) if plans[head].continues else None
        longer = compound and compound.end >= end and compound.end - head > end - start
        if compound and longer and compound_probability(plans, compound) > _OUTWEIGHS_NUMBER:
            return True
    return False


def compound_features(plans: list[Plan], compound: Compound) -> list[tuple[str, str]]:
    """(owner, feature) pairs that tell whether the spelling really is the compound here."""
    inside = plans[compound.start : compound.end]
    source, grade, *_ = compound.kind.split(".")
    group = f"+{source}.{grade}"
    shape = "".join(map(_shape, inside[:4]))
    before, after = neighbour_kinds(plans, compound.start, compound.end)
    features = ["bias", shape, f"#{min(len(compound.cells), 5)}", before, after]
    traits = [("+", f"={trait}") for trait in compound.kind.split(".")]
    return [
        *((owner, feature) for owner in ("+", group) for feature in features),
        *traits,
        ("+", compound.kind),
    ]


def _shape(plan: Plan) -> str:
    word = plan.word
    if word.pos1 in _FUNCTION_WORDS:
        return "の"
    if word.pos2 == "固有名詞":
        return "固"
    return "字" if len(plan.surface) == 1 else "語"


def compound_probability(plans: list[Plan], compound: Compound) -> float:
    features = compound_features(plans, compound)
    score = compound.weight + sum([weights_of(owner).get(name, 0.0) for owner, name in features])
    return 1.0 / (1.0 + exp(-score))


def compound_parts(plans: list[Plan], compound: Compound) -> tuple[Part, ...]:
    """The words inside. One whose kana cannot be told from its neighbour's joins it."""
    parts: list[Part] = []
    position = 0
    for plan in plans[compound.start : compound.end]:
        cells = compound.cells[position : position + len(plan.surface)]
        position += len(plan.surface)
        text, kana = plan.surface, "".join(cells)
        if parts and not cells[0]:
            joined = parts.pop()
            text, kana = joined.text + text, joined.kana + kana
        word = next((choice.word for choice in plan.choices if choice.kana == kana), plan.word)
        parts.append(Part(text, kana, "word", word))
    return tuple(parts)
