"""Scores a network on what it did not train on, and fits its confidence there."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

import numpy as np
from scipy.optimize import minimize

from tts_frontend.accent.combination import combine
from tts_frontend.accent.decisions import decide_phrases
from tts_frontend.accent.network import Network
from tts_frontend.accent.phrases import phrases_of
from tts_frontend.accent.unit import Unit
from tts_frontend.evaluation.accent import marked_falls, marks_f1, phrase_confidences
from tts_frontend.evaluation.references import Reference
from tts_frontend.kana import fold
from tts_frontend.pipeline import read_pieces
from tts_frontend.reading import AccentPhrase
from tts_frontend.render.prosody import render_prosody
from tts_frontend.training.accent.compounds import Compound
from tts_frontend.training.accent.examples import breath_lengths, units_of


def _phrases(network: Network, text: str) -> list[AccentPhrase]:
    return phrases_of(text, read_pieces(text), network)


def falls(network: Network, rows: Iterable[Reference]) -> float:
    pairs = [(render_prosody(_phrases(network, row.text)), row.accent) for row in rows]
    return marks_f1(pairs, marked_falls)


def breaths_right(network: Network, rows: Iterable[Reference]) -> float:
    """With the commas taken out, the share of our pauses that the speaker takes too."""
    right = total = 0
    for row in rows:
        marks = render_prosody(_phrases(network, row.text.replace("、", "")))
        if fold(marks) == fold(row.accent):
            ours, theirs = (
                set(accumulate(breath_lengths(one)[:-1])) for one in (marks, row.accent)
            )
            right, total = right + len(ours & theirs), total + len(ours)
    return right / max(total, 1)


def compounds_right(network: Network | None, compounds: Sequence[Compound]) -> float:
    """Said with が, and cut as if their accent were not listed. With no network, by the rules."""
    particle = units_of("山が")[0][1:]
    right = [
        _nuclei(network, one.units + particle) in [[accent] for accent in one.accents]
        for one in compounds
        if one.units
    ]
    return sum(right) / max(len(right), 1)


def _nuclei(network: Network | None, units: list[Unit]) -> list[int]:
    if network:
        return [decision.nucleus for decision in decide_phrases(units, network)]
    starts = accumulate((len(unit.moras) for unit in units), initial=0)
    return [at + one.fall for at, one in zip(starts, combine(units), strict=False) if one.fall] or [
        0
    ]


def calibration(network: Network, corpora: Iterable[tuple[list[Reference], float]]) -> np.ndarray:
    """The ceiling and the power that fit best, with each labeller counted by their share."""
    outcomes = [
        (chance, is_right, share)
        for rows, share in corpora
        for row in rows
        for chance, is_right in phrase_confidences(_phrases(network, row.text), row.accent)
    ]
    if not outcomes:
        return np.ones(2)
    chances, right, shares = np.array(outcomes).T

    def loss(curve: np.ndarray) -> float:
        sure = np.maximum(curve[0] * chances ** curve[1], 1e-6)
        return -float(shares @ np.log(np.where(right, sure, 1 - sure)))

    return minimize(loss, [0.9, 1.0], bounds=[(0.5, 0.999), (0.2, 5.0)]).x
