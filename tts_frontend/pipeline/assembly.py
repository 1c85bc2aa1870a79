"""From scored pieces to a Reading. This is the one place that picks among candidates."""

import heapq
from functools import lru_cache
from math import prod
from typing import Final

from tts_frontend.kana import fold
from tts_frontend.kernels import maker
from tts_frontend.pieces import Candidates, Piece, Source
from tts_frontend.reading import Candidate, Reading, Token

# Room in the beam for readings that turn out to be the same.
_SPARE_PATHS: Final = 2

# Callers get plain strings, which every serialiser takes.
_SOURCE_NAMES: Final[dict[Source, str]] = {source: source.value for source in Source}

_make_token: Final = maker(Token)
_make_reading: Final = maker(Reading)
_fold = lru_cache(maxsize=20_000)(fold)


def assemble(text: str, pieces: list[Piece], n_best: int) -> Reading:
    tokens: list[Token] = []
    said: list[str] = []
    score = confidence = 1.0
    for piece in pieces:
        start, end, candidates = piece.start, piece.end, piece.candidates
        kana, chance = candidates[0]
        sureness = _confidence(candidates) if len(candidates) > 1 else chance
        source = _SOURCE_NAMES[piece.source]
        tokens.append(_make_token(text[start:end], start, end, kana, source, sureness, candidates))
        said.append(kana)
        score *= chance
        confidence *= sureness
    best = Candidate("".join(said), score)
    others = _runners_up(tokens, said, best, n_best - 1) if n_best > 1 else []
    return _make_reading(text, best.kana, confidence, [best, *others], tokens, [], {})


def _confidence(candidates: Candidates) -> float:
    """The share of the best reading and of its other long-vowel spellings."""
    best, total = candidates[0]
    for kana, score in candidates[1:]:
        if len(kana) == len(best) and _fold(kana) == _fold(best):
            total += score
    return min(total, 1.0)


def _runners_up(
    tokens: list[Token], said: list[str], best: Candidate, count: int
) -> list[Candidate]:
    """The next likeliest readings of the whole text, each a few swaps away from the best."""
    width = count + _SPARE_PATHS
    swaps = [
        (score / token.candidates[0][1], index, kana)
        for index, token in enumerate(tokens)
        if len(token.candidates) > 1
        for kana, score in token.candidates[1:]
        if score > 0.0
    ]
    swaps = sorted(swaps, reverse=True)[:width]
    odds: dict[str, float] = {}
    # Best-first over sets of swaps: extend a set by the next swap, or move its last one on.
    heap: list[tuple[float, tuple[int, ...]]] = [(-swaps[0][0], (0,))] if swaps else []
    for _ in range(width * width):
        if not heap or len(odds) == count:
            break
        negated, chosen = heapq.heappop(heap)
        changed = {swaps[swap][1]: swaps[swap][2] for swap in chosen}
        if len(changed) == len(chosen):
            words = said.copy()
            for index, kana in changed.items():
                words[index] = kana
            if (kana := "".join(words)) != best.kana:
                odds[kana] = odds.get(kana, 0.0) - negated
        if (following := chosen[-1] + 1) < len(swaps):
            for grown in ((*chosen, following), (*chosen[:-1], following)):
                heapq.heappush(heap, (-prod([swaps[swap][0] for swap in grown]), grown))
    ordered = sorted(odds.items(), key=lambda item: -item[1])
    return [Candidate(kana, best.score * min(ratio, 1.0)) for kana, ratio in ordered]
