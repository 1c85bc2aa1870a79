"""What holds for any text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts_frontend import UserWord
from tts_frontend.kana import is_reading

FRAGMENTS = [
    *"日本人一二三十百万円年月分本方何々〆ヶゝゞのはをへっゃーアヴァッ・、。！？「」() \n\t\0",
    *"0159.,:/-+%$¥〜×=#@&'_aAIxé①Ⅲ㈱㍻½²ｶﾞ😊❤\ufe0f\u200d\u3099\ud800髙𠮷齬한Ж",
    "行った", "辛い", "東京", "Sato", "meeting", "km", "http://", "example.com", "第",
    "令和", "午前",
]  # fmt: skip
TEXTS = st.one_of(st.text(st.characters()), st.lists(st.sampled_from(FRAGMENTS)).map("".join))


def check_candidates(candidates, best):
    scores = [score for _, score in candidates]
    assert candidates[0].kana == best
    assert len({kana for kana, _ in candidates}) == len(candidates)
    assert all(is_reading(kana) for kana, _ in candidates)
    assert scores == sorted(scores, reverse=True)
    assert scores[-1] >= 0
    assert sum(scores) <= 1 + 1e-9


def check(frontend, text, **options):
    reading = frontend.read(text, n_best=5, **options)
    assert reading.text == text
    assert reading.kana == frontend.kana(text, **options)
    assert reading.kana == "".join(token.kana for token in reading.tokens)
    position = 0
    for token in reading.tokens:
        assert token.start == position < token.end
        assert token.text == text[token.start : token.end]
        assert 0 <= token.confidence <= 1
        check_candidates(token.candidates, token.kana)
        position = token.end
    assert position == len(text)
    check_candidates(reading.candidates, reading.kana)
    assert reading.candidates[0].score <= reading.confidence + 1e-9 <= 1 + 2e-9


@settings(max_examples=600)
@given(TEXTS)
def test_any_text(frontend, text):
    check(frontend, text)


@given(TEXTS, st.sampled_from([[], ["csj"], ["casual", "read"]]))
def test_any_text_with_other_rules(frontend, text, rules):
    check(frontend, text, rules=rules)


@given(TEXTS)
def test_any_text_with_user_words(frontend, text):
    spellings = ("本", "AI", "15", "株", "成", "っ", "+")
    check(frontend, text, words=[UserWord(spelling, "ポ") for spelling in spellings])


@pytest.mark.parametrize("char", "a1アーあ漢一!( 😊\0\ud800々")
def test_nine_thousand_of_one_character(frontend, char):
    check(frontend, char * 9000)


def test_a_megabyte(frontend):
    sentence = "Satoさんは3時に駅前の図書館へ行き、借りていた本を返しました。"
    count = 2**20 // len(sentence.encode()) + 1
    said = frontend.kana(sentence * count).split("。")
    assert len(said) == count + 1
    assert set(said) == {frontend.kana(sentence).removesuffix("。"), ""}
