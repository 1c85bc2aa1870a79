from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend import FrontendError, UserWord
from tts_frontend.kana import is_reading
from tts_frontend.markup import DEEPEST_NESTING

BRIDGE = '<sub alias="にっぽんばし">日本橋</sub>'


@pytest.mark.parametrize(
    ("body", "kana"),
    [
        (f"{BRIDGE}へ行く", "ニッポンバシエイク"),
        ('<sub alias="世界保健機関">WHO</sub>は', "セカイホケンキカンワ"),
        ('<sub alias="こんにちは">hi</sub>', "コンニチワ"),
        ('<sub alias="は">葉</sub>', "ハ"),
        ('雨<sub alias="">（注）</sub>だ', "アメダ"),
        ('<sub alias="アメ"/>と<sub alias="ユキ"> </sub>', "アメトユキ"),
        ('<phoneme alphabet="x-amazon-yomigana" ph="とうきょう">TKY</phoneme>', "トーキョー"),
        ('<phoneme type="ruby" ph="ｶﾗ">辛</phoneme>い', "カライ"),
        ('<phoneme alphabet="yomigana" ph="^あ!め^ふり">雨降</phoneme>', "アメフリ"),
        ('<say-as interpret-as="characters">NASA 7</say-as>', "エヌエーエスエーナナ"),
        ('<say-as interpret-as="cardinal">１２３</say-as>', "ヒャクニジューサン"),
        ('<say-as interpret-as="number_digit">13</say-as>', "イチサン"),
        ('<say-as interpret-as="date" format="md">4/1</say-as>', "シガツツイタチ"),
        ('<say-as interpret-as="cardinal">猫</say-as>', "ネコ"),
        ('<say-as interpret-as="address">猫</say-as>', "ネコ"),
        ('<say-as interpret-as="expletive">猫</say-as>', "ピー"),
        ('雨<break time="500ms"/>雪<break strength="x-strong"/>', "アメ、ユキ。"),
        ('雨<break time="0s"/>と<break strength="none"/>雪', "アメトユキ"),
        ("雨。<break/>雪<break/><break/>。", "アメ。ユキ。"),
        ("<p><s>雨</s><s>雪？</s></p><p>風</p>", "アメ。ユキ？カゼ"),
        ("\r\n  <s>\n雨が\n    降る\n</s>\n", "アメガフル"),
        ('<prosody rate="slow">雨</prosody><mark name="a"/><amazon:x>だ</amazon:x>', "アメダ"),
        ('<audio src="a.wav"><desc>音<b/></desc>雨</audio><!-- 雪 -->', "アメ"),
        ("&#x96E8;<![CDATA[だ]]>", "アメダ"),
        ("", ""),
    ],
)
@pytest.mark.parametrize(
    "document",
    [
        "{}",
        "<speak>{}</speak>",
        '\n<?xml version="1.0" encoding="Shift_JIS"?>\n'
        '<speak xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="ja-JP">{}</speak>\n',
    ],
    ids=["fragment", "speak", "declared"],
)
def test_ssml_is_read(frontend, document, body, kana):
    text = document.format(body)
    reading = frontend.read(text, markup="ssml")
    assert reading.kana == frontend.kana(text, markup="ssml") == kana
    assert "".join(token.text for token in reading.tokens) == text


def test_offsets_are_the_callers(frontend):
    text = f"<speak>😀\r\n&#x96E8;の{BRIDGE}<break/>ｶﾞﾑ</speak>"
    said = {t.kana: text[t.start : t.end] for t in frontend.read(text, markup="ssml").tokens}
    expected = {"アメ": "&#x96E8;", "ニッポンバシ": "日本橋", "、": "<break/>", "ガム": "ｶﾞﾑ"}
    assert expected.items() <= said.items()


@pytest.mark.parametrize(
    ("alphabet", "ph", "nucleus"),
    [
        ("x-amazon-pron-kana", "ハ'シ", 1),
        ("x-amazon-pron-kana", "ハシ", 0),
        ("yomigana", "^はし!", 2),
    ],
)
def test_a_phoneme_carries_its_accent(frontend, alphabet, ph, nucleus):
    text = f'<phoneme alphabet="{alphabet}" ph="{ph}">橋</phoneme>が'
    [phrase] = frontend.read(text, markup="ssml", accent=True).accent_phrases
    assert phrase.nucleus == nucleus


def test_markup_beats_a_user_word_which_still_applies_outside_it(frontend):
    words = [UserWord("日本橋", "ハシ")]
    assert frontend.kana(f"{BRIDGE}と日本橋", markup="ssml", words=words) == "ニッポンバシトハシ"


def test_markup_is_opt_in(frontend):
    assert frontend.kana('<sub alias="ねこ">犬</sub>') == "イヌ"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("<speak>雨\n雪<s>風</speak>", r"line 2, column 8 \(offset 16\): expected </s>"),
        ("<speak>雨", r"offset 8\): expected </speak>"),
        ("<s>雨", r"offset 4\): expected </s>"),
        ("雨 & 雪", "column 4.*&amp;"),
        ("雨&rain;", "column 2.*undefined entity"),
        ("雨\0", "column 2"),
        ("雨\ud800", "column 2.*surrogate"),
        ("<speak/>雨", "column 9"),
        ("雨<sub>雪</sub>", "column 2.*needs the attribute alias"),
        pytest.param(f'<sub alias="{"雨" * 1001}"/>', "longer than 1000", id="long alias"),
        ("雨<sbu/>", "column 2.*<sbu> is not an SSML element"),
        ('<sub alias="ア">雨<break/></sub>', "column 17.*only text"),
        ('<phoneme alphabet="ipa" ph="aʘe">雨</phoneme>', "holds 'ʘ'"),
        ('<phoneme alphabet="ups" ph="A M E">雨</phoneme>', "alphabet must be.*'ups'"),
        ('<phoneme ph="strength">雨</phoneme>', "no romaji"),
        ('<phoneme ph="雨め">雨</phoneme>', "must be kana"),
        ('<phoneme ph="\'アメ">雨</phoneme>', "must follow a mora"),
        ('<break time="soon"/>', "time must be"),
        ('<break strength="loud"/>', "strength must be"),
        ('<!DOCTYPE speak [<!ENTITY a "雨">]><speak>&a;</speak>', "column 1 .*DOCTYPE"),
        ('<?xml version="1.0"?><!DOCTYPE speak SYSTEM "a.dtd"><speak/>', "column 22 .*DOCTYPE"),
    ],
    ids=ascii,
)
def test_malformed_ssml_is_refused_with_its_position(frontend, text, message):
    with pytest.raises(FrontendError, match=message):
        frontend.kana(text, markup="ssml")


def test_the_depth_limit(frontend):
    def nested(depth):
        return f"<speak>{'<voice>' * (depth - 1)}雨{'</voice>' * (depth - 1)}</speak>"

    assert frontend.kana(nested(DEEPEST_NESTING), markup="ssml") == "アメ"
    with pytest.raises(FrontendError, match=f"more than {DEEPEST_NESTING} deep"):
        frontend.kana(nested(DEEPEST_NESTING + 1), markup="ssml")


def test_a_document_longer_than_a_passage(frontend):
    assert frontend.kana(f"{BRIDGE}だ。" * 900, markup="ssml") == "ニッポンバシダ。" * 900


def test_ssml_through_the_command(cli):
    result = cli("read", "--markup", "ssml", input=f"{BRIDGE}\n\n<s>雨\n")
    assert (result.returncode, result.stdout) == (2, "ニッポンバシ\n\n")
    assert "expected </s>" in result.stderr


_TEXT = st.text([*"雨はa1 \r\n。&<>ｶﾞ㍻😀\u200b"], max_size=4).map(escape)
_LEAVES = (
    _TEXT
    | st.sampled_from(["<break/>", "<!--雨-->", "<![CDATA[&\r\n<]]>", "&#13;", "<?a b?>"])
    | _TEXT.map('<sub alias="ア>">{}</sub>'.format)
    | _TEXT.map('<say-as interpret-as="characters">{}</say-as>'.format)
)


def _elements(inner):
    content = st.lists(inner, max_size=4).map("".join)
    return st.builds("<{0}>{1}</{0} >".format, st.sampled_from(["s", "p", "voice"]), content)


_DOCUMENTS = st.lists(st.recursive(_LEAVES, _elements, max_leaves=6), max_size=4).map("".join)


def assert_tiles(reading, text):
    assert [token.start for token in reading.tokens] == [0, *(t.end for t in reading.tokens)][:-1]
    assert "".join(token.text for token in reading.tokens) == text
    assert is_reading(reading.kana)


@given(_DOCUMENTS)
def test_tokens_tile_any_document(frontend, text):
    assert_tiles(frontend.read(text, markup="ssml"), text)


@given(_DOCUMENTS, st.integers(0, 60), st.text([*"<>/&;\"'s雨\0"], max_size=3), st.integers(0, 5))
def test_a_mangled_document_is_read_or_refused_with_a_position(frontend, text, at, patch, cut):
    text = text[:at] + patch + text[at + cut :]
    try:
        assert_tiles(frontend.read(text, markup="ssml"), text)
    except FrontendError as error:
        assert str(error).startswith("bad SSML at line ")


@pytest.mark.parametrize(
    ("before", "kind", "number", "after", "kana"),
    [
        ("", "cardinal", "1", "人", "ヒトリ"),
        ("", "cardinal", "３", "本の木", "サンボンノキ"),
        ("", "cardinal", "10", " 分", "ジュップン"),
        ("", "cardinal", "二", "人", "フタリ"),
        ("", "cardinal", "-1", "点", "マイナスイッテン"),
        ("4月", "cardinal", "1", "日", "シガツツイタチ"),
        ("第", "ordinal", "1", "回", "ダイイッカイ"),
        ("", "cardinal", "1", "と", "イチト"),
        ("", "digits", "12", "本", "イチニホン"),
        ("", 'duration" format="h:m', "5:30", "", "ゴジカンサンジュップン"),
        ("", "duration", "3:10", "", "サンプンジュービョー"),
        ("", "duration", "PT1H5M", "", "イチジカンゴフン"),
    ],
)
def test_say_as_among_its_neighbours(frontend, before, kind, number, after, kana):
    text = f'{before}<say-as interpret-as="{kind}">{number}</say-as>{after}'
    reading = frontend.read(text, markup="ssml")
    assert reading.kana == kana
    assert_tiles(reading, text)


@pytest.mark.parametrize(
    ("alphabet", "ph", "prosody"),
    [
        ("ipa", "haꜜɕi", "^ハ]シ$"),
        ("ipa", "ˈkʲoːto", "^キョ]ート$"),
        ("ipa", "ɲip̚ˈpoɴbaɕi", "^ニ[ッポ]ンバシ$"),
        ("ipa", "təˈmeɪtoʊ", "^タ[メ]ートー$"),
        ("x-sampa", "%ma.&quot;ts\\a4M", "^マ[チャ]ル$"),
        ("x-amazon-yomigana", "kyo'uto", "^キョ]ート$"),
        ("x-amazon-yomigana", "Shin'i'chi", "^シ[ンイ]チ$"),
        ("yomigana", "^あ!め^ふり^やま!だ", "^ア]メ#フ[リ#ヤ[マ]ダ$"),
        ("x-amazon-pron-kana", "ハ'シノ アメ'ガ", "^ハ]シノ#ア[メ]ガ$"),
        ("sapi", "ア'メ+ヤマ'ダ", "^ア]メ#ヤ[マ]ダ$"),
    ],
)
def test_ph_in_each_notation_keeps_every_accent(frontend, alphabet, ph, prosody):
    text = f'<phoneme alphabet="{alphabet}" ph="{ph}">語</phoneme>'
    assert frontend.read(text, markup="ssml", formats=["prosody"]).formats["prosody"] == prosody


def test_googles_media_and_times_without_a_unit(frontend):
    text = (
        '<par><media begin="1s"><speak>雨<break time="500"/></speak></media>'
        '<seq><media><audio src="a.mp3"/></media><media><speak>雪<break time="1.5"/></speak>'
        "</media></seq></par>"
    )
    phrases = frontend.read(text, markup="ssml", accent=True).accent_phrases
    assert [(len(one.moras), one.pause_ms) for one in phrases] == [(2, 500), (2, 1500)]
