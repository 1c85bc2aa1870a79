import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.kana import MORA_PHONEMES
from tts_frontend.rewrite.phones import to_phones
from tts_frontend.training.rules.align import align_words, find_changes
from tts_frontend.training.rules.transcripts import aligned_words

words = st.lists(st.sampled_from(list(MORA_PHONEMES)), min_size=1, max_size=5).map("".join)


def said(text, spoken):
    return [each and (each.standard, each.spoken) for _, each in aligned_words(text, spoken)]


@pytest.mark.parametrize(
    ("standard", "spoken", "start", "source", "target"),
    [
        ("オンセイ", "オンセー", 3, "e i", "e:"),
        ("ホントーニ", "ホントニ", 4, "o:", "o"),
        ("カイシャ", "ガイシャ", 0, "k", "g"),
        ("ヒャク", "ヒャッ", 2, "k u", "q"),
        ("マイニチ", "マインチ", 3, "n i", "N"),
        ("ソレ", "ソエ", 2, "r", ""),
        ("タイイキ", "タイキ", 2, "i", ""),
        ("ケレドモ", "ケードモ", 1, "e r e", "e:"),
        ("アマリ", "アンマリ", 1, "", "N"),
    ],
)
def test_the_changes_of_the_papers_first_table(standard, spoken, start, source, target):
    change = (start, start + len(source.split()), tuple(target.split()))
    assert find_changes(to_phones(standard), to_phones(spoken)) == [change]


@given(words, words)
def test_the_changes_turn_the_reading_into_what_was_said(standard, spoken):
    phones = list(to_phones(standard))
    for start, end, target in reversed(find_changes(to_phones(standard), to_phones(spoken))):
        phones[start:end] = target
    assert tuple(phones) == to_phones(spoken)


@given(st.lists(st.lists(words, min_size=1, max_size=2).map(tuple), min_size=1, max_size=6), words)
def test_the_words_share_out_the_utterance_or_get_nothing(readings, spoken):
    aligned = align_words(readings, spoken)
    assert all(word.standard in options for word, options in zip(aligned, readings, strict=True))
    assert "".join(word.spoken for word in aligned) in (spoken, "")


def test_an_utterance_is_cut_at_its_words():
    assert said("ソレ デ ホントー ニ オンセイ", "ソエデホントニオンセー") == [
        ("ソレ", "ソエ"), ("デ", "デ"), ("ホントー", "ホント"), ("ニ", "ニ"),
        ("オンセイ", "オンセー"),
    ]  # fmt: skip


@pytest.mark.parametrize("readings", ["ニッポン|ニホン", "{ニッポン|ニホン}"])
def test_the_closest_of_several_readings_is_the_standard_one(readings):
    assert said(f"{readings} ノ ヤマ", "ニホンノヤマ")[0] == ("ニホン", "ニホン")
    assert said(f"{readings} ノ ヤマ", "ニオンノヤマ")[0] == ("ニホン", "ニオン")


def test_a_long_vowel_across_words_is_no_change():
    assert said("ナミ ノ オト", "ナミノート") == [("ナミ", "ナミ"), ("ノ", "ノ"), ("オト", "オト")]


def test_text_is_read_and_spelling_is_no_change():
    expected = [("ガッコー", "ガッコ"), ("オ", "オ"), ("タテル", "タテル")]
    assert said("学校を、建てる。", "がっこを、たてる") == expected


def test_another_word_or_a_missing_one_is_left_out():
    assert said("猫が眠る", "ライオンガネムル") == [None, ("ガ", "ガ"), ("ネムル", "ネムル")]
    assert said("トテモ アカイ ハナ", "アカイハナ")[0] is None


def test_transcription_tags_give_what_was_said():
    expected = [("エー", "エー"), ("ホントー", "ホント"), ("ニ", "ニ")]
    assert said("(F エー) ホントー ニ", "(F エー<H>) (笑 (W ホント;ホントー)) ニ") == expected
