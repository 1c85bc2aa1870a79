import pytest

from tests.daemon import wait_until
from tests.web.browser.narrator import expect
from tests.web.site import Site
from tts_frontend import UserWord

pytestmark = pytest.mark.browser

HERE, EVERYWHERE, SAVE = "Change this place", "All in this text", "Save to dictionary"


def test_a_reading_and_an_accent_are_saved_survive_a_reload_and_are_heard(narrator, dictionary):
    page = narrator.page
    narrator.write("日本橋へ行く。")
    narrator.words("日本橋").click()
    page.fill("#typed", "にっぽんばし")
    page.get_by_label("Falls after ポ").click()
    narrator.click(SAVE)
    narrator.sees("日本橋", "ニッポンバシ")
    assert dictionary.words() == [UserWord("日本橋", "ニッポンバシ", 3)]

    page.reload()
    narrator.sees("日本橋", "ニッポンバシ")
    expect(narrator.words("日本橋").locator(".mora.F")).to_have_text("ポ")
    with page.expect_response("**/page/speak") as reply:
        narrator.click("Play the sentence")
    assert reply.value.headers["content-type"] == "audio/wav"
    wait_until(lambda: page.evaluate("document.querySelector('audio').currentTime"), "the sound")
    assert page.evaluate("document.querySelector('audio').duration") > 1


def test_one_place_is_corrected_alone_and_stays_so_through_edits(narrator, dictionary):
    narrator.write("𩸽と橋と橋と橋\n橋と橋")
    narrator.correct("橋", "きょう", HERE, nth=1)
    readings = ["ハシ", "キョー", "ハシ", "ハシ", "ハシ"]
    narrator.sees("橋", *readings)
    narrator.page.reload()
    narrator.sees("橋", *readings)

    narrator.page.focus("#text")
    narrator.press("Control+Home")
    narrator.page.keyboard.insert_text("橋と")
    narrator.sees("橋", "ハシ", *readings)
    narrator.press("Control+A", "Delete")
    narrator.sees("橋")
    narrator.write("新しい稿\n橋と𩸽と橋と橋と橋\n橋")
    narrator.sees("橋", "ハシ", *readings[:4])

    narrator.words("橋").nth(2).click()
    narrator.click("Undo")
    narrator.sees("橋", *["ハシ"] * 5)
    assert dictionary.words() == []


def test_a_word_for_this_text_changes_every_place_and_what_is_copied(narrator, dictionary):
    narrator.write("橋が見える。\n\n橋と雨")
    narrator.words("橋").first.click()
    narrator.page.get_by_label("Falls after ハ").click()
    narrator.click(EVERYWHERE)
    expect(narrator.words("橋").locator(".mora.F")).to_have_text(["ハ", "ハ"])
    narrator.correct("雨", "う", HERE)
    narrator.sees("雨", "ウ")
    assert narrator.copy("kana") == "ハシガミエル。\n\nハシトウ"
    assert narrator.copy("voicevox").startswith("ハ'シガ/")
    narrator.click("Close")
    narrator.click("Delete 橋")
    expect(narrator.words("橋").locator(".mora.F")).to_have_text(["シ", "シ"])
    assert dictionary.words() == []


def test_a_word_that_would_not_fire_where_it_was_chosen_is_corrected_there_too(narrator):
    narrator.page.check("#ruby")
    narrator.write("橋《はし》と橋")
    narrator.correct("橋", "きょう", SAVE)
    narrator.sees("橋", "キョー", "キョー")


def test_words_are_joined_and_silenced(narrator, dictionary):
    narrator.write("青い空と雨")
    narrator.words("青い").click()
    narrator.press("Shift+ArrowRight")
    narrator.page.fill("#typed", "ぶるーすかい")
    narrator.click(SAVE)
    narrator.sees("青い空", "ブルースカイ")
    narrator.words("雨").click()
    narrator.page.check("#silent")
    narrator.click(SAVE)
    narrator.sees("雨", "")
    assert dictionary.words() == [
        UserWord("雨", "", silent=True),
        UserWord("青い空", "ブルースカイ"),
    ]


def test_the_keyboard_alone_goes_through_the_doubts(narrator):
    page = narrator.page
    narrator.write("魑鱪と猫\n한글と鰰鱪")
    expect(page.locator("#summary")).to_have_text("3 to check")
    narrator.press("F8")
    expect(page.locator("#spelling")).to_have_text("魑鱪")
    expect(page.locator(".candidate .percent").first).to_contain_text("%")
    second = page.locator(".candidate .kana").nth(1).text_content()
    narrator.press("2", "Enter", "n")
    narrator.sees("魑鱪", second)
    expect(page.locator("#spelling")).to_have_text("한글")
    expect(page.locator("#keep-here")).to_have_text("Leave it unspoken")
    narrator.press("r")
    page.keyboard.insert_text("はんぐる")
    narrator.press("Enter")
    narrator.sees("한글", "ハングル")
    expect(narrator.words("한글")).to_be_focused()
    narrator.press("n", "Enter")
    expect(page.locator("#summary")).to_have_text("Nothing to check")
    narrator.press("ArrowLeft", "ArrowLeft", "ArrowLeft", "a", "Enter")
    expect(narrator.words("猫").locator(".mora.F")).to_have_text("コ")
    narrator.press("Escape")
    expect(page.locator("#editor")).to_be_hidden()


def test_a_reading_that_is_not_kana_is_refused(narrator, dictionary):
    narrator.write("雨")
    narrator.correct("雨", "rain", SAVE)
    expect(narrator.page.locator("#mistake")).to_contain_text("hiragana or katakana")
    assert dictionary.words() == []


def test_the_dictionary_is_listed_searched_and_deleted_from(narrator, dictionary):
    words = [UserWord(f"word{number:03}", "ワード") for number in range(120)]
    dictionary.put([*words, UserWord("猫", "ニャン", 1)])
    narrator.write("猫")
    narrator.click("User dictionary")
    rows = narrator.page.locator("#stored li")
    expect(rows).to_have_count(100)
    narrator.click("Show more")
    expect(rows).to_have_count(121)
    narrator.page.fill("#search", "にゃ")
    expect(rows).to_have_text(["猫ニャ＼ン"])
    narrator.click("Delete 猫")
    narrator.sees("猫", "ネコ")
    assert dictionary.words() == words
    narrator.click("Undo")
    narrator.sees("猫", "ニャン")
    assert dictionary.words("猫") == [UserWord("猫", "ニャン", 1)]


def test_the_page_asks_for_the_token_until_it_is_right(visit, tmp_path):
    with Site("--user-dict", tmp_path / "db", env={"TTS_FRONTEND_WRITE_TOKEN": "sesame"}) as site:
        narrator = visit(site)
        narrator.write("猫")
        narrator.correct("猫", "にゃん", SAVE)
        for token, reason in [("wrong", "needs the daemon's token"), ("sesame", "refused")]:
            expect(narrator.page.locator("#token-dialog")).to_contain_text(reason)
            narrator.page.fill("#token", token)
            narrator.press("Enter")
        narrator.sees("猫", "ニャン")
        assert site.client.kana("猫") == "ニャン"


def test_a_word_that_is_saved_as_it_stands_keeps_its_pitch(narrator):
    narrator.write("私にも抱かせて")
    moras = narrator.words("私").locator(".mora")
    pitch = moras.evaluate_all("moras => moras.map(mora => mora.className)")
    narrator.words("私").click()
    narrator.click(SAVE)
    expect(narrator.words("私").locator(".base")).to_have_class("base corrected")
    expect(moras).to_have_class(pitch)
