from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.kana import is_katakana
from tts_frontend.readers.alphabet.english.known import read_known
from tts_frontend.readers.alphabet.english.model import load_model, read_model
from tts_frontend.readers.alphabet.english.sounds import from_sounds, to_sounds
from tts_frontend.readers.alphabet.english.window import read_window


@pytest.mark.parametrize(
    ("word", "kana"),
    [
        ("blanster", "ブランスター"),
        ("frandle", "フランドル"),
        ("strimming", "ストリミング"),
        ("plentation", "プレンテーション"),
        ("Brankford", "ブランクフォード"),
        ("GLIMPTON", "グリンプトン"),
    ],
)
def test_invented_words(word, kana):
    assert read_model(word)[0].kana == kana


def test_an_open_spelling_gets_several_readings_and_less_confidence():
    unsure = read_model("Geaughie")
    assert len(unsure) >= 3
    assert unsure[0].score < 0.5 < read_model("blanster")[0].score


def test_a_pronunciation_is_evidence():
    def score(pronounced):
        return dict(load_model().read("sleuth", pronounced=pronounced)).get("スルース", 0)

    assert score(True) > score(False)


@given(st.text("abcdefghijklmnopqrstuvwxyzAEKMSé'ßø", min_size=1, max_size=70))
def test_every_reader_gives_ranked_probabilities(text):
    word = text + "x"
    assert read_model(word) and read_window(word)
    for read in (read_model, read_window, read_known):
        candidates = read(word)
        scores = [score for _, score in candidates]
        assert all(is_katakana(kana) and kana[0] not in "ーッ" for kana, _ in candidates)
        assert len(dict(candidates)) == len(candidates)
        assert scores == sorted(scores, reverse=True)
        assert sum(scores) <= 1 and all(score > 0 for score in scores)


def test_an_endless_word_falls_back_to_the_window():
    assert read_model("bato" * 5000)[0].kana == "バト" * 5000


def test_threads_agree():
    words = [f"{head}{tail}" for head in ("bl", "str", "qu") for tail in ("inner", "ation")] * 8
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(read_model, words)) == list(map(read_model, words))


@pytest.mark.parametrize(
    "kana", ["キャット", "ティーチャー", "ウィンドー", "アンアン", "フュージョン"]
)
def test_sounds_round_trip(kana):
    assert from_sounds(to_sounds(kana)) == kana


@pytest.mark.parametrize("sounds", ["kta", ":a", "aQ", "aN:", "kat"])
def test_sounds_that_make_no_moras_are_refused(sounds):
    assert from_sounds(sounds) == ""
