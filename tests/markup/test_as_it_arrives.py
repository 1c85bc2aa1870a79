import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.markup.cases import CASES, unpaused
from tests.markup.hostile import EVERYTHING_OFF, MARKUPS, PARTS
from tests.pipeline.test_properties import check
from tts_frontend import FrontendError
from tts_frontend.streaming import SentenceSplitter

CUT_INTO_SENTENCES = [case for case in CASES if case[1].get("markup", "ruby") == "ruby"]


@pytest.mark.parametrize(("text", "options", "kana"), CASES, ids=range(len(CASES)))
def test_case(frontend, text, options, kana):
    assert unpaused(frontend.kana(text, **options)) == kana
    check(frontend, text, **options)


@pytest.mark.parametrize(
    ("text", "options", "kana"), CUT_INTO_SENTENCES, ids=range(len(CUT_INTO_SENTENCES))
)
def test_case_through_the_splitter(frontend, text, options, kana):
    splitter = SentenceSplitter()
    sentences = [one for char in text for one in splitter.feed(char)] + splitter.flush()
    assert unpaused("".join(frontend.kana(one.text, **options) for one in sentences)) == kana


@settings(max_examples=400)
@given(
    st.lists(st.sampled_from(PARTS), max_size=10).map("".join),
    st.sampled_from(MARKUPS),
    st.sampled_from([{}, EVERYTHING_OFF]),
)
def test_any_text(frontend, text, markup, options):
    try:
        check(frontend, text, markup=markup, **options)
    except FrontendError as error:
        assert markup == "ruby"
        assert str(error).startswith("bad ruby at line ")


@pytest.mark.parametrize("markup", MARKUPS)
@pytest.mark.parametrize("opener", ["<div>", "<a ", "<ruby><rt>", "雨<think>", "[", "（ば", "｜"])
def test_thousands_of_openers(frontend, markup, opener):
    check(frontend, opener * 1500 + "雨", markup=markup, **EVERYTHING_OFF)


@pytest.mark.parametrize(
    ("text", "kana"),
    [
        (
            "東《あずま》は来た。東は東京の東へ行く。東側の東さん。",
            "アズマワキタ。アズマワトーキョーノヒガシエイク。ヒガシガワノアズマサン。",
        ),
        ("東は晴れ。東《あずま》は来た。", "ヒガシワハレ。アズマワキタ。"),
        ("長谷部健《はせべたけし》だ。健は走る。", "ハセベタケシダ。タケシワハシル。"),
        ("蒼月《あおつき》の剣。蒼月が光る。", "アオツキノケン。アオツキガヒカル。"),
        ("人気《ひとけ》がない。人気がある。", "ヒトケガナイ。ニンキガアル。"),
        ("強敵《とも》は来た。強敵は多い。", "トモワキタ。キョーテキワオーイ。"),
        ("母《かあ》さんと母は", "カーサントハハワ"),
    ],
    ids=range(7),
)
def test_only_a_name_keeps_its_ruby(frontend, text, kana):
    assert frontend.kana(text, markup="ruby") == kana


def test_a_kanji_that_cannot_be_restored_is_flagged_unless_it_has_a_ruby(frontend):
    note = "※［＃「木＋世」、12-3］"
    tokens = frontend.read(f"{note}と{note}《は》", markup="ruby").tokens
    assert [(one.text, one.kana) for one in tokens if one.source == "unknown"] == [(note, "")]
    assert tokens[-2].kana == "ハ"


def test_four_eights_offer_applause(frontend):
    best, *others = frontend.read("8888").candidates
    assert best.kana.startswith("ハッセン")
    assert others[0].kana == "パチパチパチ"
    assert all("パチ" not in one.kana for one in frontend.read("8888円", 8).candidates)


def test_a_ruby_on_a_stem_keeps_the_words_accent(frontend):
    def prosody(text):
        return frontend.read(text, markup="ruby", formats=["prosody"]).formats["prosody"]

    assert prosody("犬から逃《に》げられる") == prosody("犬から逃げられる")


def test_paragraphs_of_a_page_end_sentences(frontend):
    page = "<h1>題</h1>\n<p>雨です。[1]</p><ul><li>赤<li>青</ul><p>雨が\n降る</p>"
    assert frontend.kana(page, markup="html") == "ダイ。アメデス。アカ、アオ。アメガフル"


def test_a_fixed_reading_leaves_the_expansion_before_it_whole(frontend):
    assert frontend.kana('㍻<sub alias="ア">雨</sub>', markup="ssml") == "ヘーセーア"
