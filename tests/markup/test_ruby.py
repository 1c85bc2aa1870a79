import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend import FrontendError
from tts_frontend.kana import is_reading


@pytest.mark.parametrize(
    ("text", "kana"),
    [
        ("大阪の｜日本橋《にっぽんばし》へ", "オーサカノニッポンバシエ"),
        ("大阪の|日本橋《にっぽんばし》", "オーサカノニッポンバシ"),
        ("この日本橋《にっぽんばし》", "コノニッポンバシ"),
        ("東京｜日本橋《にっぽんばし》", "トーキョーニッポンバシ"),
        ("｜あの人《かれ》は", "カレワ"),
        ("雨《う》天《てん》", "ウテン"),
        ("代々木《よよぎ》と霞ヶ関《かすみがせき》", "ヨヨギトカスミガセキ"),
        ("このＰＣ《パソコン》とそのTV《てれび》", "コノパソコントソノテレビ"),
        ("東京《とうきょう》の井上《いのうえ》", "トーキョーノイノウエ"),
        ("辛《から》い", "カライ"),
        ("強敵《友》", "トモ"),
        ("《《雨》》と雪《・》", "アメトユキ"),
        ("雨［＃「雨」に傍点］だ", "アメダ"),
        ("｜※［＃「木＋世」、第3水準］の葉《このは》", "コノハ"),
    ],
)
def test_ruby_is_read(frontend, text, kana):
    reading = frontend.read(text, markup="ruby")
    assert reading.kana == frontend.kana(text, markup="ruby") == kana
    assert "".join(token.text for token in reading.tokens) == text


@pytest.mark.parametrize(("text", "plain"), [("雨|雪", "雨|雪"), ("雨｜《雪》", "雨《雪》")])
def test_marks_that_are_only_text(frontend, text, plain):
    assert frontend.kana(text, markup="ruby") == frontend.kana(plain)


def test_the_base_keeps_its_offsets(frontend):
    tokens = frontend.read("あ｜日本橋《にっぽんばし》", markup="ruby").tokens
    assert [(t.start, t.end, t.kana) for t in tokens[1:]] == [
        (1, 2, ""),
        (2, 5, "ニッポンバシ"),
        (5, 13, ""),
    ]


def test_ruby_is_opt_in(frontend):
    assert "アメ" in frontend.kana("雨《ゆき》")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("雨\n雪《ゆき", r"line 2, column 2 \(offset 3\): 《 is not closed"),
        ("｜雪《ゆ\nき》", "column 3.*not closed"),
        pytest.param(f"雪《{'あ' * 1001}》", "longer than 1000", id="long ruby"),
        ("雪《》", "column 2.*empty"),
        ("雪［＃注", "column 2.*note is not closed"),
    ],
)
def test_malformed_ruby_is_refused_with_its_position(frontend, text, message):
    with pytest.raises(FrontendError, match=message):
        frontend.kana(text, markup="ruby")


_PARTS = [
    *"｜|《》雨はアa1\n※ｶﾞ㍻\u200b\0\ud800",
    "雪《ゆき》",
    "《あ》",
    "《雨》",
    "［＃注］",
    "［＃",
]


@given(st.lists(st.sampled_from(_PARTS), max_size=8).map("".join))
def test_any_text_is_tiled_or_refused_with_a_position(frontend, text):
    try:
        reading = frontend.read(text, markup="ruby")
    except FrontendError as error:
        assert str(error).startswith("bad ruby at line ")
    else:
        assert "".join(token.text for token in reading.tokens) == text
        assert is_reading(reading.kana)
