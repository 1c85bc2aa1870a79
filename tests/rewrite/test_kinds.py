"""Rule files of version 2, in a lexicon and in running text."""

import pytest

from tts_frontend import expand_word


@pytest.fixture
def rule_file(tmp_path):
    def write(*entries, version=2, exceptions=""):
        rules = ", ".join(f"{{probability: 1, rule: {entry}}}" for entry in entries)
        path = tmp_path / "rules.yaml"
        path.write_text(
            f"version: {version}\nrules: [{rules}]\nexceptions: [{exceptions}]\n", "utf-8"
        )
        return [str(path)]

    return write


@pytest.mark.parametrize(
    ("rule", "text", "expected"),
    [
        ('"o: → o", kinds: [chinese noun]', "学校", "ガッコ"),
        ('"o: → o", kinds: [chinese noun]', "ボール", "ボール"),
        ('"o: → o", kinds: [chinese noun]', "通す", "トース"),
        ('"o: → o", kinds: [verb, loan]', "通す", "トス"),
        ('"o: → o", kinds: volitional', "行こう", "イコ"),
        ('"o: → o", kinds: [common long]', "学校", "ガッコ"),
        ('"o: → o", kinds: [common]', "扁桃", "ヘントー"),
        ('"o: → o", kinds: [short]', "学校", "ガッコー"),
        ('"o: → o", kinds: [unknown loan]', "ペゾーガ", "ペゾガ"),
        ('"o: → o", kinds: [chinese]', "ペゾーガ", "ペゾーガ"),
        ('"o: → o", words: [本当]', "ほんとう", "ホント"),
        ('"o: → o", words: [本当]', "弁当", "ベントー"),
        ('"o: → o / _ #"', "学校生活", "ガッコーセーカツ"),
        ('"o: → o / _ #"', "学校へ", "ガッコエ"),
        ('"o: → o / _ s"', "学校生活", "ガッコーセーカツ"),
        ('"o: → o / _ + s"', "学校生活", "ガッコセーカツ"),
        ('"o: → o / _ + s"', "放送", "ホーソー"),
        ('"o: → o / _ + n i"', "学校に", "ガッコニ"),
        ('"o: → o / _ + n i #"', "学校に", "ガッコニ"),
        ('"o: → o / _ + n i #"', "学校には", "ガッコーニワ"),
        ('"o: → o / _ + s e: k a ts u #"', "学校生活", "ガッコセーカツ"),
        ('"o: → o", kinds: [last]', "学校に", "ガッコーニ"),
        ('"o: → o", kinds: [last chatty]', "勉強", "ベンキョ"),
        ('"o: → o", kinds: [chatty]', "人口", "ジンコー"),
        ('"k → g / k u + _"', "水族館", "スイゾクガン"),
    ],
)
def test_where_a_rule_applies(frontend, rule_file, rule, text, expected):
    rules = rule_file(rule)
    assert expand_word(frontend, text, rules=rules)[0].kana == expected
    assert frontend.kana(text, rules=rules) == frontend.read(text, rules=rules).kana == expected


def test_the_same_kana_varies_by_its_word_within_one_text(frontend, rule_file):
    rules = rule_file('"o: → o / _ #", kinds: [adverb]')
    assert frontend.kana("僧はそう言った", rules=rules).startswith("ソーワソイ")


def test_a_join_does_not_reach_over_a_pause(frontend, rule_file):
    assert frontend.kana("学校、生活", rules=rule_file('"o: → o / _ + s"')) == "ガッコー、セーカツ"


def test_version_1_sees_a_compound_whole(frontend, rule_file):
    rules = rule_file('"o: → o / _ s"', version=1)
    assert expand_word(frontend, "学校生活", rules=rules)[0].kana == "ガッコセーカツ"


def test_an_exception_for_an_edge_holds_inside_a_compound(frontend, rule_file):
    rules = rule_file('"h → f / _ o"', exceptions='{rule: "h → f / # _ o"}')
    assert expand_word(frontend, "観光ホテル", rules=rules)[0].kana == "カンコーホテル"
    assert expand_word(frontend, "イヤホン", rules=rules)[0].kana == "イヤフォン"


def test_a_given_reading_finds_its_own_word(frontend, rule_file):
    rules = rule_file('"a → o / _ #", kinds: [name]')
    assert expand_word(frontend, "高原", ["タカハラ"], rules=rules)[0].kana == "タカハロ"
    assert expand_word(frontend, "市場", ["イチバ"], rules=rules)[0].kana == "イチバ"
