import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.integrations.pyopenjtalk.texts import TEXTS, has_rare_mora
from tts_frontend.integrations import pyopenjtalk
from tts_frontend.kana import PHONEMES_MORA, split_moras

KEYS = [
    *["string", "pos", "pos_group1", "pos_group2", "pos_group3", "ctype", "cform"],
    *["orig", "read", "pron", "acc", "mora_size", "chain_rule", "chain_flag"],
]
KNOWN = {
    mora for sounds, mora in PHONEMES_MORA.items() if sounds[0] not in ("fy", "kw", "gw", "ty")
}


def column(text, key):
    return [word[key] for word in pyopenjtalk.run_frontend(text)]


def check(frontend, text):
    words = pyopenjtalk.run_frontend(text)
    assert json.loads(json.dumps(words)) == words
    for index, word in enumerate(words):
        assert list(word) == KEYS
        assert all(word[key] for key in KEYS[:10])
        assert word["chain_flag"] in ((0, 1) if index else (-1,))
        if word["pos"] == "記号":
            assert (word["pron"], word["mora_size"]) == (
                "？" if word["string"] == "？" else "、",
                0,
            )
        else:
            assert not word["string"].isdigit()
            moras = split_moras(word["pron"].replace("’", ""))
            assert moras[0] in KNOWN and set(moras) <= KNOWN - {"デェ"} | {"ー"}
            assert word["mora_size"] == len(moras)
    reading = frontend.read(text, accent=True, formats=["phonemes", "labels"])
    if not has_rare_mora(reading.accent_phrases):
        assert pyopenjtalk.g2p(text) == reading.formats["phonemes"]
        accents = [word["acc"] for word in words if word["mora_size"] and word["chain_flag"] < 1]
        assert accents == [phrase.nucleus for phrase in reading.accent_phrases]
        assert questions(pyopenjtalk.make_label(words)) == questions(
            reading.formats["labels"].split()
        )


def questions(labels):
    return ["#1_" in label for label in labels]


def test_words_are_well_formed_and_say_what_we_read(frontend):
    for text in TEXTS:
        check(frontend, text)


@given(
    st.text("あクテフんっーァィュ東京ですか。、？！?「」 \n😀aB1:%・\ud800", max_size=16)
    | st.text()
)
def test_any_text(frontend, text):
    check(frontend, text)


def test_a_sentence():
    assert [
        " ".join(map(str, word.values())) for word in pyopenjtalk.run_frontend("雨は降ります。")
    ] == [
        "雨 名詞 一般 * * * * 雨 アメ アメ 1 2 * -1",
        "は 助詞 係助詞 * * * * は ハ ワ 0 1 * 1",
        "降り 動詞 自立 * * 五段・ラ行 連用形 降る フリ フリ 3 2 * 0",
        "ます 助動詞 * * * 特殊・マス 基本形 ます マス マス’ 0 2 * 1",
        "。 記号 句点 * * * * 。 、 、 0 0 * 0",
    ]


@pytest.mark.parametrize(
    ("text", "string", "grammar"),
    [
        ("山田さんが来た", "山田", "名詞,固有名詞,人名,姓"),
        ("山田さんが来た", "さん", "名詞,接尾,人名"),
        ("山田さんが来た", "来", "動詞,自立,カ変・来ル,連用形"),
        ("東京都に住む", "都", "名詞,接尾,地域"),
        ("本がある", "ある", "動詞,自立,五段・ラ行,基本形"),
        ("読んでいる", "いる", "動詞,非自立,一段,基本形"),
        ("読んでいる", "読ん", "動詞,自立,五段・マ行,連用タ接続"),
        ("私の本", "の", "助詞,連体化"),
        ("走るのが好き", "の", "名詞,非自立,一般"),
        ("静かな町", "静か", "名詞,形容動詞語幹"),
        ("静かな町", "な", "助動詞,特殊・ダ,体言接続"),
        ("美しく咲く", "美しく", "形容詞,自立,形容詞・イ段,連用テ接続"),
        ("叱られた", "れ", "動詞,接尾,一段,連用形"),
        ("勉強する", "勉強", "名詞,サ変接続"),
        ("3本", "三", "名詞,数"),
        ("3本", "本", "名詞,接尾,助数詞"),
        ("meetingに", "ｍｅｅｔｉｎｇ", "名詞,一般"),
        ("Yuzoさん", "Ｙｕｚｏ", "名詞,固有名詞,一般"),
        ("A&B", "＆", "名詞,一般"),
    ],
)
def test_parts_of_speech(text, string, grammar):
    (word,) = [word for word in pyopenjtalk.run_frontend(text) if word["string"] == string]
    assert ",".join(word[key] for key in KEYS[1:7] if word[key] != "*") == grammar


@pytest.mark.parametrize(
    ("text", "strings"),
    [
        ("19:30に", "十 九 時 三十 分 に"),
        ("3.5%", "三 点 五 ％"),
        ("0.5", "レー 点 五"),
        ("二十歳の", "二十歳 の"),
        ("「東京」へ", "「 東京」 へ"),
        ("あの「東京」、", "あの 「東京 」 、"),
        ("雨😀が", "雨😀 が"),
        ("本当ですか。", "本当 です か ？"),
        ("え!?", "え ！ ？"),
        ("雨\n雪", "雨 、 雪"),
        (" ", ""),
    ],
)
def test_strings(text, strings):
    assert column(text, "string") == strings.split()


def test_no_character_is_lost_from_a_word_that_spans_phrases():
    assert "".join(column("ア" * 100, "string")).replace("、", "") == "ア" * 100
    assert "".join(column("xq" * 30, "string")).replace("、", "") == "ｘｑ" * 30


@pytest.mark.parametrize(
    ("text", "kana"),
    [("フュージョン", "ヒュージョン"), ("クァルテット", "クアルテット"), ("テューバ", "チューバ")],
)
def test_rare_moras_get_stand_ins(text, kana):
    assert pyopenjtalk.g2p(text, kana=True) == kana
    assert column(text, "pron") == [kana]


def test_the_fall_keeps_its_place_after_a_mora_that_became_two(frontend):
    (phrase,) = frontend.read("クァルテット", accent=True).accent_phrases
    assert column("クァルテット", "acc") == [phrase.nucleus + 1]


def test_g2p():
    assert pyopenjtalk.g2p("今日は、晴れです。") == "ky o o w a pau h a r e d e s U"
    assert pyopenjtalk.g2p("雨", join=False) == ["a", "m", "e"]
    assert pyopenjtalk.g2p("19:30に着く。", True) == "ジュークジサンジュップンニツク。"
    assert pyopenjtalk.g2p("雨が、", True, False) == ["アメ", "ガ", "、"]
    assert pyopenjtalk.g2p("雨".encode(), use_sudachi_kanji_yomi=False) == "a m e"
    assert (pyopenjtalk.g2p(""), pyopenjtalk.g2p("。", join=False)) == ("", [])


def test_text_of_another_type_is_refused():
    with pytest.raises(TypeError, match="not NoneType"):
        pyopenjtalk.run_frontend(None)
