import json
import re
from xml.etree import ElementTree

import pytest

from tests.web.browser.narrator import expect
from tests.web.site import Site
from tts_frontend import UserWord
from tts_frontend.choices import FORMAT_NAMES

pytestmark = pytest.mark.browser

SCRIPT = "<script>window.ran=1</script>"
IMAGE = "<img src=x onerror=window.ran=1>"


def test_markup_in_a_text_or_a_word_stays_text(narrator, dictionary):
    page = narrator.page
    dictionary.put([UserWord(IMAGE, "エ"), UserWord(SCRIPT, "タグ")])
    narrator.write(f"<b>雨</b>{IMAGE}\n{SCRIPT}")
    shown = "".join(page.locator("#reading :is(.base, .unspoken)").all_text_contents())
    assert shown == f"<b>雨</b>{IMAGE}{SCRIPT}"
    narrator.correct(SCRIPT, "ふだ", "Change this place")
    narrator.sees(SCRIPT, "フダ")
    expect(page.locator("#spelling")).to_have_text(SCRIPT)
    page.reload()
    expect(page.locator("#corrections .spelling")).to_have_text(SCRIPT)
    narrator.click("User dictionary")
    expect(page.locator("#stored .spelling")).to_have_text([IMAGE, SCRIPT])
    assert page.evaluate("window.ran") is None
    assert page.locator("body script, body b, main img, dialog img").count() == 0


def test_nothing_is_read_while_an_input_method_composes(narrator):
    page = narrator.page
    narrator.write("猫と")
    page.clock.install()
    keyboard = page.context.new_cdp_session(page)
    keyboard.send(
        "Input.imeSetComposition", {"text": "あめ", "selectionStart": 2, "selectionEnd": 2}
    )
    expect(page.locator("#text")).to_have_value("猫とあめ")
    page.clock.run_for(5000)
    keyboard.send("Input.insertText", {"text": "雨"})
    narrator.sees("雨", "アメ")
    assert narrator.asked == ["猫と", "猫と雨"]


@pytest.mark.parametrize("line_end", ["\n", ""])
def test_an_edit_of_a_long_text_rereads_little_of_it(narrator, frontend, line_end):
    sentences = [
        f"{number}番目の駅では、雨が静かに降っていました。" for number in range(1000, 1450)
    ]
    text = line_end.join(sentences)
    assert len(text) > 10_000
    narrator.write(text)
    expect(narrator.page.locator(".sentence")).to_have_count(len(sentences))
    narrator.asked.clear()
    narrator.page.keyboard.insert_text("猫")
    narrator.sees("猫", "ネコ")
    assert len(narrator.asked) == 1 and len(narrator.asked[0]) <= 600
    assert narrator.copy("kana") == "\n".join(map(frontend.kana, f"{text}猫".split("\n")))


def test_ssml_is_copied_as_one_document_with_a_correction_in_its_place(narrator):
    narrator.write("橋と橋\nA&B<C")
    narrator.correct("橋", "きょう", "Change this place", nth=1)
    narrator.sees("橋", "ハシ", "キョー")
    first, second = ElementTree.fromstring(narrator.copy("ssml"))
    assert ("".join(first.itertext()), "".join(second.itertext())) == ("橋と橋", "A&B<C")
    assert (first.text, first[0].get("alias")) == ("橋と", "キョー")


@pytest.mark.parametrize(
    ("locale", "language", "copy"), [("ja-JP", "ja", "コピー"), ("fr", "en", "Copy")]
)
def test_the_language_is_the_browsers(visit, locale, language, copy):
    page = visit(locale=locale).page
    expect(page.locator("#copy")).to_have_text(copy)
    expect(page.locator("html")).to_have_attribute("lang", language)
    untranslated = "nodes => nodes.filter(node => node.textContent === node.dataset.text).length"
    assert page.locator("[data-text]").evaluate_all(untranslated) == 0


def test_at_a_phones_width_nothing_overflows_and_the_word_stays_in_sight(visit):
    narrator = visit(viewport={"width": 320, "height": 640}, has_touch=True, is_mobile=True)
    page = narrator.page
    narrator.write(
        f"https://example.com/{'abcdefgh' * 20}\n{'9' * 40}円\n" + "雨が降る。" * 60 + "鰰鱪"
    )
    narrator.click("Previous")
    expect(page.locator("#spelling")).to_have_text("鰰鱪")
    expect(page.locator("#save")).to_be_in_viewport()
    expect(narrator.words("鰰鱪")).to_be_in_viewport(ratio=1)
    word = narrator.words("鰰鱪").bounding_box()
    assert word["y"] + word["height"] <= page.locator("#editor").bounding_box()["y"]
    assert page.evaluate("document.documentElement.scrollWidth") == 320


def test_a_line_with_bad_ruby_is_named_and_the_others_are_read(narrator):
    narrator.page.check("#ruby")
    narrator.write("｜雨《》\n猫《にゃん》")
    narrator.sees("猫", "ニャン")
    expect(narrator.page.locator("#reading .mistake")).to_contain_text("bad ruby")


def test_what_the_daemon_lacks_is_explained(visit):
    with Site(prelude="import sys; sys.modules['pyopenjtalk'] = None") as site:
        narrator = visit(site)
        narrator.write("雨")
        narrator.click("Play the sentence")
        expect(narrator.page.locator("#notice")).to_contain_text("tts-frontend[synthesis]")
        narrator.correct("雨", "う", "Save to dictionary")
        expect(narrator.page.locator("#mistake")).to_contain_text("--user-dict")
    narrator.page.fill("#text", "雨と猫")
    expect(narrator.page.locator("#trouble")).to_contain_text(re.compile("does not answer"))


NOVEL = """雨の宿
-------------------------------------------------------
【テキスト中に現れる記号について】

《》：ルビ
-------------------------------------------------------
東《あずま》は笑った。
東さんが来た。"""


def test_a_pasted_novel_is_read_as_one_document(narrator):
    narrator.page.focus("#text")
    narrator.page.evaluate("text => navigator.clipboard.writeText(text)", NOVEL)
    narrator.press("Control+V")
    expect(narrator.page.locator("#ruby")).to_be_checked()
    narrator.sees("東", "アズマ", "アズマ")
    assert narrator.copy("kana").split() == [
        "アメノヤド",
        "アズマワワラッタ。",
        "アズマサンガキタ。",
    ]
    narrator.words("東").last.click()
    expect(narrator.page.locator("#about")).to_contain_text("From the text's ruby")
    narrator.correct("東", "ひがし", "Change this place", nth=1)
    narrator.sees("東", "アズマ", "ヒガシ")


def test_every_format_is_copied_and_the_choice_is_remembered(narrator, frontend):
    text = "Satoさんは19:30に着く"
    narrator.write(text)
    expected = frontend.read(text, formats=FORMAT_NAMES).formats
    assert {name: narrator.copy(name) for name in FORMAT_NAMES} == expected
    assert json.loads(narrator.copy("json"))["text"] == text
    assert "19:30" in narrator.copy("table")
    narrator.page.reload()
    expect(narrator.page.locator("#format")).to_have_value("table")
