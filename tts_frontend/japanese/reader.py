"""Reads a run of Japanese words: `plans[first:last]`, with the rest as context."""

from collections.abc import Callable

from tts_frontend.japanese.choice import best_reading, choose
from tts_frontend.japanese.compounds import (
    Compound,
    compound_parts,
    compound_probability,
    find_compound,
)
from tts_frontend.japanese.plan import Plan
from tts_frontend.kana import fold
from tts_frontend.pieces import Candidates, Piece, concatenate, rank

# Below this, a spelling only looks like the compound, and its words stay tokens of their own.
_LEAST_LIKELY_COMPOUND = 0.15


def read_kana(plans: list[Plan], first: int, last: int, spoken: Callable[[str], str]) -> str:
    """The best readings of `read_pieces`, each passed through `spoken`, which never changes."""
    said = []
    done = first
    for index, plan in enumerate(plans[first:last], first):
        if index < done:
            continue
        if plan.continues and (found := _compound_at(plans, index, last)):
            said.append(spoken(_compound_readings(plans, *found)[0].kana))
            done = found[0].end
        elif plan.said is not None:
            said.append(plan.said)
        elif plan.decides:
            said.append(spoken(best_reading(plans, index)))
        else:
            plan.said = spoken(plan.kana)
            said.append(plan.said)
    return "".join(said)


def read_pieces(plans: list[Plan], starts: list[int], first: int, last: int) -> list[Piece]:
    pieces = []
    done = first
    for index, plan in enumerate(plans[first:last], first):
        if index < done:
            continue
        if plan.continues and (found := _compound_at(plans, index, last)):
            pieces.append(_compound_piece(plans, starts, *found))
            done = found[0].end
            continue
        candidates, word = plan.settled or choose(plans, index)
        source = "japanese"
        if not plan.has_kanji:
            if not plan.choices:
                plan.settled = candidates, word
        elif not word.pron:
            source = "kanji" if candidates[0].score else "unknown"
        pieces.append(Piece(starts[index], starts[index + 1], candidates, source, word))
    return pieces


def _compound_at(plans: list[Plan], index: int, limit: int) -> tuple[Compound, float] | None:
    if index + 1 == limit or plans[index + 1].surface[0] not in plans[index].continues:
        return None
    compound = find_compound(plans, index, limit)
    if compound is None:
        return None
    probability = compound_probability(plans, compound)
    return (compound, probability) if probability >= _LEAST_LIKELY_COMPOUND else None


def _compound_readings(plans: list[Plan], compound: Compound, probability: float) -> Candidates:
    """The compound's own reading, mixed with those of its words."""
    kana = compound.kana
    by_word = concatenate([choose(plans, i)[0] for i in range(compound.start, compound.end)], 3)
    folded = fold(kana)
    others = [
        (kana if fold(other) == folded else other, score * (1.0 - probability))
        for other, score in by_word
    ]
    return rank([(kana, probability), *others])


def _compound_piece(
    plans: list[Plan], starts: list[int], compound: Compound, probability: float
) -> Piece:
    candidates = _compound_readings(plans, compound, probability)
    if candidates[0].kana != compound.kana:
        compound = compound._replace(cells=_cells_by_word(plans, compound))
    start, end = starts[compound.start], starts[compound.end]
    return Piece(start, end, candidates, "japanese", parts=compound_parts(plans, compound))


def _cells_by_word(plans: list[Plan], compound: Compound) -> list[str]:
    return [
        cell
        for index in range(compound.start, compound.end)
        for cell in (best_reading(plans, index), *[""] * (len(plans[index].surface) - 1))
    ]
