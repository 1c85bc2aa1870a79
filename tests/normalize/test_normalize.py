import unicodedata
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.normalize import normalize

TRICKY = "かはうカｶﾊｳﾞﾟ゛゜\u3099\u309a\u0301e１Ａ　㍻㈱½\u200b\ufe0f\U000e0100漢\ufa19\n"
texts = st.text(TRICKY, max_size=12) | st.text(st.characters(), max_size=12)


@pytest.mark.parametrize(
    ("text", "folded", "origins"),
    [
        ("", "", None),
        ("今日は、晴れ。abc 123", "今日は、晴れ。abc 123", None),
        ("Ａ１！？　（ａ）～", "A1!? (a)〜", None),
        ("ｱｲｳ", "アイウ", None),
        ("ｶﾞｽ代", "ガス代", [0, 2, 3, 4]),
        ("ハ\u309aン", "パン", [0, 2, 3]),
        ("cafe\u0301だ", "caféだ", [0, 1, 2, 3, 5, 6]),
        ("か゛", "が", [0, 2]),
        ("あ゛あ", "ああ", [0, 2, 3]),
        ("(ﾟДﾟ)", "(゜Д゜)", None),
        ("葛\U000e0100飾", "葛飾", [0, 2, 3]),
        ("\ufeff\u200b猫\u200b", "猫", [0, 4]),
        ("\u200b", " ", [0, 1]),
        ("㍻の", "平成の", [0, 1, 1, 2]),
        ("5㎡", "5m²", [0, 1, 2, 2]),
        ("\ufa19⽇⻄", "神日西", None),
        ("ミスヾとヾ(", "ミスヾと\\(", None),
        ("**3**つ", "**3つ", [0, 1, 2, 5, 6]),
        ("式$x$だ", "式xだ", [0, 2, 4, 5]),
        ("$5 or $9", "$5 or $9", None),
        ("I’m", "I'm", None),
        ("①Ⅲ²½℃〜…™ℓ", "①Ⅲ²½℃〜…™ℓ", None),
        ("a\u2028b\x00\ud800", "a\nb\x00\ud800", None),
    ],
)
def test_folds_and_keeps_offsets(text, folded, origins):
    normalized = normalize(text)
    assert (normalized.text, normalized.origins) == (folded, origins)


@given(texts)
def test_origins_span_the_input_in_order(text):
    normalized = normalize(text)
    folded, origins = normalized.text, normalized.origins
    if origins is None:
        assert len(folded) == len(text)
    else:
        assert len(origins) == len(folded) + 1
        assert (origins[0], origins[-1]) == (0, len(text))
        assert all(left <= right for left, right in pairwise(origins))


@given(st.text(TRICKY, max_size=12))
def test_folding_twice_changes_nothing(text):
    folded = normalize(text).text
    assert normalize(folded).text == folded


@given(st.text("がぎぱぴゔガパヴéōñ漢あa", max_size=12))
def test_decomposed_text_folds_to_the_composed(text):
    assert normalize(unicodedata.normalize("NFD", text)).text == text
