from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend import Frontend, UserDictionary, UserWord

_TABLE = Path(__file__).parent.parent / "cases" / "user_word_boundaries.tsv"
CASES = [line.split("\t") for line in _TABLE.read_text("utf-8").splitlines()[1:]]


def marked(reading):
    return "".join(f"[{t.text}]" if t.source == "user" else t.text for t in reading.tokens)


@pytest.mark.parametrize(("spellings", "expected"), CASES)
def test_a_word_is_read_where_it_stands_alone(frontend, spellings, expected):
    words = [UserWord(spelling, "ピョン") for spelling in spellings.split("|")]
    text = expected.replace("[", "").replace("]", "")
    reading = frontend.read(text, words=words)
    assert marked(reading) == expected
    assert reading.kana.count("ピョン") == expected.count("[")
    assert frontend.kana(text, words=words) == reading.kana


def test_entries_that_differ_in_case_keep_their_own_readings(frontend):
    words = [UserWord("US", "ユーエス"), UserWord("us", "アス")]
    assert frontend.kana("ＵＳとus", words=words) == "ユーエストアス"


def test_the_later_of_two_request_words_wins_in_any_case(frontend):
    words = [UserWord("Zq", "ア"), UserWord("Ｚｑ", "イ")]
    assert frontend.kana("ZQ", words=words) == "イ"


def test_a_user_word_is_certain_and_spelled_as_it_sounds(frontend):
    [token] = frontend.read("続", words=[UserWord("続", "ツヅキヲ")]).tokens
    assert (token.kana, token.confidence) == ("ツズキオ", 1.0)


def test_a_particle_after_a_miscut_name_is_still_a_particle(frontend):
    words = [UserWord("ぬぽこ", "ヌポコ")]
    assert frontend.kana("ぬぽこはここへ来た", words=words) == "ヌポコワココエキタ"


@pytest.mark.parametrize("accent", [0, 1, 3])
def test_the_accent_reaches_the_phrase(frontend, accent):
    reading = frontend.read("星凪が", words=[UserWord("星凪", "ホシナギ", accent)], accent=True)
    assert [phrase.nucleus for phrase in reading.accent_phrases] == [accent]


def test_request_words_beat_stored_ones_and_touch_no_other_request(tmp_path):
    dictionary = UserDictionary(tmp_path / "words.db")
    dictionary.put([UserWord("日本橋", "ニッポンバシ")])
    frontend = Frontend(dictionary)
    assert frontend.kana("日本橋", words=[UserWord("日本橋", "ヒノモトバシ")]) == "ヒノモトバシ"
    assert frontend.kana("日本橋") == "ニッポンバシ"


_CHARACTERS = st.sampled_from([*"aAİßς1.+ 東京都十はとしてアミー・ｶﾞ㈱々😀\u200b\u0301"])


@given(st.lists(st.text(_CHARACTERS, min_size=1, max_size=3), max_size=5), st.data())
def test_tokens_tile_any_text_with_any_words(frontend, spellings, data):
    words = [UserWord(s, "ピョン") for s in spellings if s.strip(" \u200b\u0301") == s]
    parts = st.sampled_from([*spellings, "\0", "\ud800", "\n"]) | _CHARACTERS
    text = "".join(data.draw(st.lists(parts, max_size=12)))
    reading = frontend.read(text, words=words)
    assert "".join(token.text for token in reading.tokens) == text
    assert frontend.kana(text, words=words) == reading.kana


@given(st.text(min_size=1, max_size=8))
def test_any_word_that_is_accepted_fires_on_its_own_spelling(frontend, spelling):
    try:
        word = UserWord(spelling, "ピョン")
    except ValueError:
        return
    assert frontend.kana(word.spelling, words=[word]) == "ピョン"


@pytest.mark.parametrize("before", range(56, 68))
def test_the_longest_word_that_stands_alone_wins_anywhere_in_a_text(frontend, before):
    words = {
        "red fox": "ア",
        "red fox ju": "イ",
        "fox jumps": "ウ",
        "jumps high": "エ",
        "igh": "オ",
    }
    text = "、" * before + "red fox jumps high"
    tokens = frontend.read(text, words=[UserWord(*word) for word in words.items()]).tokens
    assert [token.kana for token in tokens if token.source == "user"] == ["ア", "エ"]
