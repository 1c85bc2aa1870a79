import numpy as np
import pytest

from tts_frontend.training.japanese.logit import Dense, Problem


def test_recovers_the_share_of_each_option_in_each_context():
    problem = Problem()
    for context, first_wins in (("sweet", 90), ("sour", 30)):
        features = problem.features([context])
        for example in range(100):
            options = [[("first", features)], [("second", features)]]
            problem.add(options, [example < first_wins, example >= first_wins])
    predicted = problem.fit(lambda owner, name: 100.0).predicted
    assert (predicted[0][0], predicted[-1][0]) == pytest.approx((0.9, 0.3), abs=0.005)


def test_a_sense_carries_over_to_a_vector_that_it_never_saw():
    problem = Problem()
    vectors = np.array([[1, 0]] * 20 + [[0, 1]] * 20 + [[0.9, 0.1]], np.float32)
    for example in range(41):
        problem.add([[], []], [example < 20, example >= 20], importance=example < 40)
    fit = problem.fit(lambda owner, name: 1.0, dense=Dense(vectors, np.array([1, 2] * 41), 3.0))
    assert fit.predicted[-1][0] > 0.9


def test_an_owner_that_needs_support_gets_no_weight_where_it_was_never_right():
    problem = Problem()
    features = problem.features(["sweet"])
    problem.add([[("first", features)], [("second", features)]], [1, 0])
    assert list(problem.fit(lambda owner, name: 1.0, lambda owner: True).weights) == ["first"]
