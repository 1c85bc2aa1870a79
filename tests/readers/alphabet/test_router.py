import pytest

from tts_frontend.readers.alphabet import read_word
from tts_frontend.readers.alphabet.letters import is_spelled_out
from tts_frontend.readers.alphabet.router import load_router


@pytest.mark.parametrize(
    ("reader", "words"),
    [
        ("letters", "NHK pdf XQJ KDDI"),
        ("romaji", "Sato WATANABE Kuronagi onigiri"),
        ("english", "sale DOWNLOAD blorping Thrandwick"),
    ],
)
def test_spelling_and_case_choose_the_reader(reader, words):
    for word in words.split():
        route = load_router().route(word)
        assert getattr(route, reader) == max(route), word
        assert sum(route) == pytest.approx(1)


@pytest.mark.parametrize("cue", ["<honorific>", "駅", "<romaji>"])
def test_neighbours_that_speak_for_romaji(cue):
    odds = load_router().odds((cue,))
    assert odds.romaji > 2 * odds.english


@pytest.mark.parametrize("word", ["NASA", "JAXA", "NEXCO", "ZORTEC"])
def test_capitals_that_can_be_said_are_not_spelled(word):
    assert load_router().route(word).letters < 0.5


def test_an_unsure_word_gets_candidates_from_more_than_one_reader():
    spelled = {is_spelled_out("ZUM", kana) for kana, _ in read_word("ZUM")}
    assert spelled == {True, False}


def test_letters_go_by_several_names():
    assert is_spelled_out("HK", "エッチケイ")
    assert not is_spelled_out("HK", "エイチケーズ")
