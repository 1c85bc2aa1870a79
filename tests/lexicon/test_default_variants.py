import pytest

from tts_frontend import expand_word
from tts_frontend.rewrite import load_rules


def pairs(text):
    return [tuple(pair.split(":")) for pair in text.split()]


SAID = """
本当:ホント 学校:ガッコ 先生:センセ 水族館:スイゾッカン 暖かい:アッタカイ 温かかった:アッタカカッタ
小学校:ショーガッコ 結構:ケッコ 勉強する:ベンキョスル 洗濯機:センタッキ 音楽会:オンガッカイ
体育:タイク 全員:ゼーイン 手術:シジツ 食べ物:タベモン やはり:ヤッパリ 同じ:オンナジ
分からない:ワカンナイ 食べている:タベテル 帰ろう:カエロ 高い:タケー ベッド:ベット
"""
NEVER_VARIED = """
基本 境遇 通す 東広島 防ぐ 市長 伝える 受け入れ デビュー ワイン ストーブ カバー ビジネスホテル
子供 連なる 家族 ものの 一人でいる
"""


@pytest.mark.parametrize(("word", "variant"), pairs(SAID))
def test_ordinary_words_get_what_people_say(frontend, word, variant):
    assert variant in dict(expand_word(frontend, word))


@pytest.mark.parametrize("word", NEVER_VARIED.split())
def test_a_rule_of_other_words_makes_no_nonsense(frontend, word):
    assert (
        dict(expand_word(frontend, word)).keys()
        == dict(expand_word(frontend, word, rules=())).keys()
    )


def test_a_given_reading_gets_the_variants_of_its_word(frontend):
    assert set(dict(expand_word(frontend, "日本語", ["ニホンゴ"]))) == {"ニホンゴ"}
    assert set(dict(expand_word(frontend, "三角形", ["サンカクケー"]))) >= {"サンカッケー"}


@pytest.mark.parametrize(
    ("word", "given", "expected"),
    [
        ("学校", "がっこう", ["ガッコー", "ガッコ", "ガッコウ"]),
        ("今日は", "こんにちは", ["コンニチワ", "コンニチハ"]),
        ("井上", "イノウエ", ["イノウエ"]),
        ("小唄", "コウタ", ["コウタ"]),
    ],
)
def test_a_reading_in_spelling_is_sounded_out_and_kept(frontend, word, given, expected):
    assert [kana for kana, _ in expand_word(frontend, word, [given])] == expected


@pytest.mark.parametrize(
    "example", [r.example for r in load_rules(["spoken"]).sets[0].rules if r.probability]
)
def test_each_written_rule_gives_its_example(frontend, example):
    word, standard, _, spoken = example.split()
    assert spoken in dict(expand_word(frontend, word, [standard], rules=["spoken"], threshold=0.05))


@pytest.mark.parametrize(("word", "reading"), [("尾行", "ビコー"), ("見合っ", "ミアッ")])
def test_a_lone_word_gets_no_reading_that_it_never_has(frontend, word, reading):
    assert list(dict(expand_word(frontend, word))) == [reading]
