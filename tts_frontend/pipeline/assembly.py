"""From scored pieces to a Reading. This is the one place that picks among candidates."""

from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.kana import sound_alike
from tts_frontend.kernels import maker
from tts_frontend.pieces import Candidates, Piece, Source, candidate
from tts_frontend.progress import checkpoint
from tts_frontend.reading import Candidate, Reading, Token

# Room in the beam for readings that turn out to be the same.
_SPARE_PATHS: Final = 2

# Callers get plain strings, which every serialiser takes.
_SOURCE_NAMES: Final[dict[Source, str]] = {source: source.value for source in Source}

_make_token: Final = maker(Token)
_make_reading: Final = maker(Reading)


def assemble(text: str, pieces: list[Piece], n_best: int) -> Reading:
    tokens: list[Token] = []
    said: list[str] = []
    score = confidence = 1.0
    for piece in pieces:
        start, end, candidates = piece.start, piece.end, piece.candidates
        kana, chance = candidates[0][0], candidates[0][1]
        sureness = _confidence(candidates) if len(candidates) > 1 else chance
        source = _SOURCE_NAMES[piece.source]
        tokens.append(_make_token(text[start:end], start, end, kana, source, sureness, candidates))
        said.append(kana)
        score *= chance
        confidence *= sureness
    best = candidate("".join(said), score)
    others = _runners_up(pieces, said, best, n_best - 1) if n_best > 1 else []
    return _make_reading(text, best[0], confidence, [best, *others], tokens, [], {})


def _confidence(candidates: Candidates) -> float:
    """The share of the best reading and of its other long-vowel spellings."""
    best, total = candidates[0][0], candidates[0][1]
    for at in range(1, len(candidates)):
        kana = candidates[at][0]
        if len(kana) == len(best) and sound_alike(kana, best):
            total += candidates[at][1]
    return min(total, 1.0)


def _runners_up(
    pieces: list[Piece], said: list[str], best: Candidate, count: int
) -> list[Candidate]:
    """The next likeliest readings of the whole text, each a few swaps away from the best."""
    width = count + _SPARE_PATHS
    swaps = _likeliest_swaps(pieces, width)
    odds: dict[str, float] = {}
    # Best-first over sets of swaps: extend a set by the next swap, or move its last one on.
    waiting = [_Swaps([0], swaps)] if swaps else []
    for _ in range(width * width):
        if not waiting:
            break
        checkpoint()
        likeliest = waiting.pop()
        chosen = likeliest.chosen
        kana = _with_swaps(said, [swaps[at] for at in chosen])
        if kana is not None and kana != best[0]:
            odds[kana] = odds.get(kana, 0.0) + likeliest.odds
        if len(odds) == count:
            break
        if (following := chosen[-1] + 1) < len(swaps):
            _add_in_order(waiting, _Swaps([*chosen, following], swaps))
            _add_in_order(waiting, _Swaps([*chosen[:-1], following], swaps))
    found: list[Candidate] = []
    for kana, ratio in odds.items():
        score, place = best[1] * min(ratio, 1.0), len(found)
        while place and found[place - 1][1] < score:
            place -= 1
        found.insert(place, candidate(kana, score))
    return found


@mypyc_attr(acyclic=True)
class _Swap:
    """Another reading of one piece, and its odds against the best."""

    def __init__(self, odds: float, index: int, kana: str) -> None:
        self.odds: Final = odds
        self.index: Final = index
        self.kana: Final = kana


@mypyc_attr(acyclic=True)
class _Swaps:
    """Several made together, by their places in a list."""

    def __init__(self, chosen: list[int], swaps: list[_Swap]) -> None:
        self.chosen: Final = chosen
        self.odds = 1.0
        for at in chosen:
            self.odds *= swaps[at].odds


def _likeliest_swaps(pieces: list[Piece], most: int) -> list[_Swap]:
    swaps: list[_Swap] = []
    for index in range(len(pieces)):
        candidates = pieces[index].candidates
        for at in range(1, len(candidates)):
            if candidates[at][1] <= 0.0:
                break
            odds = candidates[at][1] / candidates[0][1]
            place = len(swaps)
            while place and swaps[place - 1].odds < odds:
                place -= 1
            if place < most:
                swaps.insert(place, _Swap(odds, index, candidates[at][0]))
                if len(swaps) > most:
                    swaps.pop()
    return swaps


def _with_swaps(said: list[str], swaps: list[_Swap]) -> str | None:
    """None if two of them are for one piece."""
    if len(swaps) > 1 and len({swap.index for swap in swaps}) < len(swaps):
        return None
    words = said.copy()
    for swap in swaps:
        words[swap.index] = swap.kana
    return "".join(words)


def _add_in_order(waiting: list[_Swaps], new: _Swaps) -> None:
    """The likeliest is last. Of those that tie, it is the one with the earliest swaps."""
    place = len(waiting)
    while place and (
        (other := waiting[place - 1]).odds > new.odds
        or (other.odds == new.odds and other.chosen < new.chosen)
    ):
        place -= 1
    waiting.insert(place, new)
