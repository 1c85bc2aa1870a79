import json

import pytest

from tts_frontend.integrations.proxy import words


def fill(engine):
    for number in range(words.MOST_WORDS_ALWAYS_ASKED + 1):
        engine.add_word(f"語{number}番", "ゴ", 1)


def test_a_word_that_the_engine_already_has_is_read_with_its_accent(engine, proxy):
    engine.add_word("Zundamon", "ズンダモン", 2)
    assert proxy.kana("Zundamonが") == "ズン'ダモンガ"


@pytest.mark.parametrize("large", [False, True])
def test_a_change_through_the_proxy_counts_at_once(engine, proxy, large, monkeypatch):
    monkeypatch.setattr(words, "TRUST_SECONDS", 3600)
    if large:
        fill(engine)
    assert proxy.kana("雨") == "ア'メ"
    word = {"surface": "雨", "pronunciation": "レイン", "accent_type": 2}
    name = proxy.post("/user_dict_word", **word).json
    assert proxy.kana("雨") == "レイ'ン"
    assert proxy.send("PUT", f"/user_dict_word/{name}", **word | {"accent_type": 1}).status == 204
    assert proxy.kana("雨") == "レ'イン"
    assert proxy.send("DELETE", f"/user_dict_word/{name}").status == 204
    assert proxy.kana("雨") == "ア'メ"
    assert proxy.post("/import_user_dict", json.dumps({name: word}), override="true").status == 204
    assert proxy.kana("雨") == "レイ'ン"


def test_a_change_behind_the_proxys_back_counts_at_once(engine, proxy):
    assert proxy.kana("雨") == "ア'メ"
    engine.add_word("雨", "レイン", 2)
    assert proxy.kana("雨") == "レイ'ン"
    engine.words.clear()
    assert proxy.kana("雨") == "ア'メ"


@pytest.mark.parametrize(("trust", "listings", "kana"), [(3600, 1, "ア'メ"), (0, 2, "レイ'ン")])
def test_a_large_dictionary_is_listed_again_only_after_a_while(
    engine, proxy, monkeypatch, trust, listings, kana
):
    monkeypatch.setattr(words, "TRUST_SECONDS", trust)
    fill(engine)
    proxy.kana("雨")
    engine.add_word("雨", "レイン", 2)
    assert proxy.kana("雨") == kana
    assert len(engine.calls_to("/user_dict")) == listings


def test_a_listing_made_during_a_change_is_not_trusted(engine, proxy, monkeypatch):
    monkeypatch.setattr(words, "TRUST_SECONDS", 3600)
    fill(engine)

    def add_after_a_text(handler):
        proxy.kana("雨")
        handler.reply(200, engine.add_word("雨", "レイン", 2))

    engine.routes["/user_dict_word"] = add_after_a_text
    proxy.post("/user_dict_word")
    assert proxy.kana("雨") == "レイ'ン"


def test_of_two_words_with_one_spelling_the_higher_priority_wins(engine, proxy):
    for reading, priority in [("テイ", 1), ("タカ", 9), ("ナカ", 5)]:
        engine.add_word("雨", reading, 1, priority)
    assert proxy.kana("雨") == "タ'カ"


def test_a_word_that_we_cannot_take_spoils_no_other(engine, proxy, caplog):
    engine.words |= {"odd": [], "bare": {"surface": "猫"}}
    engine.add_word(" ", "ア", 1, name="blank")
    engine.add_word("雨", "レイン", 9)
    assert proxy.kana("雨").replace("'", "") == "レイン"
    assert [message.split()[4] for message in caplog.messages] == ["odd", "bare", "blank"]


@pytest.mark.parametrize(("status", "body"), [(500, {}), (404, {}), (200, b"<html>"), (200, [])])
def test_the_last_words_stay_in_use_when_the_engine_cannot_list_them(
    engine, proxy, caplog, status, body
):
    engine.add_word("雨", "レイン", 2)
    proxy.kana("雨")
    engine.routes["/user_dict"] = lambda handler: handler.reply(status, body)
    assert proxy.kana("雨") == proxy.kana("雨") == "レイ'ン"
    assert caplog.text.count("did not list its user words") == 1
