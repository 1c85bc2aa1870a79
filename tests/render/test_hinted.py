from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.markup.hostile import EVERYTHING_OFF, PARTS
from tests.pipeline.test_properties import TEXTS
from tts_frontend import UserWord


def formats(frontend, text, **options):
    return frontend.read(text, formats=["hinted", "ssml"], **options).formats


@pytest.mark.parametrize(
    ("text", "hinted"),
    [
        ("19:30に東京で会議です。", "ジュークジサンジュップンに東京で会議です。"),
        ("猫が一匹、庭で寝ている😊", "猫が一匹、庭で寝ている😊"),
        ("GitHubでA&Bを見る", "ギットハブでエーアンドビーを見る"),
        ("枚方に住む", "ヒラカタに住む"),
        ("あの方は親切だ", "あのカタは親切だ"),
        ("<think>考える</think>**雨**です[1]。\n薔薇（ばら）&amp;", "**雨**です。\nバラアンド"),
        ("1位です", "イチいです"),
    ],
    ids=range(7),
)
def test_only_hard_words_become_kana(frontend, text, hinted):
    assert formats(frontend, text)["hinted"] == hinted


def test_user_words_are_hard_and_silent_ones_go(frontend):
    words = [UserWord("猫", "タマ"), UserWord("草", "", silent=True)]
    assert formats(frontend, "猫だ草", words=words) == {
        "hinted": "タマだ",
        "ssml": '<speak><sub alias="タマ">猫</sub>だ</speak>',
    }


def test_ssml_keeps_the_text_as_text(frontend):
    text = '雨 < 雪 & "3" ]]> <名前>'
    root = ElementTree.fromstring(formats(frontend, text)["ssml"])
    assert "".join(root.itertext()) == text
    assert {element.tag for element in root.iter()} == {"speak", "sub"}


def test_pauses_survive_in_ssml(frontend):
    assert formats(frontend, "雨\n雪")["ssml"] == "<speak>雨\n<break/>雪</speak>"
    again = formats(frontend, '雨<break time="2s"/>雪', markup="ssml")["ssml"]
    assert frontend.read(again, markup="ssml", accent=True).accent_phrases[0].pause_ms == 2000


@settings(max_examples=400)
@given(
    TEXTS | st.lists(st.sampled_from(PARTS), max_size=8).map("".join),
    st.sampled_from([{}, EVERYTHING_OFF, {"markup": "html"}, {"urls": "skip", "rules": "csj"}]),
)
def test_reading_either_again_gives_the_same_kana(frontend, text, options):
    kana, written = frontend.kana(text, **options), formats(frontend, text, **options)
    assert frontend.kana(written["hinted"]) == kana
    assert frontend.kana(written["ssml"], markup="ssml") == kana


def test_a_list_of_short_lines_keeps_its_pauses(frontend):
    text = "Sato\nTakahashi\nIto\nWatanabe\nYamamoto\nNakamura\nKobayashi\nKato\n" * 15
    assert frontend.kana(formats(frontend, text)["hinted"]) == frontend.kana(text)
