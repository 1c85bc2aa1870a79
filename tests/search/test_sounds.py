from pathlib import Path

import numpy as np
import pytest

from tts_frontend import yaml_tables
from tts_frontend.errors import FrontendError
from tts_frontend.ipa import kana_to_ipa
from tts_frontend.kana import MORA_PHONEMES
from tts_frontend.resources import RULES_DIR
from tts_frontend.search import WEIGHTS, SoundIndex
from tts_frontend.search.chart import Chart, load_chart
from tts_frontend.search.costs import load_costs
from tts_frontend.search.mandarin import hanzi_to_ipa

CASES = (Path(__file__).parents[1] / "cases" / "ipa.tsv").read_text("utf-8").splitlines()


def distance(first, second, weights, language="ja"):
    return SoundIndex([first], language=language, weights=weights).search(second)[0].distance


@pytest.mark.parametrize(("kana", "ipa"), [case.split("\t") for case in CASES])
def test_kana_in_ipa(kana, ipa):
    assert kana_to_ipa(kana) == ipa


@pytest.mark.parametrize("weights", WEIGHTS)
def test_ipa_output_finds_its_own_kana(weights):
    for kana, ipa in (case.split("\t") for case in CASES):
        assert distance(kana, f"/{ipa}/", weights) == 0


def test_every_mora_is_written_in_letters_of_the_chart():
    for ipa in map(kana_to_ipa, MORA_PHONEMES):
        assert load_chart().tidy(ipa) == ipa


@pytest.mark.parametrize(
    ("hanzi", "ipa"),
    [("麒麟", "tɕʰi.lin"), ("港安", "kaŋ.an"), ("银行", "in.xaŋ"), ("绿学", "ly.ɕɥe"),
     ("知识", "ʈʂɨ.ʂɨ"), ("外语", "wai.y"), ("儿", "aɻ")],
)  # fmt: skip
def test_mandarin_in_ipa(hanzi, ipa):
    assert hanzi_to_ipa(hanzi) == ipa


def test_every_mandarin_syllable_has_ipa():
    from pypinyin.pinyin_dict import pinyin_dict

    one_of_each = {readings.split(",")[0]: chr(code) for code, readings in pinyin_dict.items()}
    for ipa in map(hanzi_to_ipa, one_of_each.values()):
        assert ipa and load_chart().tidy(ipa) == ipa


@pytest.mark.parametrize(
    ("written", "tidy"),
    [("/ˈt͡ʃɪp/", "tʃɪp"), ("ʦa:g", "tsaːɡ"), ("[çi̥to˥]", "çito"), ("t͡ʂa", "ʈʂa"), ("bɝd", "bɜɹd")],
)
def test_ipa_is_taken_however_it_is_typed(written, tidy):
    assert load_chart().tidy(written) == tidy


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("pa", "ba", 0),  # one cell: the paper ignores voicing
        ("ki", "ky", 0),  # and rounding
        ("ka", "ca", 0.20),
        ("ta", "sa", 0.40),
        ("ta", "tsa", 0.20),
        ("ma", "na", 0.63),
        ("ra", "la", 0.66),  # three rows at the trill's coefficient
        ("ki", "kɪ", 0.46),  # one row and one column
        ("ke", "kɛ", 0.48),
        ("pa", "ka", 1),  # capped
        ("da", "na", 1),  # different tables
        ("ka", "a", 0.75),
        ("na", "a", 0.80),
        ("ra", "a", 0.85),
        ("ki", "k", 0.90),
        ("ko", "k", 0.95),
        ("ka", "k", 1),
        ("enti:ti:", "entiti", 2),
    ],
)
def test_the_papers_costs(first, second, expected):
    assert distance(first, second, "paper", "ipa") == expected


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [("pa", "ba", 0.25), ("ta", "za", 0.65), ("kɯ", "ku", 0.15), ("kɯ", "ko", 0.58)],
)
def test_voicing_and_rounding_cost_something_in_the_chart_weights(first, second, expected):
    assert distance(first, second, "chart", "ipa") == expected


@pytest.mark.parametrize("weights", ["tuned", "chart"])
@pytest.mark.parametrize(
    ("first", "second"),
    [("とうきょう", "トーキョー"), ("トオリ", "トーリ"), ("ケイタイ", "ケータイ"),
     ("ハナヂ", "ハナジ"), ("/kitːe/", "キッテ"), ("/ɕiɴbɯɴ/", "シンブン")],
)  # fmt: skip
def test_spellings_of_one_sound_are_no_distance_apart(first, second, weights):
    assert distance(first, second, weights) == 0


@pytest.mark.parametrize("weights", WEIGHTS)
def test_costs_are_symmetric_and_at_most_one(weights):
    matrix = load_costs(weights).matrix
    assert (matrix == matrix.T).all() and not matrix.diagonal().any() and matrix.max() == 100
    if weights != "paper":
        assert np.count_nonzero(matrix) == matrix.size - len(matrix)


def test_a_fault_in_a_table_names_the_file_and_the_entry(tmp_path, monkeypatch):
    text = (RULES_DIR / "search" / "chart.yaml").read_text("utf-8")
    (tmp_path / "search").mkdir()
    (tmp_path / "search" / "chart.yaml").write_text(
        text.replace("uvular: / ɴ", "uvula: / ɴ"), "utf-8"
    )
    monkeypatch.setattr(yaml_tables, "RULES_DIR", tmp_path)
    with (
        pytest.raises(FrontendError, match=r"chart\.yaml: nasal, uvula"),
        yaml_tables.open_table("search/chart") as data,
    ):
        Chart(data)
