import pytest

from tts_frontend import UserWord
from tts_frontend.reading import Candidate
from tts_frontend.review.doubts import find_doubts
from tts_frontend.review.script import Text


@pytest.fixture
def doubts(frontend):
    """The doubts of some lines, with the models' own replaced so that retraining changes nothing.

    Each line comes with the word to doubt: its spelling, its reading and its confidence.
    """

    def text(line, spelling="", kana="", confidence=1.0):
        reading = frontend.read(line)
        for token in reading.tokens:
            token.confidence = 1.0
            if token.text == spelling:
                token.kana, token.confidence = kana, confidence
                token.candidates = (Candidate(kana, confidence), Candidate("ヌ", 1 - confidence))
        assert not spelling or spelling in [token.text for token in reading.tokens]
        return Text(reading)

    return lambda *lines: find_doubts([text(*line) for line in lines])


def test_each_word_once_and_the_most_expected_misreadings_first(doubts):
    found = doubts(
        ("橋を渡る", "橋", "ハシ", 0.5),
        ("猫が鳴く", "猫", "ネコ", 0.8),
        ("猫と猫", "猫", "ネコ", 0.7),
        ("犬が走る", "犬", "イヌ", 0.97),
    )
    assert [(one.word, len(one.places)) for one in found] == [("猫", 3), ("橋", 1)]
    assert found[0].expected_errors == pytest.approx(0.8)
    assert found[0].candidates[0] == ("ネコ", pytest.approx(2.2 / 3))
    assert found[0].worst.text.plain == "猫と猫"


def test_widths_and_cases_are_one_word(doubts):
    (found,) = doubts(("Zorbと", "Zorb", "ゾーブ", 0.5), ("ｚｏｒｂの", "ｚｏｒｂ", "ゾーブ", 0.6))
    assert (found.word, len(found.places)) == ("Zorb", 2)


@pytest.mark.parametrize(
    ("line", "stem", "word"),
    [
        ("会議を行いました", "行い", "行いました"),
        ("町へ行ってから", "行っ", "行って"),
        ("辛かったです", "辛かっ", "辛かった"),
    ],
)
def test_a_stem_is_listed_with_its_endings(doubts, line, stem, word):
    assert [one.word for one in doubts((line, stem, "ア", 0.5))] == [word]


def test_a_word_read_in_two_ways_is_listed_with_what_tells_them_apart(doubts, frontend):
    lines = [("係の方は先生", "方", "カタ", 0.5), ("右の方は海", "方", "ホー", 0.6)]
    found = doubts(*lines)
    assert [(one.word, one.read_as) for one in found] == [
        ("係の方", "カカリノカタ"),
        ("右の方", "ミギノホー"),
    ]
    changed = [frontend.kana(line[0], words=[UserWord(found[0].word, "ヌ")]) for line in lines]
    assert changed == ["ヌワセンセー", frontend.kana(lines[1][0])]


def test_a_word_that_is_mostly_sure_is_listed_only_in_its_doubtful_context(doubts):
    (found,) = doubts(
        ("海の上",), ("机の上",), ("お上の声", "声", "コエ", 1.0), ("川の上", "上", "ウエ", 0.5)
    )
    assert (found.word, len(found.places)) == ("川の上", 1)


def test_a_particle_is_never_listed_alone(doubts):
    assert [one.word for one in doubts(("猫は。", "は", "ワ", 0.5))] == ["猫は"]


def test_places_that_nothing_tells_apart_are_owned_up_to(doubts):
    (found,) = doubts(("方。", "方", "カタ", 0.5), ("方。", "方", "ホー", 0.6))
    assert (found.read_as, found.other_readings) == ("カタ", {"ホー": 1})


def test_a_spelling_inside_another_word_is_not_counted(doubts):
    (found,) = doubts(("京都へ", "京都", "キョート", 0.5), ("東京都へ",))
    assert (found.word, len(found.places)) == ("京都", 1)


def test_free_variants_and_given_readings_are_no_doubts(frontend):
    given = frontend.read("鰰鱪という", words=[UserWord("鰰鱪", "サカナ")])
    ruby = frontend.read("鰰鱪《さかな》という", markup="ruby")
    assert find_doubts([Text(given), Text(ruby, "ruby")]) == []


def test_a_name_has_one_row_however_its_places_are_read(doubts):
    (found,) = doubts(
        ("日本の山", "日本", "ニッポン", 0.5), ("日本へ行く", "日本", "ニホン", 0.7), ("猫",)
    )
    assert (found.word, found.read_as, found.other_readings) == ("日本", "ニッポン", {"ニホン": 1})


@pytest.mark.parametrize("text", ["1949年", "2017年", "8回", "2.45", "19:30"])
def test_a_numerals_other_sound_is_no_doubt(frontend, text):
    assert find_doubts([Text(frontend.read(text))]) == []


def test_a_telephone_number_is_one_word(frontend):
    words = Text(frontend.read("電話は４８６ー２４３５")).words
    assert [word.text for word in words] == ["電話", "は", "４８６ー２４３５"]
