import pytest

from tts_frontend.evaluation.metrics import calibration_error, compare, error_rate, expand
from tts_frontend.evaluation.mistakes import find_mistakes
from tts_frontend.evaluation.references import read_references


def test_choices_expand():
    assert expand("{ア|イ}ト{ウ|エ}") == ["アトウ", "アトエ", "イトウ", "イトエ"]


def test_the_closest_choice_counts():
    matches = [compare("ニホンノ、", "{ニッポン|ニホン}ノ"), compare("アス", "アシタ")]
    assert [match.distance for match in matches] == [0, 2]
    assert error_rate(matches) == pytest.approx(2 / 7)


def test_calibration_error_weighs_bins_by_size():
    outcomes = [(0.95, True)] * 3 + [(0.2, True)]
    assert calibration_error(outcomes) == pytest.approx((3 * 0.05 + 0.8) / 4)


def test_mistakes_are_traced_to_their_tokens(frontend):
    reference = compare("", "サカナガヨンボン").reference
    mistakes = find_mistakes(frontend.read("猫が4本"), reference)
    assert [(mistake.kind, mistake.text, mistake.expected) for mistake in mistakes] == [
        ("compound or name", "猫", "サカナ"),
        ("number", "4本", "ヨンボン"),
    ]


def test_a_reference_may_be_decomposed_or_half_width(tmp_path):
    path = tmp_path / "references.tsv"
    path.write_text("a\t蛾\tカ\u3099\nb\t蛾\tｶﾞ\n", encoding="utf-8")
    assert [row.reading for row in read_references(str(path))] == ["ガ", "ガ"]
