import pytest

from tts_frontend import expand_word
from tts_frontend.rewrite.notation import format_rule, parse_rule
from tts_frontend.tagging.tagger import listed_words
from tts_frontend.training.rules.attested import count_forms, word_rules
from tts_frontend.training.rules.estimate import Thresholds, estimate_rules
from tts_frontend.training.rules.lemmas import group_lemmas
from tts_frontend.training.rules.processes import is_way_to_say, keeps_to_its_process
from tts_frontend.training.rules.tally import Tally
from tts_frontend.training.rules.transcripts import count_utterance
from tts_frontend.training.rules.writing import format_rule_file


@pytest.fixture
def said_with(frontend, tmp_path):
    def run(rules, word):
        (tmp_path / "rules.yaml").write_text(format_rule_file(rules, "A test."), encoding="utf-8")
        return set(dict(expand_word(frontend, word, rules=[str(tmp_path / "rules.yaml")])))

    return run


def learn(*rows):
    tally = Tally()
    for text, spoken in rows * 20:
        count_utterance(tally, text, spoken)
    return estimate_rules(tally, Thresholds())


def test_a_rule_keeps_to_the_kind_of_word_that_showed_it(said_with):
    rules = learn(("イヤホンを", "イヤフォンオ"))
    assert [rule.kinds for rule in rules] == [("loan noun",)]
    assert said_with(rules, "イヤホン") == {"イヤフォン"}
    assert said_with(learn(("ペゾアイホンを", "ペゾアイフォンオ")), "台本") == {"ダイホン"}


def test_a_change_at_the_join_of_a_compound_stays_there(said_with):
    rules = learn(("水族館へ", "スイゾッカンエ"))
    assert [format_rule(rule) for rule in rules] == ["k u → q / z o _ + k"]
    assert said_with(rules, "民族館") == {"ミンゾッカン"}
    assert said_with(rules, "民族") == {"ミンゾク"}


def test_a_change_inside_words_does_not_reach_across_a_join(said_with):
    rules = learn(("適格", "テッカク"))
    assert said_with(rules, "適格") == {"テッカク"}
    assert said_with(rules, "目的化") == {"モクテキカ"}


def test_rules_from_bare_kana_are_of_version_1():
    assert "\nversion: 1\n" in format_rule_file(learn(("ガッコー", "ガッコ")), "")
    assert "\nversion: 2\n" in format_rule_file(learn(("学校", "ガッコ")), "")


@pytest.mark.parametrize(
    ("standard", "form", "is_loanword", "expected"),
    [
        ("アタタカイ", "アッタカイ", False, True),
        ("ヤハリ", "ヤッパリ", False, True),
        ("ケムリ", "ケブリ", False, False),
        ("カチャ", "カチャッ", False, False),
        ("メモリー", "メモリ", True, True),
        ("ブック", "ブックス", True, False),
        ("フラッグ", "フラグ", True, False),
    ],
)
def test_a_way_to_say_a_word_is_told_from_another_word(standard, form, is_loanword, expected):
    assert is_way_to_say(standard, form, is_loanword) == expected


def test_a_rule_that_has_lost_its_context_is_not_kept():
    assert keeps_to_its_process(parse_rule("w → u / # _ e", 1), is_loanword=True)
    assert not keeps_to_its_process(parse_rule("w → u / # _", 1), is_loanword=True)


def test_a_form_that_people_write_becomes_a_rule_for_its_word_in_every_inflection(said_with):
    spellings = ("凄い", "すっごい", "すんごい", "とても", "とっても")
    lemmas = group_lemmas(word.features for text in spellings for word in listed_words(text))
    lines = ["すごい人だ"] * 20 + ["すっごい人だ"] * 3 + ["すんごい人だ"] + ["とても良い"] * 9
    rules = word_rules(lemmas, count_forms(lines))
    assert [(format_rule(rule), rule.words, rule.changed) for rule in rules] == [
        ("∅ → q / # s u _ g o", ("凄い",), 3)
    ]
    assert said_with(rules, "すごかった") == {"スゴカッタ", "スッゴカッタ"}
    assert said_with(rules, "双六") == {"スゴロク"}
