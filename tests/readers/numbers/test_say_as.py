import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts_frontend.kana import is_reading
from tts_frontend.readers.numbers import read_as

KINDS = "cardinal ordinal digits fraction date time telephone currency unit".split()  # noqa: SIM905


@pytest.mark.parametrize(
    ("kind", "text", "format", "reading"),
    [
        ("cardinal", "0836", "", "ハッピャクサンジューロク"),
        ("cardinal", "－１，２００", "", "マイナスセンニヒャク"),
        ("cardinal", "二〇三八", "", "ニセンサンジューハチ"),
        ("ordinal", "3rd", "", "サンバンメ"),
        ("ordinal", "110", "", "ヒャクジューバンメ"),
        ("digits", "368", "", "サンロクハチ"),
        ("digits", "一九八四", "", "イチキューハチヨン"),
        ("fraction", "12/24", "", "ニジューヨンブンノジューニ"),
        ("fraction", "3+1/2", "", "サントニブンノイチ"),
        ("date", "3/4", "", "サンガツヨッカ"),
        ("date", "3/4", "dm", "シガツミッカ"),
        ("date", "1", "d", "ツイタチ"),
        ("date", "01-02-2003", "mdy", "ニセンサンネンイチガツフツカ"),
        ("date", "20250401", "", "ニセンニジューゴネンシガツツイタチ"),
        ("date", "4月1日", "", "シガツツイタチ"),
        ("time", "4:09", "", "ヨジキューフン"),
        ("time", "4:09", "ms", "ヨンプンキュービョー"),
        ("time", "1'21\"", "", "イップンニジューイチビョー"),
        ("time", "2:30pm", "", "ゴゴニジサンジュップン"),
        ("telephone", "110", "", "イチイチゼロ"),
        ("telephone", "+81 3-1111", "", "プラスハチイチ、サン、イチイチイチイチ"),
        ("currency", "$10", "", "ジュードル"),
        ("currency", "10 EUR", "", "ジューユーロ"),
        ("unit", "10 km", "", "ジュッキロメートル"),
    ],
)
def test_reads_text_as_its_kind(kind, text, format, reading):
    assert read_as(kind, text, format)[0].kana == reading


@pytest.mark.parametrize(
    ("kind", "text"),
    [("cardinal", "猫"), ("cardinal", ""), ("date", "13/45"), ("time", "昼"), ("colour", "3")],
)
def test_declines_text_of_another_kind(kind, text):
    assert read_as(kind, text) is None


@settings(max_examples=300)
@given(
    st.sampled_from(KINDS),
    st.text("0123456789/-.:,+ '$年月万点三m(", max_size=10),
    st.sampled_from(["", "ymd", "md", "y", "dd", "ms", "xyz"]),
)
def test_any_text_gives_readings_or_none(kind, text, format):
    candidates = read_as(kind, text, format)
    assert candidates is None or all(is_reading(kana) and kana for kana, _ in candidates)
