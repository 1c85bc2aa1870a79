"""The CRF against a sum over every path."""

import random
from itertools import pairwise, product
from math import prod

import pytest

from tts_frontend.accent.paths import MOVES, Step, chance_of_falls, decide


@pytest.mark.parametrize("seed", range(10))
def test_the_best_path_and_the_chance_of_a_fall(seed):
    chance = random.Random(seed)
    odds = [[chance.lognormvariate(0, 2) for _ in MOVES] for _ in range(4)]
    paths = {
        path: prod(row[MOVES.index(move)] for row, move in zip(odds, path, strict=True))
        for path in product(MOVES, repeat=len(odds))
        if not path[0].was_fallen and all(a.is_fallen == b.was_fallen for a, b in pairwise(path))
    }
    steps = [Step((*row, 1.0)) for row in odds]
    decide(steps)
    best = max(paths, key=paths.get)
    assert [(step.begins, step.falls) for step in steps] == [move[1:] for move in best]
    wanted = sum(weight for path, weight in paths.items() if path[1].falls and not path[2].falls)
    steps[1].if_falling, steps[1].if_level = 1.0, 0.0
    found = chance_of_falls(steps, 1, 3)
    assert found == pytest.approx(wanted / sum(paths.values()))
