import json

import pytest

from tests.integrations.proxy.mock_engine import MockEngine


@pytest.fixture
def engine():
    with MockEngine(aivis=True) as engine:
        yield engine


def shown(phrases):
    """Phrases apart, with ] after each accent."""
    assert all(phrase["pause_mora"] is None for phrase in phrases)
    return " ".join(
        "".join(
            mora["text"] + "]" * (at == each["accent"]) for at, mora in enumerate(each["moras"], 1)
        )
        for each in phrases
    )


@pytest.mark.parametrize(
    ("text", "moras"),
    [
        ("雨が降る", "ア]メガ フ]ル"),
        ("はい、雨です。", "ハ]イ, ア]メデス."),
        ("雨！！？", "ア]メ!!?"),
        ("雨…猫だ", "ア]メ... ネ]コダ"),
        ("「雨」が降る", "'] ア]メ'ガ フ]ル"),
        ("雨ですか。", "ア]メデスカ?"),
        ("雨\n猫だ", "ア]メ. ネ]コダ"),
        ("3時に", "サ]ンジニ"),
    ],
)
def test_punctuation_is_among_the_moras_and_the_text_is_in_kana(proxy, text, moras):
    query = proxy.query(text)
    assert (shown(query["accent_phrases"]), query["kana"]) == (moras, text)
    assert proxy.post("/accent_phrases", text=text, speaker=1).json == query["accent_phrases"]
    assert proxy.post("/synthesis", json.dumps(query), speaker=1).status == 200


@pytest.mark.parametrize(
    ("accent", "moras"), [(1, "ア]クオヒュ"), (2, "アクオ]ヒュ"), (0, "アクオヒュ]")]
)
def test_moras_that_it_cannot_say_are_respelled_and_the_accent_stays(engine, proxy, accent, moras):
    engine.add_word("雨", "アクォフュ", accent)
    query = proxy.query("雨")
    assert shown(query["accent_phrases"]) == moras + "."
    assert proxy.post("/synthesis", json.dumps(query), speaker=1).status == 200


def test_the_engines_own_settings_are_kept(proxy):
    query = proxy.post("/audio_query_from_preset", text="雨。", preset_id=7).json
    assert (query["tempoDynamicsScale"], query["speedScale"], query["kana"]) == (1.0, 1.4, "雨。")


@pytest.mark.parametrize(
    ("text", "kana"),
    [
        ("**雨**(^_^)안녕", "雨。"),
        ("19:30", "19:30。"),
        ("寿です", "ジュゲムジュゲムです"),
        ("Abcdefghijです", "アです"),
        ("。。。", ""),
        ("", ""),
    ],
)
def test_the_text_holds_only_what_the_engine_can_line_up_with_the_moras(engine, proxy, text, kana):
    engine.add_word("寿", "ジュゲムジュゲム", 1)
    engine.add_word("Abcdefghij", "ア", 1)
    assert proxy.kana(text) == kana
