import pytest

from tts_frontend import Frontend, UserWord
from tts_frontend.errors import FrontendError
from tts_frontend.lexicon import expand_word


@pytest.fixture
def expand(frontend):
    def run(word, *readings, rules=("csj",), **options):
        return pytest.approx(dict(expand_word(frontend, word, readings, rules=rules, **options)))

    return run


def test_the_papers_words(expand):
    assert expand("音声", "オンセイ") == {"オンセー": 0.9713}
    assert expand("帯域", "タイイキ") == {"タイイキ": 0.5218, "タイキ": 0.4782}
    assert expand("一日", "イチニチ") == {"イチニチ": 0.6109, "イチンチ": 0.3891}


def test_given_readings_start_equal_however_they_are_typed(expand):
    expected = {"ツイタチ": 0.5, "イチニチ": 0.30545, "イチンチ": 0.19455}
    assert expand("一日", "いちにち", "ﾂｲﾀﾁ", "イチ ニチ") == expected


def test_a_variant_that_is_also_given_adds_up(expand):
    assert expand("帯域", "タイイキ", "タイキ") == {"タイキ": 0.7391, "タイイキ": 0.2609}


def test_options(expand):
    assert expand("音声", "オンセイ", threshold=0) == {"オンセー": 0.9713, "オンセイ": 0.0287}
    assert expand("帯域", "タイイキ", threshold=0.4782) == {"タイイキ": 0.5218}
    assert expand("帯域", "タイイキ", max_variants=1) == {"タイイキ": 0.5218}
    assert expand("帯域", "タイイキ", weight=2) == {"タイイキ": 0.5218**2, "タイキ": 0.4782**2}
    assert expand("帯域", "タイイキ", rules=()) == {"タイイキ": 1}


def test_a_word_always_keeps_its_best_pronunciations(expand):
    assert expand("帯域", "タイイキ", threshold=1) == {"タイイキ": 0.5218}
    many = list("アイウエオカキクケコサシ")
    assert expand("生", *many, max_variants=20) == dict.fromkeys(many, 1 / 12)


@pytest.mark.parametrize("word", ["学校", "meeting", "Oyama", "3本"])
def test_missing_readings_come_from_the_front_end_with_their_scores(frontend, expand, word):
    candidates = frontend.read(word, 8, rules=()).candidates
    assert expand(word, rules=()) == {kana: score for kana, score in candidates if score > 0.1}


@pytest.mark.parametrize(
    ("word", "readings"),
    [
        ("怒っ", {"オコッ", "イカッ"}),
        ("分から", {"ワカラ"}),
        ("覗か", {"ノゾカ"}),
        ("後頭部", {"コートーブ"}),
        ("瀬戸内", {"セトウチ"}),
        ("市場", {"シジョー", "イチバ"}),
    ],
)
def test_the_dictionary_checks_what_the_front_end_makes_of_a_lone_word(frontend, word, readings):
    found = dict(expand_word(frontend, word, rules=()))
    assert found and set(found) <= readings
    assert len(found) == len(readings) or word == "怒っ"


def test_a_user_word_is_not_checked(tmp_path):
    own = Frontend(tmp_path / "words.db", preload=False)
    own.user_dict.put([UserWord("怒っ", "プンプン")])
    assert expand_word(own, "怒っ")[0].kana == "プンプン"


@pytest.mark.parametrize(
    ("word", "options", "cause"),
    [
        (" ", {}, "empty"),
        ("。", {}, "silent"),
        ("猫\ue000", {}, "cannot read"),
        ("猫", {"readings": ["neko"]}, "'neko' is not kana"),
        ("猫", {"threshold": float("nan")}, "threshold"),
        ("猫", {"max_variants": 0}, "most variants"),
        ("猫", {"weight": -1}, "weight"),
    ],
)
def test_refusals(frontend, word, options, cause):
    with pytest.raises(FrontendError, match=cause):
        expand_word(frontend, word, **options)
