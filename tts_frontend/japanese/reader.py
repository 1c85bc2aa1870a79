"""Reads the Japanese words of a passage, a run at a time, with the others as context."""

from collections.abc import Callable
from typing import Final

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
_LEAST_LIKELY_COMPOUND: Final = 0.15


def read_kana(plans: list[Plan], first: int, last: int, spoken: Callable[[str], str]) -> str:
    """The best readings of `read_pieces`, with single words passed through `spoken`.

    Each word keeps its result, so `spoken` must always be the same function.
    """
    said: list[str] = []
    index = first
    while index < last:
        plan = plans[index]
        if plan.leads and (compound := _likely_compound(plans, index, last)):
            said.append(_compound_kana(plans, compound))
            index = compound.end
            continue
        if plan.contenders or not plan.kana:
            said.append(spoken(best_reading(plans, index)))
        else:
            plan.said = plan.said or spoken(plan.kana)
            said.append(plan.said)
        index += 1
    return "".join(said)


def read_pieces(plans: list[Plan], first: int, last: int, position: int) -> list[Piece]:
    """Pieces for `plans[first:last]`, which start at `position` in the passage."""
    pieces: list[Piece] = []
    index = first
    while index < last:
        plan = plans[index]
        if plan.leads and (compound := _likely_compound(plans, index, last)):
            piece = _compound_piece(plans, compound, position)
            index = compound.end
        else:
            piece = _word_piece(plans, index, position)
            index += 1
        pieces.append(piece)
        position = piece.end
    return pieces


def _likely_compound(plans: list[Plan], index: int, limit: int) -> Compound | None:
    compound = find_compound(plans, index, limit)
    if compound is None:
        return None
    compound.probability = compound_probability(plans, compound)
    return compound if compound.probability >= _LEAST_LIKELY_COMPOUND else None


def _word_piece(plans: list[Plan], index: int, start: int) -> Piece:
    plan = plans[index]
    if plan.settled is not None:
        return Piece(start, start + len(plan.surface), plan.settled, "japanese", plan.word)
    candidates, word = choose(plans, index)
    source = "japanese"
    if not plan.has_kanji:
        if not plan.choices:
            plan.settled = candidates
    elif not plan.kana:
        source = "kanji" if candidates[0].score else "unknown"
    return Piece(start, start + len(plan.surface), candidates, source, word)


def _compound_kana(plans: list[Plan], compound: Compound) -> str:
    if compound.probability >= 0.5:
        return compound.kana
    return _compound_readings(plans, compound)[0].kana


def _compound_readings(plans: list[Plan], compound: Compound) -> Candidates:
    """The compound's own reading, mixed with those of its words."""
    kana, probability = compound.kana, compound.probability
    by_word = concatenate([choose(plans, at)[0] for at in range(compound.start, compound.end)], 3)
    scored = [(kana, probability)]
    for other, score in by_word:
        same = other == kana or (len(other) == len(kana) and fold(other) == fold(kana))
        scored.append((kana if same else other, score * (1.0 - probability)))
    return rank(scored)


def _compound_piece(plans: list[Plan], compound: Compound, start: int) -> Piece:
    candidates = _compound_readings(plans, compound)
    cells = compound.cells if candidates[0].kana == compound.kana else _by_word(plans, compound)
    parts = compound_parts(plans[compound.start : compound.end], cells)
    return Piece(start, start + len(cells), candidates, "japanese", parts=parts)


def _by_word(plans: list[Plan], compound: Compound) -> list[str]:
    cells: list[str] = []
    for index in range(compound.start, compound.end):
        cells += [best_reading(plans, index), *[""] * (len(plans[index].surface) - 1)]
    return cells
