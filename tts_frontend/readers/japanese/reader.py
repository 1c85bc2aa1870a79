"""Reads the Japanese words of a passage, a run at a time, with the others as context."""

from bisect import bisect_left
from typing import Final

from tts_frontend.kana import fold
from tts_frontend.pieces import Candidates, Piece, Source, certain, concatenate, rank
from tts_frontend.readers.japanese.choice import choose
from tts_frontend.readers.japanese.compounds import (
    Compound,
    compound_parts,
    compound_probability,
    find_compound,
)
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.tagging.analysis import Analysis

# Below this, a spelling only looks like the compound, and its words stay tokens of their own.
_LEAST_LIKELY_COMPOUND: Final = 0.15
_EVEN_ODDS: Final = 0.5


class JapaneseReader:
    """A `Reader` for one passage, whose words are `plans`.

    A run ends at the next of `stops`: the words at which other readers have taken over, and the
    number of words. Unless `scored`, it makes the same choices, and does not score them.
    """

    def __init__(self, plans: list[Plan], stops: list[int], scored: bool) -> None:
        self._plans: Final = plans
        self._stops: Final = stops
        self._scored: Final = scored

    def __call__(self, analysis: Analysis, start: int) -> list[Piece] | None:
        plans = self._plans
        index = analysis.index_at(start)
        stop: int = self._stops[bisect_left(self._stops, index)]
        pieces: list[Piece] = []
        while index < stop:
            compound = find_compound(plans, index, stop) if plans[index].leads else None
            probability = compound_probability(plans, compound) if compound else 0.0
            if compound and probability >= _LEAST_LIKELY_COMPOUND:
                piece = self._compound_piece(compound, probability, start)
                index = compound.end
            else:
                piece = self._word_piece(index, start)
                index += 1
            pieces.append(piece)
            start = piece.end
        return pieces or None

    def _word_piece(self, index: int, start: int) -> Piece:
        plan = self._plans[index]
        candidates, word = choose(self._plans, index, self._scored)
        source = Source.JAPANESE
        if plan.has_kanji and not plan.kana:
            source = Source.KANJI if candidates[0].score else Source.UNKNOWN
        return Piece(start, start + len(plan.surface), candidates, source, word)

    def _compound_piece(self, compound: Compound, probability: float, start: int) -> Piece:
        if probability >= _EVEN_ODDS and not self._scored:
            candidates = certain(compound.kana)
        else:
            candidates = self._against_its_words(compound, probability)
        cells = compound.cells if candidates[0].kana == compound.kana else self._by_word(compound)
        parts = compound_parts(self._plans[compound.start : compound.end], cells)
        return Piece(start, start + len(cells), candidates, Source.JAPANESE, parts=parts)

    def _against_its_words(self, compound: Compound, probability: float) -> Candidates:
        """The compound's own reading, mixed with those of its words."""
        kana = compound.kana
        words = [choose(self._plans, at)[0] for at in range(compound.start, compound.end)]
        scored = [(kana, probability)]
        for other, score in concatenate(words, 3):
            same = other == kana or (len(other) == len(kana) and fold(other) == fold(kana))
            scored.append((kana if same else other, score * (1.0 - probability)))
        return rank(scored)

    def _by_word(self, compound: Compound) -> list[str]:
        cells: list[str] = []
        for at in range(compound.start, compound.end):
            kana = choose(self._plans, at, scored=False)[0][0].kana
            cells += [kana, *[""] * (len(self._plans[at].surface) - 1)]
        return cells
