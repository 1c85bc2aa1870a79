import numpy as np
import pytest

from tts_frontend.training.japanese.logit import Problem


def test_recovers_the_share_of_each_option_in_each_context():
    problem = Problem()
    for context, first_wins in (("sweet", 90), ("sour", 30)):
        for example in range(100):
            options = [[("first", context)], [("second", context)]]
            problem.add(options, [example < first_wins, example >= first_wins])
    weights = problem.fit(np.ones(len(problem)), np.full(len(problem.columns), 100.0))
    predicted = problem.probabilities(weights)
    assert (predicted[0][0], predicted[-1][0]) == pytest.approx((0.9, 0.3), abs=0.005)
