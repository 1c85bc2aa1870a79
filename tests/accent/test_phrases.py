"""The accent stage through `Frontend.read`."""

from pathlib import Path

import pytest

from tts_frontend.userdict import UserWord

CASES = Path(__file__).parents[1] / "cases" / "accent.tsv"


def phrases(frontend, text, **options):
    return frontend.read(text, accent=True, **options).accent_phrases


def said(frontend, text, form="prosody", **options):
    return frontend.read(text, formats=[form], **options).formats[form]


@pytest.mark.parametrize(
    ("text", "marks"), [line.split("\t") for line in CASES.read_text("utf-8").splitlines()]
)
def test_standard_accents(frontend, text, marks):
    assert said(frontend, text) == marks


def test_a_final_fall_is_told_from_flat(frontend):
    assert [phrases(frontend, word)[0].nucleus for word in "箸橋端"] == [1, 2, 0]


def test_moras_point_to_their_tokens(frontend):
    reading = frontend.read("「犬」が3匹、camera を見た。", accent=True)
    by_token = [""] * len(reading.tokens)
    for phrase in reading.accent_phrases:
        for mora in phrase.moras:
            by_token[mora.token] += mora.kana
    assert by_token == [token.kana.strip("、。") for token in reading.tokens]


@pytest.mark.parametrize(
    ("text", "pauses"),
    [("猫、犬。", ["、", "。"]), ("、猫！？", ["？"]), ("猫、。犬", ["。", ""]), ("。、", [])],
)
def test_pauses(frontend, text, pauses):
    assert [phrase.pause for phrase in phrases(frontend, text)] == pauses


def test_a_sentence_does_not_depend_on_its_neighbours(frontend):
    first, second = "明日は朝から雨が降るそうです。", "傘を持って出かけましょう。"
    apart = said(frontend, first)[:-1] + "_" + said(frontend, second)[1:]
    assert said(frontend, first + second) == apart


@pytest.mark.parametrize(
    ("text", "phonemes"),
    [
        ("学生です。", "g a k U s e e d e s U"),
        ("学生です？", "g a k U s e e d e s u"),
        ("机", "ts U k u e"),
        ("進む", "s u s u m u"),
        ("聞きつける", "k I k i ts U k e r u"),
        ("四季", "sh i k i"),
        ("菓子、茶", "k a sh i pau ch a"),
    ],
)
def test_devoicing(frontend, text, phonemes):
    assert said(frontend, text, "phonemes") == phonemes


@pytest.mark.parametrize("accent", range(5))
@pytest.mark.parametrize(
    "text", ["凪紗", "凪紗が来た", "株式会社凪紗の本", "凪紗大学", "お凪紗さん"]
)
def test_a_users_accent_always_wins(frontend, text, accent):
    reading = frontend.read(text, accent=True, words=[UserWord("凪紗", "ナギサワ", accent)])
    token = [token.source for token in reading.tokens].index("user")
    (phrase,) = [p for p in reading.accent_phrases if token in [m.token for m in p.moras]]
    start = [mora.token for mora in phrase.moras].index(token)
    if accent:
        assert phrase.nucleus == start + accent
    else:
        assert phrase.nucleus == 0 or phrase.nucleus > start + 4


def test_a_user_word_without_an_accent_takes_the_dictionarys(frontend):
    assert said(frontend, "凪が", words=[UserWord("凪", "カメラ")]) == "^カ]メラガ$"


def test_a_users_accent_holds_in_a_word_longer_than_a_phrase(frontend):
    found = phrases(frontend, "凪", words=[UserWord("凪", "ナギ" * 30, 41)])
    assert [(len(phrase.moras), phrase.nucleus) for phrase in found] == [(32, 0), (28, 9)]


def test_an_accent_in_ssml_wins(frontend):
    text = '<speak><phoneme alphabet="x-amazon-pron-kana" ph="ハシ\'">箸</phoneme>が</speak>'
    assert said(frontend, text, markup="ssml") == "^ハ[シ]ガ$"


def test_a_guess_is_less_sure_than_grammar_and_a_users_accent_is_certain(frontend):
    guessed, fixed = phrases(frontend, "ミェチスワフスカは、読みます")
    (given,) = phrases(frontend, "凪が", words=[UserWord("凪", "ナギ", 1)])
    assert 0 < guessed.confidence < fixed.confidence < given.confidence == 1


def test_a_long_stretch_gets_a_breath_and_a_short_one_none(frontend):
    text = "昨日は朝から雨が降っていたので私たちは予定を変えて駅前の映画館へ行くことにしました"
    reading = frontend.read(text, accent=True)
    before = [phrase for phrase in reading.accent_phrases if phrase.pause]
    assert "".join(mora.kana for mora in before[0].moras).endswith("ノデ")
    assert reading.kana == frontend.kana(text)
    assert "、" not in reading.kana
    assert not any(phrase.pause for phrase in phrases(frontend, "駅前の映画館へ行きました"))


@pytest.mark.parametrize(
    ("inside", "pauses"),
    [
        ('猫<break time="500ms"/>犬', [("、", 500), ("", 0)]),
        ('猫、<break time="1.5s"/>犬', [("、", 1500), ("", 0)]),
        ('猫<break time="2s"/>。犬', [("。", 2000), ("", 0)]),
        ('猫。」 <break time="1s"/><break time="250ms"/>犬', [("。", 1250), ("", 0)]),
        ('猫<break strength="strong"/>犬', [("。", 0), ("", 0)]),
        ('猫<break time="99999999999s"/>', [("、", 3_600_000)]),
        ('<break time="1s"/>猫', [("", 0)]),
    ],
)
def test_the_length_of_a_break_reaches_the_caller(frontend, inside, pauses):
    found = phrases(frontend, f"<speak>{inside}</speak>", markup="ssml")
    assert [(phrase.pause, phrase.pause_ms) for phrase in found] == pauses
