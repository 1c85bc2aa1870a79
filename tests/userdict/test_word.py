import pytest

from tts_frontend import FrontendError, UserWord


@pytest.mark.parametrize(
    ("spelling", "typed", "reading"),
    [
        ("日本橋", "にっぽんばし", "ニッポンバシ"),
        ("日本橋", "ﾆｯﾎﾟﾝﾊﾞｼ", "ニッポンバシ"),
        ("V", "う゛い", "ヴイ"),
        ("学", "か\u3099く", "ガク"),
        ("東京", "とうきょう", "トーキョー"),
        ("東京", "トウキョウ", "トウキョウ"),
        ("TKY", "とうきょう", "トーキョー"),
        ("井上陽子", "いのうえようこ", "イノウエヨーコ"),
        ("想う", "おもう", "オモウ"),
        ("KU", "かとう うの", "カトーウノ"),
        ("JS", "ジョン・スミス", "ジョンスミス"),
        ("空の色は", "そらのいろは", "ソラノイロワ"),
        ("このは", "このは", "コノハ"),
        ("葉", "は", "ハ"),
        ("ゆうな", "ゆうな", "ユーナ"),
        ("霞ヶ丘", "カスミヶオカ", "カスミケオカ"),
    ],
)
def test_a_typed_reading_becomes_katakana(spelling, typed, reading):
    word = UserWord(spelling, typed)
    assert word.reading == reading
    assert UserWord(word.spelling, word.reading) == word


def test_only_width_is_folded_in_a_spelling():
    assert UserWord(" Ａｉ　ｶﾞ㈱² ", "ア").spelling == "Ai ガ㈱²"


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        (("", "ア"), "spelling is empty"),
        (("\u200b", "ア"), "spelling is empty"),
        (("a\tb", "ア"), "control character"),
        (("a\ud800", "ア"), "control character"),
        (("a" * 201, "ア"), "longer than 200"),
        (("a", " "), "no reading"),
        (("a", "ア" * 401), "longer than 400"),
        (("a", "亜"), "hiragana or katakana"),
        (("a", "・"), "hiragana or katakana"),
        (("a", "キョー", 3), "from 0 to 2"),
        (("a", "キョー", -1), "from 0 to 2"),
        (("a", "キョー", "1"), "from 0 to 2"),
    ],
)
def test_a_bad_word_is_refused(fields, cause):
    with pytest.raises(FrontendError, match=cause):
        UserWord(*fields)
